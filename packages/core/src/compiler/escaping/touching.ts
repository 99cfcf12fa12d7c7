/**
 * What a print in a script's code would touch, and so fuse with. A `name` must begin there, a `name-part` goes on with
 * one, and a `word` goes on with what may be a number.
 */
export type Touching = 'nothing' | 'value' | 'minus' | 'keyword' | 'name' | 'name-part' | 'word'

const DECLARATION = /(?<![\w$.])(?:var|let|const|function\s*\*?|class)\s+$/
const KEYWORD_BEFORE_VALUE = /^(?:return|typeof|in|of|void|throw|case|default|else|yield|await)$/
const LAST_WORD = /[\w$\u00a1-\uffff]*$/
/** This bounds the time that finding a word takes. */
const LONGEST_WORD = 64

/** `code` has no strings, comments or round or curly brackets. The other two say what came right before it. */
export function touchingAfter(code: string, before: Touching, followsOperand: boolean): Touching {
  if (code === '') return before
  const end = code.slice(-LONGEST_WORD)
  const trimmed = end.trimEnd()
  if (DECLARATION.test(end)) return 'name'
  if (end.endsWith('-')) return 'minus'
  if (trimmed.endsWith('...')) return 'nothing'
  if (trimmed.endsWith('.')) {
    const owner = trimmed.slice(0, -1)
    const touched = touchingAfter(owner, before, followsOperand)
    if (touched === 'word' || touched === 'value') return trimmed === end ? 'word' : 'nothing'
    return (owner.trim() === '' ? followsOperand : /[\w$\]?\u00a1-\uffff]\s*$/.test(owner)) ? 'name' : 'word'
  }
  const word = LAST_WORD.exec(end)?.[0] ?? ''
  if (word === '') return 'nothing'
  const lead = touchingAfter(end.slice(0, -word.length), before, followsOperand)
  if (lead === 'name' || lead === 'name-part') return 'name-part'
  if (lead === 'word' || /^\d/.test(word)) return 'word'
  return KEYWORD_BEFORE_VALUE.test(word) ? 'keyword' : 'name-part'
}

export function touchingAfterValue(before: Touching): Touching {
  if (before === 'name' || before === 'name-part') return 'name-part'
  return before === 'word' ? 'word' : 'value'
}
