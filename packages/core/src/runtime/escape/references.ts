/** The named references that stand for characters with a meaning in a URL, a script or a style, and the no-break space. */
const NAMED = new Map(
  Object.entries({
    ...{ amp: '&', AMP: '&', lt: '<', LT: '<', gt: '>', GT: '>', quot: '"', QUOT: '"', apos: "'", grave: '`' },
    ...{ sol: '/', bsol: '\\', ast: '*', dollar: '$', colon: ':', quest: '?', num: '#', comma: ',', equals: '=' },
    ...{ period: '.', plus: '+', percnt: '%', excl: '!', lcub: '{', rcub: '}', lbrack: '[', rbrack: ']' },
    ...{ lpar: '(', rpar: ')', lbrace: '{', rbrace: '}', lsqb: '[', rsqb: ']', Tab: '\t', NewLine: '\n', nbsp: '\xa0' },
  }),
)

const REFERENCE = /&(?:#(\d+);?|#[xX]([\da-fA-F]+);?|(\w+);|(quot|amp|lt|gt|QUOT|AMP|LT|GT)(?![a-zA-Z\d=]))/g

const UNFINISHED_REFERENCE = /&#?[a-z\d]*$/i
const LONGEST_REFERENCE = 34

/** The end of `text`, if more text could make it a character reference. */
export function unfinishedReference(text: string): string {
  return UNFINISHED_REFERENCE.exec(text.slice(-LONGEST_REFERENCE))?.[0] ?? ''
}

/** An attribute's value as the browser hands it on. References to other named characters stay as they are. */
export function decodeReferences(text: string): string {
  if (!text.includes('&')) return text
  return text.replace(REFERENCE, (whole, decimal?: string, hex?: string, name?: string, bare?: string) => {
    if (decimal === undefined && hex === undefined) return NAMED.get(name ?? bare ?? '') ?? whole
    const code = hex === undefined ? Number(decimal) : Number.parseInt(hex, 16)
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd'
  })
}
