import type { BuiltinCall } from '../builtin-call.js'
import { decodeReferences } from '../escape/references.js'
import { replaceEach, TextBuilder } from '../escape/replace-each.js'
import { isOrdinaryElement } from '../escape/vocabulary.js'
import type { Render } from '../render.js'
import { changePieces, type Piece, piecesOf } from './html-pieces.js'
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

const TEXT_ONLY: Allowance = { removed: '', inserted: '', isRewrite: false, dropsEnd: false }

const REFERENCE = /&[#\w]*;?/g
const REFERENCE_OR_TEXT = /&[#\w]*;?|[^&]+/g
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
  const result = changePieces(value.toString(), ({ kind, html }) => {
    if (kind !== 'text' && kind !== 'plain') return html
    const changed = replaceEach(html, REFERENCE_OR_TEXT, (part) => (part.startsWith('&') ? part : change(part)))
    // Some letters have an ASCII letter as their other case, and that could start a tag.
    return replaceEach(changed, /<(?=[a-z])/gi, () => '&lt;')
  })
  return value instanceof Stripped ? stripped(result) : new Markup(result)
}

export function stripped(html: string): Stripped {
  return new Stripped(html, decodeReferences(html))
}

function keepsMeaning(source: string, result: string, allowance: Allowance): boolean {
  const { removed, inserted, isRewrite, dropsEnd } = allowance
  if (!isRewrite && withoutCutReferences(`${source} ${inserted}`, result) !== result) return false
  const written = isRewrite ? [removed, inserted].flatMap((html) => [`${html}>`, `<x ${html}>`]) : [removed, inserted]
  const allowed = new Set(written.flatMap((html) => [...piecesOf(html)].flatMap(partsOf)))
  const [before, after] = [structureOf(source, allowed), structureOf(result, allowed)]
  if (after.unfinished !== undefined && after.unfinished !== before.unfinished) return false
  return after.parts === before.parts || (dropsEnd && !after.leavesOpen && before.parts.startsWith(after.parts))
}

/** What an edit must keep of some markup. */
interface Structure {
  /** The parts of all its pieces, each after its length, so that equal strings stand for equal lists. */
  readonly parts: string
  /** The tag, comment or script that it ends in, if that is not finished. */
  readonly unfinished: string | undefined
  readonly leavesOpen: boolean
}

function structureOf(html: string, ignored: ReadonlySet<string>): Structure {
  const parts = new TextBuilder()
  const open: string[] = []
  let unfinished: string | undefined
  for (const piece of piecesOf(html)) {
    const { kind, name } = piece
    for (const part of partsOf(piece)) if (!ignored.has(part)) parts.add(`${part.length} ${part}`)
    if (kind === 'unfinished') unfinished = piece.html
    else if (kind === 'tag' && MUST_BE_CLOSED.test(name)) open.push(name)
    else if (kind === 'tag' && name === `/${open.at(-1)}`) open.pop()
  }
  return { parts: parts.toString(), unfinished, leavesOpen: open.length > 0 }
}

/** All that has a meaning other than text: a tag's name and each of its attributes, or a comment or script. */
function partsOf({ kind, name, html, attributes }: Piece): string[] {
  if (kind === 'text' || kind === 'plain') return []
  if (kind !== 'tag') return [`${kind} ${name} ${html}`]
  // A `src` that is harmless on an image is not so on a script.
  const owner = isOrdinaryElement(name) ? '' : name
  const parts = attributes.map((attribute) => `attribute ${owner} ${attribute.name}=${attribute.value}`)
  return [`tag ${name}`, ...parts, ...(html.endsWith('/>') ? ['self-closing'] : [])]
}

/** Drops the character references in `result` that `source` does not have, such as one that a cut has shortened. */
function withoutCutReferences(source: string, result: string): string {
  if (!result.includes('&')) return result
  const whole = new Set<string>()
  for (const [reference] of source.matchAll(REFERENCE)) whole.add(reference.toLowerCase())
  return replaceEach(result, REFERENCE, (reference) => (whole.has(reference.toLowerCase()) ? reference : ''))
}

function quotesOf(html: string): string {
  return html.replace(/[^="'`]+/g, '')
}
