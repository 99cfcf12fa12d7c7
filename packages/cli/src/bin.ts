#!/usr/bin/env node
import { SetupError, UsageError } from '#check'
import { didYouMean } from '#internal'
import { COMMANDS } from './commands.js'
import { type Flags, readArguments } from './flags.js'

/** A test keeps this the same as in package.json, which is not beside this file in every package. */
const VERSION = '0.2.0'

const HELP = `Usage:
  strana render FILE [--data FILE.json|-] [--root DIR]   print a rendered template
  strana check DIR [--types] [--watch] [--json]          report the faults in every template
  strana types DIR --out views.d.ts                      write the types that routes are checked by
  strana compile DIR --out views.js                      write the templates as an ES module
  strana lsp --stdio                                     serve an editor as a language server

Options:
  --config FILE   a module whose default export is the engine's options
                  (default: the nearest strana.config.*)
  --data FILE     a JSON object of variables; - reads standard input
  --root DIR      where includes are looked for (default: the folder of FILE)
  --json          report as JSON, for editors and CI
  --raw           also list each print that is not escaped
  --types         also check templates that have props, with the project's TypeScript
  --project FILE  the tsconfig for --types (default: the nearest to DIR)
  --watch         check again on each change
  --out FILE      the file to write; a module's types go beside it
  -h, --help      show this text
  -v, --version   show the version

Exit status: 0 on success, 1 for faults in templates, 2 for a wrong call.`

async function main(): Promise<boolean> {
  const { values, positionals } = readArguments()
  if (values.help || values.version) {
    console.log(values.help ? HELP : VERSION)
    return true
  }
  const [name, ...operands] = positionals
  if (name === undefined) throw new UsageError('name a command: render, check, types, compile or lsp')
  const command = COMMANDS.get(name)
  if (!command) throw new UsageError(`unknown command "${name}"${didYouMean(name, COMMANDS.keys())}`)
  if (operands.length !== (command.operand ? 1 : 0))
    throw new UsageError(`${name} takes ${command.operand ? `one ${command.operand}` : 'no file or folder'}`)
  const stray = Object.keys(values).find((flag) => !command.flags.includes(flag as keyof Flags))
  if (stray) throw new UsageError(`${name} does not take --${stray}`)
  return command.run(operands[0] ?? '', values)
}

// A reader such as `head` may leave early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

try {
  process.exitCode = (await main()) ? 0 : 1
} catch (error) {
  if (!(error instanceof UsageError || error instanceof SetupError)) throw error
  console.error(`strana: ${error.message}${error instanceof UsageError ? '\nRun "strana --help" for the usage.' : ''}`)
  process.exitCode = 2
}
