import { execFile } from 'node:child_process'
import fs from 'node:fs'
import module from 'node:module'
import path from 'node:path'
import url from 'node:url'
import { brokenProject, NO_INPUTS } from './backend.js'

/** What a configuration that extends another does not inherit, or replaces whole. Paths start at its folder. */
export interface Inputs {
  readonly files: readonly string[]
  readonly references: readonly object[]
  readonly checksIndexes: boolean
}

/** The path of TypeScript's native program. Its launcher would cost a second Node, and would leave the program running when it is ended. */
export async function executableIn(folder: string): Promise<string> {
  const finder = await import(url.pathToFileURL(fs.realpathSync(path.join(folder, 'lib/getExePath.js'))).href)
  return finder.default({ fs, module, path, url })
}

export async function inputsOf(executable: string, config: string): Promise<Inputs> {
  const shown = await run(executable, config, '--showConfig')
  const { files = [], references = [], compilerOptions } = shown.startsWith('{') ? JSON.parse(shown) : {}
  return { files, references, checksIndexes: compilerOptions?.noUncheckedIndexedAccess === true }
}

/** Loads the project and checks no types. The server reports a broken project too, but never says when it has finished. */
export async function requireSound(executable: string, config: string): Promise<void> {
  await run(executable, config, '--listFilesOnly')
}

function run(executable: string, config: string, flag: string): Promise<string> {
  return new Promise((resolve, reject) => {
    const args = ['--project', config, '--pretty', 'false', '--locale', 'en', flag]
    execFile(executable, args, { maxBuffer: 2 ** 28, windowsHide: true }, (error, output) => {
      const errors = output.split(/\r?\n/).filter((line) => /\berror TS\d+:/.test(line))
      // A slip in the syntax of the app's own code is for `tsc` to report.
      const faults = errors.filter(
        (line) => !/^[^(]*\.[cm]?[jt]sx?\(\d/.test(line) && !NO_INPUTS.some((code) => line.includes(`TS${code}:`)),
      )
      if (faults.length > 0) reject(brokenProject(config, faults))
      else if (error && errors.length === 0) reject(brokenProject(config, [error.message]))
      else resolve(output)
    })
  })
}
