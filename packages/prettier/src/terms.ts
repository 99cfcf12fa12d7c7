import { type Body, type Span, type Spelling, textOf } from '#internal'
import { eachNode } from './meaning.js'
import { closesItself, type Tag } from './template.js'

/** What the parser found at offsets where the characters alone do not tell. */
export interface Landmarks {
  readonly operators: ReadonlySet<number>
  /** Where each type starts, and where it ends. */
  readonly types: ReadonlyMap<number, number>
  /** Where each `name=value`, entry or parameter starts. */
  readonly names: ReadonlySet<number>
}

/** A word, a symbol, a string or a whole type. */
export interface Term {
  readonly text: string
  readonly start: number
  readonly isString: boolean
  /** Whether a space goes before it. */
  isSpaced: boolean
}

export const OPENERS = new Set(['(', '[', '{'])
export const CLOSERS = new Set([')', ']', '}'])

const TERM = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[\p{L}\p{M}\p{N}_$]+|\.\.\.|>>|=>|\?\?|[=!<>]=|\S/gsu
const KEYWORDS = new Set(['and', 'or', 'not', 'in', 'is', 'if', 'else'])
/** For each action that declares names, how deep in brackets it does so. */
const DECLARES_AT = new Map(Object.entries({ set: 0, props: 0, macro: 1, slot: 1 }))

export function landmarksOf(body: Body): Landmarks {
  const landmarks = { operators: new Set<number>(), types: new Map<number, number>(), names: new Set<number>() }
  eachNode(body, (node) => {
    const { kind, left, type, nameSpan } = node as {
      kind?: string
      left?: { span: Span }
      type?: Span
      nameSpan?: Span
    }
    if (left) {
      const { source, end } = left.span
      const afterBrackets = /[\s)]*/y
      afterBrackets.lastIndex = end
      afterBrackets.test(source.text)
      if (kind === 'binary' || kind === 'coalesce') landmarks.operators.add(afterBrackets.lastIndex)
    }
    if (type?.source) landmarks.types.set(type.start, type.end)
    if (nameSpan && kind === undefined) landmarks.names.add(nameSpan.start)
  })
  return landmarks
}

/** Cuts a tag into terms and spaces them. Where no rule applies, terms that touched still do. */
export function termsOf(tag: Tag, landmarks: Landmarks, spelling: Spelling): Term[] {
  const terms = cut(tag.content, landmarks)
  if (closesItself(tag.content)) terms.pop()
  const brackets: string[] = []
  let inModifierArguments = false
  for (const [index, term] of terms.entries()) {
    const next = terms[index + 1]
    const around = (before: boolean, after: boolean) => {
      term.isSpaced = before
      if (next) next.isSpaced = after
    }
    const { text } = term
    const isAfter = (distance: number, ...texts: string[]) => texts.includes(terms[index - distance]?.text ?? '')
    if (OPENERS.has(text)) {
      brackets.push(text)
      around(term.isSpaced, false)
    } else if (CLOSERS.has(text)) {
      brackets.pop()
      around(false, isApart(next))
    } else if (landmarks.operators.has(term.start)) around(true, true)
    else if (text === ',') around(false, brackets.length > 0 || !inModifierArguments || tag.name === 'props')
    else if (text === spelling.pipe) around(false, false)
    else if (text === spelling.colon && isAfter(2, spelling.pipe) && !landmarks.names.has(term.start)) {
      inModifierArguments = true
      around(false, false)
    } else if (text === '=') {
      const isDeclaration = DECLARES_AT.get(tag.name) === brackets.length
      around(isDeclaration, isDeclaration)
    } else if (text === ':' && (landmarks.types.has(next?.start ?? -1) || brackets.at(-1) === '{')) around(false, true)
    else if (text === '?' || text === '...') around(text !== '?' && term.isSpaced, false)
    else if (index === 0 && tag.kind === 'action') around(false, startsArguments(term, next))
    else if (term.isString) around(term.isSpaced, isApart(next))
    else if (KEYWORDS.has(text) && term.isSpaced && next && (next.isString || OPENERS.has(next.text)))
      next.isSpaced = true
  }
  return terms.filter(({ text }, index) => text !== ',' || !CLOSERS.has(terms[index + 1]?.text ?? ')'))
}

function isApart(term: Term | undefined): boolean {
  return term !== undefined && (term.isSpaced || /^[\p{L}_$]/u.test(term.text))
}

function startsArguments({ text }: Term, next: Term | undefined): boolean {
  return text !== '/' && (next?.isSpaced === true || next?.text !== '-')
}

function cut(content: Span, { types }: Landmarks): Term[] {
  const text = textOf(content)
  const terms: Term[] = []
  let end = 0
  TERM.lastIndex = 0
  for (let match = TERM.exec(text); match; match = TERM.exec(text)) {
    const start = content.start + match.index
    const typeEnd = types.get(start)
    if (typeEnd !== undefined) TERM.lastIndex = typeEnd - content.start
    const isString = typeEnd === undefined && /^["']./s.test(match[0])
    terms.push({ text: text.slice(match.index, TERM.lastIndex), start, isString, isSpaced: match.index > end })
    end = TERM.lastIndex
  }
  return terms
}
