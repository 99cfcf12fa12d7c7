import { languageOf, type Source } from '#internal'

/** The engine has no language for these, but their lines matter. */
const OTHER_TEXT = /\.(?:txt|md|markdown|csv|tsv|ics|vcf|eml|ya?ml|toml|ini|conf|sql|sh|tex)(?:\.ptm|\.dtl)?$/i

/** Whether a page is in a language other than HTML. */
export function isTextPage({ name, text }: Source): boolean {
  return languageOf(name) !== 'html' || OTHER_TEXT.test(name) || /^\s*<\?xml\b/.test(text)
}
