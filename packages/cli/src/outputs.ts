import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { UsageError } from '#check'
import { decode, isFile } from '#internal'
import { MODULE_TYPES } from './precompile.js'

/*
 * `compile --out views.js` and `types --out views.d.ts` both write `views.d.ts`. The file then has the part of each,
 * the views' types first, and each command replaces only its own.
 */

const VIEWS_PART = /^\/\/ Written by "strana types"/
const MODULE_PART = /^\/\/ Written by `strana compile`.*/ms

/** For `strana types`. */
export function writeViewTypes(file: string, types: string): void {
  writeOutput(file, joined(types, MODULE_PART.exec(textIn(file))?.[0] ?? ''))
}

/** For `strana compile`. The user has not named this file, so one that Strana did not write is left alone. */
export function writeModuleTypes(file: string): void {
  const rest = textIn(file).replace(MODULE_PART, '')
  if (rest.trim() === '' || VIEWS_PART.test(rest)) writeOutput(file, joined(rest, MODULE_TYPES))
  else console.error(`left ${file} as it is, since Strana did not write it; the module's types are not in it`)
}

export function writeOutput(file: string, text: string): void {
  try {
    mkdirSync(path.dirname(file), { recursive: true })
    writeFileSync(file, text)
  } catch (error) {
    throw new UsageError(`cannot write ${file}: ${(error as Error).message}`)
  }
}

function textIn(file: string): string {
  try {
    return isFile(file) ? decode(file, readFileSync(file)).text : ''
  } catch (error) {
    throw new UsageError(`cannot read ${file}: ${(error as Error).message}`)
  }
}

function joined(...parts: string[]): string {
  return parts.flatMap((part) => (part.trim() === '' ? [] : `${part.trimEnd()}\n`)).join('\n')
}
