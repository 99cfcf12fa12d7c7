import { addedSyntaxOf, filesBelow, type Settings, syntaxNamedBy } from '#internal'
import { UsageError } from './errors.js'

/** The templates in `folders`. Any other file may be a picture or a note, and counts only where a template names it. */
export function templatesIn(folders: readonly string[], settings: Settings): string[] {
  return filesIn(folders).filter((name) => isTemplateName(name, settings))
}

export function isTemplateName(name: string, settings: Settings): boolean {
  if (addedSyntaxOf(name, settings)) return false
  const { extension, syntax } = settings
  const endings = ['.txt', extension, ...(syntax === 'nunjucks' ? ['.html'] : [])]
  return syntaxNamedBy(name) !== undefined || endings.some((ending) => name.endsWith(ending))
}

export function filesIn(folders: readonly string[]): string[] {
  try {
    return [...new Set(folders.flatMap((folder) => filesBelow(folder)))]
  } catch (error) {
    throw new UsageError(`cannot list the templates: ${(error as Error).message}`)
  }
}
