import { counted, filesIn } from '#check'
import type { EngineOptions } from '#core'
import { isFolder } from '#internal'

export function isEjs(name: string): boolean {
  return name.endsWith('.ejs')
}

/** An app on the drop-in has no config, so the syntax is added wherever there is such a file, and is loaded only then. */
export async function withEjs(options: EngineOptions, names: readonly string[]): Promise<EngineOptions> {
  if (options.syntaxes || !names.some(isEjs)) return options
  const { syntax } = await import('#ejs')
  return { ...options, syntaxes: [syntax] }
}

export function ejsFilesIn(folders: readonly string[]): string[] {
  return filesIn(folders.filter(isFolder)).filter(isEjs)
}

/** Says what a command leaves undone for these files. */
export function reportUncovered(names: readonly string[], what: string): void {
  if (names.length > 0) console.error(`${counted(names.length, '.ejs file')} ${what}`)
}
