import { type Page, TemplateError } from '#core'
import { type Catalog, displayName, errorAt, isFromDisk, quote, type TemplateFile, wholeFile } from '#internal'
import { isPageFile } from '../../serving/src/pages.js'

const ANY_KNOWN_TYPE = /./
/** Other engines' extensions that apps keep. Fastify has no `app.engine` to register them with. */
const USUAL_EXTENSIONS = /\.(?:nunj|nunjucks|j2|jinja2?|tpl|tmpl|template)$/

/** In @fastify/view a leading slash means the root, and a raw page may be a Buffer. */
export function fileFor(catalog: Catalog, page: Page): TemplateFile {
  if (!page) throw new Error('Missing page')
  if (typeof page === 'string') return pageNamed(catalog, page.startsWith('/') ? page.replace(/^\/+/, '') : page)
  return catalog.page(Object.hasOwn(page, 'raw') ? { raw: String(page.raw) } : page)
}

/** Passes over a file that is no page. What the app gave in memory or through a loader may have any name. */
function pageNamed(catalog: Catalog, name: string): TemplateFile {
  const { extension, otherExtensions } = catalog.settings
  const extensions = [extension, ...otherExtensions]
  try {
    const file = catalog.named(name)
    if (isPage(file.source.name, extensions) || !isFromDisk(file.source)) return file
  } catch (error) {
    // This error would hold a line of the file.
    if (!hasCode(error, 'encoding') || isPage(error.file, extensions)) throw error
  }
  try {
    return catalog.named(name + extension)
  } catch (error) {
    if (!hasCode(error, 'template-not-found')) throw error
    const reason = `this file is not served as a page; add ${quote(extension)} to its name, or set the option "extension"`
    throw errorAt(wholeFile(displayName(name)), 'template-not-found', reason)
  }
}

function isPage(name: string, extensions: readonly string[]): boolean {
  return isPageFile(name, extensions, ANY_KNOWN_TYPE) || USUAL_EXTENSIONS.test(name)
}

function hasCode(error: unknown, code: TemplateError['code']): error is TemplateError {
  return error instanceof TemplateError && error.code === code
}
