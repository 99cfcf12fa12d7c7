import type { BuiltinCall } from '../builtin-call.js'
import { decodeReferences } from '../escape/references.js'
import { isOrdinaryElement } from '../escape/vocabulary.js'
import type { Render } from '../render.js'
import { type Piece, piecesOf } from './html-pieces.js'
import { Markup, Stripped, Trusted } from './markup.js'
import { toText } from './values.js'

/*
 * The rule for editing markup: the result is markup only if it has the same tags, attributes, comments and scripts, and
 * ends as it did. Anything else is a string, which is escaped when it is printed. Every built-in that makes markup out of
 * markup does so through this file, or changes only the text between tags.
 */

/** What one kind of edit may do beside changing text. */
export interface Allowance {
  /** HTML that the edit takes out, and that the template spells out. */
  readonly removed: string
  /** HTML that the edit puts in, and that is escaped already or spelt out. */
  readonly inserted: string
  /** Whether the template spells out both, so that they may also be parts of a tag. */
  readonly isRewrite: boolean
  /** Whether it may drop the tags after a cut in the text. */
  readonly dropsEnd: boolean
}

export const TEXT_ONLY: Allowance = { removed: '', inserted: '', isRewrite: false, dropsEnd: false }

const REFERENCE = /(&[#\w]*;?)/g
/** Left open, these change how the rest of the page is read, or where its fields are sent. */
const MUST_BE_CLOSED = /^(?:svg|math|object|select|template|form|frameset)$/

const LOST_TRUST =
  'this edit changed or cut a tag, script or character reference in markup, so the result is printed as text; ' +
  'edit the value before it becomes markup, or use "striptags" first'

/** What an edit of `value` gives, if its text is `result`. */
export function edited(
  render: Render,
  call: BuiltinCall,
  value: unknown,
  result: string,
  allowance = TEXT_ONLY,
): string | Markup {
  if (!(value instanceof Markup)) return result
  const source = value.toString()
  if (result === source) return value
  // Its author vouches for the markup and for the change, just as if `safe` came after both.
  if (value instanceof Trusted && allowance.isRewrite) return new Trusted(result)
  if (value instanceof Stripped && allowance === TEXT_ONLY) return stripped(withoutCutReferences(source, result))
  if (!keepsMeaning(source, result, allowance)) {
    if (render.escapes && !call.isVouchedFor) call.warn('STRANA_UNSAFE_EDIT', LOST_TRUST)
    return result
  }
  // A safe string is printed as it is in scripts, URLs and tags too, where its text is code.
  const isStillCode = value instanceof Trusted && call.computed.length === 0 && quotesOf(source) === quotesOf(result)
  return isStillCode ? new Trusted(result) : new Markup(result)
}

/**
 * For an edit that only adds or removes white space at the ends, or adds spaces after line ends. That can join or split no
 * names, so the markup need not be read, which keeps `trim` and `indent` fast.
 */
export function respaced(value: unknown, result: string): string | Markup {
  if (!(value instanceof Markup)) return result
  if (value instanceof Stripped) return stripped(result)
  return value instanceof Trusted ? new Trusted(result) : new Markup(result)
}

export function trimmed(value: unknown, text: string): string | Markup {
  const result = text.trim()
  if (!(value instanceof Markup)) return result
  if (result.length === text.length) return value
  // With the space after it gone, a "<" would make a tag of what is printed next.
  return result.endsWith('<') && !text.endsWith('<') ? result : respaced(value, result)
}

/** Applies a change of case. In markup it passes over tags, scripts and character references, where case has meaning. */
export function recased(value: unknown, change: (text: string) => string): string | Markup {
  if (!(value instanceof Markup)) return change(toText(value))
  const changeText = (text: string) =>
    text
      .split(REFERENCE)
      .map((part, index) => (index % 2 === 0 ? change(part) : part))
      .join('')
      // Some letters have an ASCII letter as their other case, and that could start a tag.
      .replace(/<(?=[a-z])/gi, '&lt;')
  const result = piecesOf(value.toString())
    .map(({ kind, html }) => (kind === 'text' || kind === 'plain' ? changeText(html) : html))
    .join('')
  return value instanceof Stripped ? stripped(result) : new Markup(result)
}

export function stripped(html: string): Stripped {
  return new Stripped(html, decodeReferences(html))
}

function keepsMeaning(source: string, result: string, allowance: Allowance): boolean {
  const { removed, inserted, isRewrite, dropsEnd } = allowance
  if (!isRewrite && withoutCutReferences(`${source} ${inserted}`, result) !== result) return false
  const [before, after] = [piecesOf(source), piecesOf(result)]
  if (after.at(-1)?.kind === 'unfinished' && after.at(-1)?.html !== before.at(-1)?.html) return false
  const written = isRewrite ? [removed, inserted].flatMap((html) => [`${html}>`, `<x ${html}>`]) : [removed, inserted]
  const allowed = new Set(written.flatMap((html) => partsOf(piecesOf(html))))
  const [had = [], has = []] = [before, after].map((pieces) => partsOf(pieces).filter((part) => !allowed.has(part)))
  if (!has.every((part, index) => part === had[index])) return false
  return has.length === had.length || (dropsEnd && !leavesOpen(after))
}

/** All that has a meaning other than text: each tag's name, each attribute, and each comment or script. */
function partsOf(pieces: readonly Piece[]): string[] {
  return pieces.flatMap(({ kind, name, html, attributes }) => {
    if (kind === 'text' || kind === 'plain') return []
    if (kind !== 'tag') return `${kind} ${name} ${html}`
    // A `src` that is harmless on an image is not so on a script.
    const owner = isOrdinaryElement(name) ? '' : name
    const parts = attributes.map((attribute) => `attribute ${owner} ${attribute.name}=${attribute.value}`)
    return [`tag ${name}`, ...parts, ...(html.endsWith('/>') ? ['self-closing'] : [])]
  })
}

function leavesOpen(pieces: readonly Piece[]): boolean {
  const open: string[] = []
  for (const { kind, name } of pieces) {
    if (kind !== 'tag') continue
    if (MUST_BE_CLOSED.test(name)) open.push(name)
    else if (name === `/${open.at(-1)}`) open.pop()
  }
  return open.length > 0
}

function withoutCutReferences(source: string, result: string): string {
  if (!result.includes('&')) return result
  const whole = new Set(source.toLowerCase().match(REFERENCE))
  return result.replace(REFERENCE, (reference) => (whole.has(reference.toLowerCase()) ? reference : ''))
}

function quotesOf(html: string): string {
  return html.replace(/[^="'`]+/g, '')
}
