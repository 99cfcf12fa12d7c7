import { existsSync, realpathSync } from 'node:fs'
import path from 'node:path'

/** The command in `strana`, in the same under its alias `ptm`, and in `@strana/core`. */
const COMMANDS = ['strana/dist/tools/bin.js', 'ptm/dist/tools/bin.js', '@strana/core/dist/tools/bin.js']

/** The nearest install at or above `folder` that has a language server, as the path of its command. */
export function commandFor(folder) {
  const command = COMMANDS.map((name) => path.join(folder, 'node_modules', name)).find((file) =>
    existsSync(path.join(path.dirname(file), 'lsp')),
  )
  if (command) return realpathSync(command)
  const parent = path.dirname(folder)
  return parent === folder ? undefined : commandFor(parent)
}
