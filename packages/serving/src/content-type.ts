import type { Settings, TemplateFile } from '#internal'

const MEDIA_TYPES = new Map([
  ['html', 'text/html'],
  ['htm', 'text/html'],
  ['xhtml', 'text/html'],
  ['txt', 'text/plain'],
  ['js', 'text/javascript'],
  ['mjs', 'text/javascript'],
  ['cjs', 'text/javascript'],
  ['json', 'application/json'],
  ['webmanifest', 'application/manifest+json'],
  ['css', 'text/css'],
  ['xml', 'application/xml'],
  ['svg', 'image/svg+xml'],
  ['rss', 'application/rss+xml'],
  ['atom', 'application/atom+xml'],
  ['csv', 'text/csv'],
  ['tsv', 'text/tab-separated-values'],
  ['md', 'text/markdown'],
  ['ics', 'text/calendar'],
  ['vcf', 'text/vcard'],
  ['vtt', 'text/vtt'],
  ['yaml', 'application/yaml'],
  ['yml', 'application/yaml'],
])

export const HTML = 'text/html; charset=utf-8'

const known = new WeakMap<TemplateFile, string>()

/** The `Content-Type` for a page. */
export function contentTypeOf(file: TemplateFile, settings: Settings): string {
  let type = known.get(file)
  if (type === undefined) {
    type = withUtf8(mediaTypeNamed(file.source.name) ?? (isUnknownText(file, settings) ? 'text/plain' : 'text/html'))
    known.set(file, type)
  }
  return type
}

/** The media type that a name such as `feed.xml` or `feed.xml.ptm` gives, if any. */
export function mediaTypeNamed(name: string): string | undefined {
  return MEDIA_TYPES.get(extensionOf(name).slice(1))
}

/** Pages are always UTF-8, whatever the type said. */
export function withUtf8(type: string): string {
  return `${type.replace(/\s*;\s*(?:charset=[^;]*|$)/gi, '')}; charset=utf-8`
}

/** Whether an `autoescape` function leaves a page such as `report.tex` unescaped. Sent as HTML, its values would be markup. */
function isUnknownText({ autoescape, source }: TemplateFile, { given, extension }: Settings): boolean {
  if (autoescape || given.autoescape === false) return false
  const { name } = source
  return extensionOf(name.endsWith(extension) ? name.slice(0, -extension.length) : name) !== ''
}

function extensionOf(name: string): string {
  return /\.[^./]+$/.exec(name.toLowerCase().replace(/\.(?:ptm|dtl|njk)$/, ''))?.[0] ?? ''
}
