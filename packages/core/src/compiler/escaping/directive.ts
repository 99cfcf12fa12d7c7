import { HOOKS } from '../../runtime/escape/directives.js'
import { attributeKind, mayMatter } from '../../runtime/escape/vocabulary.js'
import { advanceScript, type ScriptState, scriptAfterValue, scriptStart } from './script.js'

/**
 * A part of the object that a directive acts on: where a `whole` one may stand, or in an object literal a `key`, the
 * value of a key that Alpine will `run`, or any other `data`.
 */
type Part = 'whole' | 'key' | 'run' | 'data'

/** A script whose result Alpine or Vue takes apart by its keys. */
export interface DirectiveState {
  readonly language: 'directive'
  readonly kind: 'scope' | 'bindings'
  readonly script: ScriptState
  /** For each open bracket, its current part if it is such an object, or else `null`. */
  readonly open: readonly (Part | null)[]
  /** What the author has written of the current key. */
  readonly key: string
  readonly keyHasValue: boolean
}

/** Stands for every key that Alpine and Vue give no meaning. */
export const ANY_PLAIN_KEY = '_'

const PUNCTUATION = /([{}()[\],:]|\.\.\.)/
const LAST_WORD = /[\w$@:#.-]*(?=["'`\s]*$)/
const LONGEST_KEY = 48

export function directiveStart(kind: DirectiveState['kind']): DirectiveState {
  return { language: 'directive', kind, script: scriptStart('javascript'), open: [], key: '', keyHasValue: false }
}

export function partOf({ open }: Pick<DirectiveState, 'open'>): Part {
  return open.findLast((part) => part !== null) ?? 'whole'
}

export function advanceDirective(state: DirectiveState, text: string): DirectiveState {
  let { script, key, keyHasValue } = state
  const open = [...state.open]
  for (const [index, piece] of text.split(PUNCTUATION).entries()) {
    const before = script.mode
    script = advanceScript(script, piece)
    const isPunctuation = index % 2 === 1 && (script.mode === 'code' || (before === 'code' && script.mode === '`'))
    if (isPunctuation) punctuate(open, piece, isRun(state.kind, key))
    if (partOf({ open }) !== 'key' || (isPunctuation && '{,'.includes(piece))) [key, keyHasValue] = ['', false]
    else if (!isPunctuation) key = extendKey(state.kind, key, piece)
  }
  return { ...state, script, open, key, keyHasValue }
}

export function directiveAfterValue(state: DirectiveState): DirectiveState {
  return { ...state, script: scriptAfterValue(state.script), keyHasValue: partOf(state) === 'key' }
}

function punctuate(open: (Part | null)[], mark: string, keyIsRun: boolean): void {
  const innermost = open.at(-1)
  const become = (part: Part) => open.splice(-1, 1, part)
  if ('})]'.includes(mark)) open.pop()
  else if ('{(['.includes(mark)) {
    // A method, or a function as a key's value, is the author's code like any other.
    if (mark !== '[' && (innermost === 'key' || innermost === 'run')) become('data')
    open.push(mark === '{' && partOf({ open }) === 'whole' ? 'key' : null)
  } else if (mark === ',' && innermost) become('key')
  else if (innermost === 'key') become(mark === '...' ? 'whole' : keyIsRun ? 'run' : 'data')
}

function isRun(kind: DirectiveState['kind'], key: string): boolean {
  return kind === 'scope' ? HOOKS.includes(key) : /^(?:[@:]|x-)/.test(key) && attributeKind(key, false) !== 'plain'
}

function extendKey(kind: DirectiveState['kind'], key: string, text: string): string {
  const end = text.slice(-LONGEST_KEY)
  const { 0: word, index } = LAST_WORD.exec(end) as RegExpExecArray
  if (word === '') return key
  const whole = (index === 0 ? key + word : word).slice(0, LONGEST_KEY)
  const matters = kind === 'scope' ? HOOKS.some((hook) => hook.includes(whole)) : mayMatter(whole.toLowerCase())
  return matters ? whole : ANY_PLAIN_KEY
}
