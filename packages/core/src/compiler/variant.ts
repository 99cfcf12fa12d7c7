import type { FormName, PageLanguage } from '../runtime/program.js'
import type { Role } from './linking/link.js'

/** One way to compile a template. */
export interface Variant {
  readonly form: FormName
  readonly autoescape: boolean
  /** What its text starts in: a page's own language, or that of the place where an include lands. */
  readonly language: PageLanguage
  /** Only this block. */
  readonly block: string | undefined
  readonly role: Role
  /** Its name in a cache, and in a precompiled module. */
  readonly key: string
}

const LANGUAGE_BY_EXTENSION = new Map<string, PageLanguage>([
  ...['js', 'mjs', 'cjs'].map((extension) => [extension, 'javascript'] as const),
  ...['json', 'webmanifest'].map((extension) => [extension, 'json'] as const),
  ...['xml', 'svg', 'rss', 'atom'].map((extension) => [extension, 'xml'] as const),
  ['css', 'css'],
])

/** The language that a page's name gives it, as in `feed.xml` or `app.js.ptm`. */
export function languageOf(name: string): PageLanguage {
  // Nunjucks escapes such a page as HTML, though `<` opens no tag in it.
  if (name.toLowerCase().endsWith('.txt.njk')) return 'text'
  const extension = /\.([a-z]+?)(?:\.ptm|\.dtl|\.njk)?$/.exec(name.toLowerCase())?.[1]
  return LANGUAGE_BY_EXTENSION.get(extension ?? '') ?? 'html'
}

/** Made once each, so that a render need not build a key. */
function variants(role: Role): (form: FormName, autoescape: boolean, language: PageLanguage) => Variant {
  const made = new Map<PageLanguage, Record<FormName, Variant>>()
  const madeRaw = new Map<PageLanguage, Record<FormName, Variant>>()
  const make = (form: FormName, autoescape: boolean, language: PageLanguage): Variant => {
    const key = `${form}${autoescape ? '' : ' raw'}${language === 'html' ? '' : ` ${language}`}${role === 'page' ? '' : ` ${role}`}`
    return { form, autoescape, language, block: undefined, role, key }
  }
  return (form, autoescape, language) => {
    const known = autoescape ? made : madeRaw
    let forms = known.get(language)
    if (!forms) {
      forms = { bytes: make('bytes', autoescape, language), async: make('async', autoescape, language) }
      known.set(language, forms)
    }
    return form === 'bytes' ? forms.bytes : forms.async
  }
}

export const wholePage = variants('page')
export const asLayout = variants('layout')
export const asImport = variants('import')

export function oneBlock(page: Variant, block: string): Variant {
  return { ...page, block, key: `${page.key} block ${block}` }
}
