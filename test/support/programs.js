import { accessSync, constants, statSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'

/** The path of a command on PATH, or else in one of `folders`. */
export function findProgram(command, ...folders) {
  return [...(process.env.PATH ?? '').split(path.delimiter), ...folders]
    .map((folder) => path.join(folder, command))
    .find(isProgram)
}

export function isProgram(file) {
  try {
    accessSync(file, constants.X_OK)
    return statSync(file).isFile()
  } catch {
    return false
  }
}

/** Says that the tests which need `program` are skipped. With `REQUIRE_PROGRAM=1` it adds a test that fails. */
export function reportMissing(program, reason) {
  const variable = `REQUIRE_${program.toUpperCase()}`
  if (process.env[variable] === '1') test(`${variable}=1`, () => expect.fail(`These tests cannot run: ${reason}.`))
  // Not console.warn, which a reporter may hold back for a file in which nothing ran.
  else process.stderr.write(`\nThe ${program} tests were skipped: ${reason}.\n\n`)
}
