import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { expect, vi } from 'vitest'
import { PATIENCE } from '../support/patience.js'
import { freePort } from '../support/servers.js'
import { userEnv } from '../support/user-env.js'
import { applyDiff } from './steps.js'

export const PATIENTLY = { timeout: PATIENCE, interval: 100 }

/** Someone who follows a page's steps, starting in an empty folder. */
export class Reader {
  #home = mkdtempSync(path.join(tmpdir(), 'strana-reader-'))
  #folder = this.#home
  // `npx` must not fetch a command that the page forgot to install.
  #env = { ...userEnv(), NO_COLOR: '1', npm_config_yes: 'false' }
  #install
  #printed
  #undo
  #serveCommand
  #server

  /** `install(reader, command)` stands for each `npm install`. */
  constructor(install) {
    this.#install = install
  }

  async follow(steps, looks = {}) {
    for (const step of steps) await this.#take(step, looks)
  }

  async #take({ kind, file, label, code }, looks) {
    // A view's change must show in the running app. For code, starting afresh is surer than racing the watcher.
    if (file && !file.startsWith('views/')) await this.#stopServer()
    switch (kind) {
      case 'write':
        return this.write(file, `${code}\n`)
      case 'append':
        return appendFileSync(this.path(file), `\n${code}\n`)
      case 'change':
        this.#undo = [file, this.read(file)]
        return this.write(file, applyDiff(this.read(file), code))
      case 'undo':
        return this.write(...this.#undo)
      case 'run':
      case 'fails':
        return this.#type(code.split('\n'), kind === 'fails')
      case 'serve':
        this.#serveCommand = code
        return this.#stopServer()
      case 'output':
        return expect(this.#printed).toContain(code)
      case 'see':
        return looks[label](code, this)
      default:
        throw new Error(`No step is called "${kind}"`)
    }
  }

  async #type(commands, lastFails) {
    this.#printed = ''
    for (const command of commands) {
      if (command.startsWith('cd ')) this.#folder = this.path(command.slice('cd '.length))
      else if (command.startsWith('npm install ')) await this.#install(this, command)
      else this.#printed += await this.run(command, { fails: lastFails && command === commands.at(-1) })
    }
  }

  path(name) {
    return path.join(this.#folder, name)
  }

  read(name) {
    return readFileSync(this.path(name), 'utf8')
  }

  write(name, text) {
    mkdirSync(path.dirname(this.path(name)), { recursive: true })
    writeFileSync(this.path(name), text)
  }

  /** Sets variables for the commands that follow. */
  setEnv(variables) {
    Object.assign(this.#env, variables)
  }

  /** Gives all that a command prints. */
  async run(command, { fails = false } = {}) {
    const { closed, printed } = this.#start(command)
    const [status] = await closed
    expect(status !== 0, `${command} exited with ${status}:\n${printed()}`).toBe(fails)
    return printed()
  }

  /** The address of the app, which is started if it is not running. */
  async origin() {
    if (!this.#server) {
      const port = await freePort()
      const origin = `http://127.0.0.1:${port}`
      this.#server = { origin, ...this.#start(this.#serveCommand, { HOST: '127.0.0.1', PORT: port }) }
      await vi.waitFor(() => expect(this.#server.printed()).toContain(origin), PATIENTLY)
    }
    return this.#server.origin
  }

  #start(command, variables) {
    const env = { ...this.#env, ...variables }
    // In a group of its own, so that stopping it reaches what `npx` starts.
    const child = spawn(command, {
      shell: true,
      cwd: this.#folder,
      env,
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe'],
    })
    let text = ''
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (chunk) => {
        text += chunk
      })
    }
    return { child, closed: once(child, 'close'), printed: () => stripVTControlCharacters(text) }
  }

  async #stopServer() {
    if (!this.#server) return
    const { child, closed } = this.#server
    this.#server = undefined
    if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL')
    await closed
  }

  async leave() {
    await this.#stopServer()
    rmSync(this.#home, { recursive: true, force: true })
  }
}
