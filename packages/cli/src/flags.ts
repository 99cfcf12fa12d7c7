import { parseArgs } from 'node:util'
import { UsageError } from '#check'

const OPTIONS = {
  config: { type: 'string' },
  data: { type: 'string' },
  root: { type: 'string' },
  out: { type: 'string' },
  json: { type: 'boolean' },
  raw: { type: 'boolean' },
  types: { type: 'boolean' },
  project: { type: 'string' },
  watch: { type: 'boolean' },
  stdio: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

export type Flags = Readonly<ReturnType<typeof readArguments>['values']>

export function readArguments() {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true })
  } catch (error) {
    throw new UsageError((error as Error).message.split('. ')[0])
  }
}
