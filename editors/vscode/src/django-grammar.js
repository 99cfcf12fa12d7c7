/** Pieces of the grammar's regular expressions in Strana's spelling, and the same in Django's. The longer come first. */
const RESPELLINGS = [
  [String.raw`\{[=>#]`, String.raw`\{[{%#]`],
  [String.raw`\{[=>]`, String.raw`\{[{%]`],
  [String.raw`[=<]\}`, String.raw`[}%]\}`],
  [String.raw`\{=`, String.raw`\{\{`],
  [String.raw`=\}`, String.raw`\}\}`],
  [String.raw`\{>`, String.raw`\{%`],
  [String.raw`<?\}`, String.raw`%\}`],
  [String.raw`<\}`, String.raw`%\}`],
  [String.raw`[^\s<]`, String.raw`[^\s%]`],
  [String.raw`/?\s*`, '(?:end)?'],
  [String.raw`/\s*`, 'end'],
  ['(>>)', String.raw`(\|)`],
]

/** The grammar of `.dtl` files. The two spellings are one language, so it is made from that of `.ptm` files. */
export function djangoGrammar(strana) {
  const respell = (key, value) => {
    if (value?.name === 'keyword.operator.arguments.ptm') return { ...value, match: ':' }
    if (key !== 'match' && key !== 'begin' && key !== 'end') return value
    return RESPELLINGS.reduce((pattern, [from, to]) => pattern.replaceAll(from, to), value)
  }
  const text = JSON.stringify(strana, respell).replaceAll(strana.scopeName, 'text.html.dtl')
  return { ...JSON.parse(text), name: 'dtl', displayName: "Strana (Django's spelling)", fileTypes: ['dtl'] }
}
