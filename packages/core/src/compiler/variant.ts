import type { FormName, PageLanguage } from '../runtime/program.js'

/** One way to compile a template. */
export interface Variant {
  readonly form: FormName
  readonly autoescape: boolean
  /** What its text starts in: a page's own language, or that of the place where an include lands. */
  readonly language: PageLanguage
  /** Only this block. */
  readonly block: string | undefined
  readonly isLayout: boolean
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
  const extension = /\.([a-z]+?)(?:\.ptm|\.dtl)?$/.exec(name.toLowerCase())?.[1]
  return LANGUAGE_BY_EXTENSION.get(extension ?? '') ?? 'html'
}

/** Made once each, so that a render need not build a key. */
function variants(isLayout: boolean): (form: FormName, autoescape: boolean, language: PageLanguage) => Variant {
  const made = new Map<PageLanguage, Record<FormName, Variant>>()
  const madeRaw = new Map<PageLanguage, Record<FormName, Variant>>()
  const make = (form: FormName, autoescape: boolean, language: PageLanguage): Variant => {
    const key = `${form}${autoescape ? '' : ' raw'}${language === 'html' ? '' : ` ${language}`}${isLayout ? ' layout' : ''}`
    return { form, autoescape, language, block: undefined, isLayout, key }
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

export const wholePage = variants(false)
export const asLayout = variants(true)

export function oneBlock(page: Variant, block: string): Variant {
  return { ...page, block, key: `${page.key} block ${block}` }
}
