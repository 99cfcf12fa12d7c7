import { mediaTypeNamed } from './content-type.js'

const OF_TEMPLATES = /\.(?:ptm|dtl|njk)$/
const HIDDEN = /(?:^|[/\\])\.(?!\.?[/\\]|well-known[/\\])/

/**
 * Whether a file on disk may be a page: a template, or a file that is not hidden and has one of the media `types`.
 * A page's name may come from a request, and a views folder also holds another engine's sources, backups or a stray
 * `.env`, which would be sent as they stand.
 */
export function isPageFile(name: string, extensions: readonly string[], types: RegExp): boolean {
  if (extensions.some((extension) => name.endsWith(extension)) || OF_TEMPLATES.test(name)) return true
  return !HIDDEN.test(name) && types.test(mediaTypeNamed(name) ?? '')
}
