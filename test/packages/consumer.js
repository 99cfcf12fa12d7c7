import { execFile, fork } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { promisify } from 'node:util'
import { afterAll } from 'vitest'
import { inCheckout } from '../support/checkout.js'
import { userEnv } from '../support/user-env.js'

export const checkout = inCheckout()
export const manifest = JSON.parse(readFileSync(path.join(checkout, 'package.json'), 'utf8'))

/** The README's fences whose info string has a second word, by that word. */
export const readme = Object.fromEntries(
  [...readFileSync(path.join(checkout, 'README.md'), 'utf8').matchAll(/^```\w+ (\S+)\r?\n(.*?)^```/gms)].map(
    ([, name, text]) => [name, text],
  ),
)

const env = userEnv()
const scratch = mkdtempSync(path.join(tmpdir(), 'strana-packages-'))
// Bun and Deno must not report, look for updates, or keep caches outside the scratch folder.
Object.assign(env, {
  DO_NOT_TRACK: '1',
  BUN_RUNTIME_TRANSPILER_CACHE_PATH: '0',
  DENO_NO_UPDATE_CHECK: '1',
  DENO_DIR: path.join(scratch, 'deno'),
})
afterAll(() => rmSync(scratch, { recursive: true, force: true }))

/** The path of a command that the workspace in `folder` depends on. */
export const tool = (folder, name) => path.join(checkout, folder, 'node_modules/.bin', name)

/** Gives the command's standard output, or fails with all that it printed. */
export async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`)
  }
}

/** Packs what is built already, since other tests may be reading it. */
export async function pack(folder = '.') {
  const flags = ['--ignore-scripts', '--json', '--pack-destination', scratch]
  const [{ filename }] = JSON.parse(await run(path.join(checkout, folder), 'npm', 'pack', ...flags))
  return path.join(scratch, filename)
}

/** The tarballs of the drop-ins, under the names of the packages that they replace. */
export async function packDropIns() {
  const [nunjucks, ejs] = (await run(checkout, 'node', 'scripts/pack-drop-ins.js', scratch)).trim().split('\n')
  return { nunjucks, ejs }
}

/** A user's project, outside the checkout. */
export class Consumer {
  folder = mkdtempSync(path.join(scratch, 'app-'))

  /** A project that holds the README's files and has installed `specs`. */
  static async with(...specs) {
    const consumer = new Consumer()
    consumer.write({ 'package.json': '{ "private": true, "type": "module" }', ...readme })
    await consumer.install(...specs)
    return consumer
  }

  install(...specs) {
    return this.run('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...specs)
  }

  path(name) {
    return path.join(this.folder, name)
  }

  read(name) {
    return readFileSync(this.path(name), 'utf8')
  }

  write(files) {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(path.dirname(this.path(name)), { recursive: true })
      writeFileSync(this.path(name), text)
    }
  }

  copyFixture(name) {
    cpSync(new URL(`fixtures/${name}`, import.meta.url), this.folder, { recursive: true })
  }

  run(command, ...args) {
    return run(this.folder, command, ...args)
  }

  strana(...args) {
    return this.run(this.path('node_modules/.bin/strana'), ...args)
  }

  /** Runs the project's own Jest, and gives the counts of its tests. */
  async jest(...args) {
    const flags = ['--json', '--runInBand', '--testTimeout', '60000', '--cacheDirectory', this.path('.jest')]
    const report = JSON.parse(await this.run(this.path('node_modules/.bin/jest'), ...flags, ...args))
    return { passed: report.numPassedTests, failed: report.numFailedTests }
  }

  tsc(...args) {
    const strict = ['--strict', '--skipLibCheck', 'false', '--target', 'es2023', '--types', 'node']
    return this.run(tool('.', 'tsc'), ...strict, ...args)
  }

  /** Starts an app, gets one page from it, and stops it. */
  async get(script, { url = '/', nodeFlags = [] } = {}) {
    const app = fork(script, {
      cwd: this.folder,
      env: { ...env, PORT: '0' },
      execArgv: [...nodeFlags, '--import', new URL('../support/loopback.js', import.meta.url).href],
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      timeout: 60_000,
    })
    let complaints = ''
    app.stderr.on('data', (chunk) => {
      complaints += chunk
    })
    const closed = once(app, 'close')
    try {
      const [listening] = await Promise.race([once(app, 'message'), closed])
      if (!listening?.port) throw new Error(`${script} ended without listening\n${complaints}`)
      const host = listening.family === 'IPv6' ? `[${listening.address}]` : listening.address
      const response = await fetch(`http://${host}:${listening.port}${url}`)
      return { status: response.status, type: response.headers.get('content-type'), body: await response.text() }
    } finally {
      app.kill()
      await closed
    }
  }
}

export const htmlPage = (body) => ({ status: 200, type: 'text/html; charset=utf-8', body })
