import { Stripped } from '../values/markup.js'
import { toText } from '../values/values.js'
import { namedCharacter } from './named-characters.js'
import { replaceEach } from './replace-each.js'

/** The named references that stand for characters with a meaning in a URL, a script or a style. */
const NAMED = new Map(
  Object.entries({
    ...{ amp: '&', AMP: '&', lt: '<', LT: '<', gt: '>', GT: '>', quot: '"', QUOT: '"', apos: "'", grave: '`' },
    ...{ sol: '/', bsol: '\\', ast: '*', dollar: '$', colon: ':', quest: '?', num: '#', comma: ',', equals: '=' },
    ...{ period: '.', plus: '+', percnt: '%', excl: '!', lcub: '{', rcub: '}', lbrack: '[', rbrack: ']' },
    ...{ lpar: '(', rpar: ')', lbrace: '{', rbrace: '}', lsqb: '[', rsqb: ']', Tab: '\t', NewLine: '\n' },
  }),
)

const REFERENCE = /&(?:#(\d+);?|#[xX]([\da-fA-F]+);?|(\w+);|(quot|amp|lt|gt|QUOT|AMP|LT|GT)(?![a-zA-Z\d=]))/g

/** HTML standard, 13.2.5.80: what the numbers from 128 to 159 stand for. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

const UNFINISHED_REFERENCE = /&#?[a-z\d]*$/i
const LONGEST_REFERENCE = 34

/** The end of `text`, if more text could make it a character reference. */
export function unfinishedReference(text: string): string {
  return UNFINISHED_REFERENCE.exec(text.slice(-LONGEST_REFERENCE))?.[0] ?? ''
}

/** An attribute's value as the browser hands it on. References that HTML 4 lacks may stay as they are. */
export function decodeReferences(text: string): string {
  if (!text.includes('&')) return text
  return replaceEach(text, REFERENCE, (whole, decimal?: string, hex?: string, name?: string, bare?: string) => {
    if (decimal === undefined && hex === undefined)
      return NAMED.get(name ?? bare ?? '') ?? namedCharacter(name ?? '') ?? whole
    const code = hex === undefined ? Number(decimal) : Number.parseInt(hex, 16)
    if (code >= 0x80 && code <= 0x9f) return WINDOWS_1252.charAt(code - 0x80)
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd'
  })
}

/** What a value says, for a language in which a character reference means nothing. */
export function readableText(value: unknown): string {
  return value instanceof Stripped ? value.toJSON() : toText(value)
}
