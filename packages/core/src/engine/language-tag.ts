const POSIX_NAME = /^([a-z]{2,3})((?:_[a-z\d]+)*)(?:\.[\w-]+)?(?:@(euro|latin|cyrillic))?$/i
const SCRIPTS = new Map(Object.entries({ latin: '-Latn', cyrillic: '-Cyrl' }))

/** The language tag for a locale as POSIX, Java or gettext spells it, such as `de_DE.UTF-8`. Any other name stays as it is. */
export function languageTagOf(name: string): string {
  // Node itself takes the C locale for this one.
  if (/^(?:C|POSIX)(?:\.[\w-]+)?$/.test(name)) return 'en-US'
  const [, language, subtags = '', modifier = ''] = POSIX_NAME.exec(name) ?? []
  if (language === undefined) return name
  return language + (SCRIPTS.get(modifier.toLowerCase()) ?? '') + subtags.replaceAll('_', '-')
}
