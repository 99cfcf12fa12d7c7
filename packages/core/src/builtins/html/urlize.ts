import { escapeHtml, htmlText } from '../../runtime/escape/html.js'
import { TextBuilder } from '../../runtime/escape/replace-each.js'
import { Pattern } from '../../runtime/pattern.js'
import type { Render } from '../../runtime/render.js'
import { piecesOf } from '../../runtime/values/html-pieces.js'
import { Markup } from '../../runtime/values/markup.js'
import { checkLength } from '../../runtime/values/sizes.js'
import { toText } from '../../runtime/values/values.js'
import { countArgument, named } from '../arguments.js'
import { modifier } from '../builtin.js'
import type { Count, Html, Nothing } from '../kinds.js'
import { truncated } from '../text/text.js'

interface Style {
  readonly schemes: ReadonlySet<string>
  /** The most characters of an address to show. */
  readonly longest: number
  readonly webAttributes: string
}

/** Longer words are left as they are, which also bounds the work on each. */
const LONGEST_LINK = 2048

/**
 * What ends an address in escaped text: white space, invisible controls such as those that reverse the writing
 * direction, the punctuation of Chinese and Japanese, and any character reference but those for `&` and `'`.
 */
const BREAK = new Pattern(
  '[\\s\\p{Cc}\\p{Bidi_Control}<>"`“”«»…、。「」『』（），：；！？]|&(?!amp;|#39;)#?\\w+;|$',
  'gu',
)
/** Each choice can begin only where a run of its characters does, so a search takes linear time. */
const START = new Pattern(
  String.raw`(?<![a-z\d+-])(?:([a-z][a-z\d+-]*):\/\/|(mailto|tel|sms):)(?=[\p{L}\p{N}+[])|(?<![\w.@/-])(www\.)(?=[\p{L}\p{N}-]+\.[\p{L}\p{N}])|(?<![\p{L}\p{N}_.%+'/@-])'?([\w.%+-][\w.%+'-]*@(?:[a-z\d-]+\.)+[a-z][a-z\d-]*[a-z\d])(?![\p{sc=Latin}\d@])`,
  'giu',
)
const MAY_HOLD_ADDRESS = /[.:]/
const OPENER_OF = new Map(Object.entries({ ')': '(', ']': '[', '}': '{' }))

type Urlize = { length?: Count | Nothing; target?: string | Nothing; rel?: string | Nothing }

export function linkModifiers() {
  return {
    urlize: modifier<
      (
        value: unknown,
        length?: Count | Nothing | Urlize,
        target?: string | Nothing | Urlize,
        rel?: string | Nothing | Urlize,
      ) => Html
    >({
      help: 'Escapes text, and makes a link of each address in it.',
      parameters: ['length?', 'target?', 'rel?'],
      yields: true,
      apply: urlize,
    }),
  }
}

function urlize(this: Render, value: unknown, ...args: unknown[]): Markup {
  const [length, target, rel = 'nofollow'] = named('urlize', args, ['length', 'target', 'rel'])
  const style: Style = {
    schemes: this.settings.urlSchemes,
    longest: length === undefined || length === null ? LONGEST_LINK : countArgument('urlize', length, LONGEST_LINK),
    webAttributes: attribute('rel', rel) + attribute('target', target),
  }
  const result = new TextBuilder()
  const add = (html: string) => {
    result.add(html)
    checkLength(this, 'urlize', result.length)
  }
  let isInLink = false
  for (const { kind, name, html } of piecesOf(htmlText(value))) {
    if (name === 'a' || name === '/a') isInLink = name === 'a'
    if (kind === 'text' && !isInLink && MAY_HOLD_ADDRESS.test(html)) addWithLinks(html, style, add)
    else add(html)
  }
  return new Markup(result.toString())
}

function attribute(name: string, value: unknown): string {
  const text = toText(value)
  return text === '' ? '' : ` ${name}="${escapeHtml(text)}"`
}

function addWithLinks(html: string, style: Style, add: (html: string) => void): void {
  let start = 0
  for (const { 0: separator, index } of html.matchAll(BREAK.whole)) {
    const word = html.slice(start, index)
    add(((word.length <= LONGEST_LINK && MAY_HOLD_ADDRESS.test(word) && linked(word, style)) || word) + separator)
    start = index + separator.length
  }
}

/** One escaped word with its addresses as links, if it has any. */
function linked(html: string, style: Style): string | undefined {
  const word = html.replace(/&(amp|#39);/g, (_, name) => (name === 'amp' ? '&' : "'"))
  let result = ''
  let done = 0
  for (const found of word.matchAll(START.for(word))) {
    if (found.index < done) continue
    const [start, webScheme, otherScheme, www, email] = found
    const from = found.index + (email ? start.length - email.length : 0)
    const address = email ?? withoutPunctuation(word.slice(from))
    const scheme = (webScheme ?? otherScheme ?? (www ? 'https' : 'mailto')).toLowerCase()
    const href = www ? `https://${address}` : email ? `mailto:${address.replaceAll('%', '%25')}` : address
    const attributes = `href="${escapeHtml(href)}"${webScheme || www ? style.webAttributes : ''}`
    const isLink = style.schemes.has(scheme) && URL.canParse(href)
    result += escapeHtml(word.slice(done, from))
    result += isLink ? `<a ${attributes}>${escapeHtml(truncated(address, style.longest))}</a>` : escapeHtml(address)
    done = from + address.length
  }
  return done === 0 ? undefined : result + escapeHtml(word.slice(done))
}

/** Drops what belongs to the sentence: a closing bracket that the address did not open, and stops at the end. */
function withoutPunctuation(text: string): string {
  const open: string[] = []
  let end = 0
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index)
    const opener = OPENER_OF.get(character)
    if (opener !== undefined && open.pop() !== opener) break
    if ('([{'.includes(character)) open.push(character)
    else if (!".,:;!?'’*".includes(character)) end = index + 1
  }
  return text.slice(0, end)
}
