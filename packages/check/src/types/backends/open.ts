import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { isFile } from '#internal'
import { SetupError } from '../../errors.js'
import { findUpwards } from '../../folders.js'
import type { Backend } from './backend.js'
import { LanguageServer } from './language-server.js'
import { LanguageService } from './language-service.js'

/** The nearest `tsconfig.json`, in `folder` or above it. */
export function findConfig(folder: string): string {
  const found = findUpwards(folder, 'tsconfig.json')
  if (found) return found
  throw new SetupError(`there is no tsconfig.json in ${folder} or above it; make one, or name it with --project`)
}

/** Starts the TypeScript that is installed for the project of `config`. */
export async function openBackend(config: string): Promise<Backend> {
  if (!isFile(config)) throw new SetupError(`${config} is not a file`)
  // Not through `require`, which also looks in global folders: the version must be the project's own.
  const manifest = findUpwards(path.dirname(config), 'node_modules/typescript/package.json')
  if (!manifest)
    throw new SetupError('checking types needs TypeScript 5.9 or later; run "npm install --save-dev typescript"')
  const { version } = JSON.parse(readFileSync(manifest, 'utf8')) as { version: string }
  const [major = 0, minor = 0] = version.split('.').map(Number)
  if (major < 5 || (major === 5 && minor < 9))
    throw new SetupError(`checking types needs TypeScript 5.9 or later, and this project has ${version}`)
  const folder = path.dirname(manifest)
  try {
    return major >= 7
      ? await LanguageServer.start(folder, config)
      : new LanguageService(createRequire(manifest)(folder), config)
  } catch (error) {
    throw new SetupError(`cannot start TypeScript ${version}: ${(error as Error).message}`, { cause: error })
  }
}
