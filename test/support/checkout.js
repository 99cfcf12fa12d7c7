import { spawnSync } from 'node:child_process'
import { mkdirSync, symlinkSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { PATIENCE } from './patience.js'

/** A path in this repository, or its top. */
export const inCheckout = (name = '') => path.resolve(fileURLToPath(new URL('../..', import.meta.url)), name)

/** The built `strana` command. */
export const BIN = inCheckout('dist/tools/bin.js')

/** Lets the project in `root` import these packages: `strana` as it is built, and the others from its dependencies. */
export function linkPackages(root, names) {
  mkdirSync(path.join(root, 'node_modules'), { recursive: true })
  for (const name of names) {
    const from = name === 'strana' ? inCheckout() : inCheckout(`node_modules/${name}`)
    symlinkSync(from, path.join(root, 'node_modules', name), 'junction')
  }
}

/** Runs Node in `cwd` until it ends. */
export function runNode(cwd, args, input) {
  const options = { cwd, input, encoding: 'utf8', maxBuffer: 2 ** 26, timeout: PATIENCE }
  const { status, stdout, stderr, error } = spawnSync(process.execPath, args, options)
  // A command that fails early does not read its input.
  if (error && error.code !== 'EPIPE') throw error
  return { status, stdout, stderr }
}

/** What `runNode` gives for a command that succeeds. */
export const printed = (stdout) => ({ status: 0, stdout, stderr: '' })
