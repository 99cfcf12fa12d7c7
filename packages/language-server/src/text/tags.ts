import { ACTION_NAME_SOURCE, escapeRegExp, type Spelling } from '#internal'

/** A tag as it looks while it is being written. The lexers would refuse the whole file for one such. */
export interface LooseTag {
  readonly kind: 'print' | 'action' | 'comment'
  readonly start: number
  /** Without its closing delimiter, it ends where the next tag starts. */
  readonly end: number
  readonly isClosed: boolean
}

const STRING =
  /(?<![\p{L}\p{N}])(?:"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}'|["'](?:[^\n](?!\n)){0,200}$)/uy
const ACTION_NAME = new RegExp(String.raw`-?\s*(/?)\s*(${ACTION_NAME_SOURCE})`, 'uy')
const BRACKETS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' }

/** With `upToCursor`, a string that the text ends in runs to that end, whatever it holds. */
export function looseTags(text: string, spelling: Spelling, upToCursor = false): LooseTag[] {
  const tags: LooseTag[] = []
  // A Nunjucks environment may have delimiters of its own.
  const opener = new RegExp([spelling.print[0], spelling.action[0], '{#'].map(escapeRegExp).join('|'), 'g')
  for (let found = opener.exec(text); found; found = opener.exec(text)) {
    const at = found.index
    const kind = kindAt(text, at, spelling)
    const tag = kind && { kind, start: at, ...endOf(text, at, kind, spelling, upToCursor) }
    if (tag) tags.push(tag)
    opener.lastIndex = tag ? tag.end : at + 1
  }
  return tags
}

function kindAt(text: string, at: number, { print, action }: Spelling): LooseTag['kind'] | undefined {
  if (text.startsWith(print[0], at)) return 'print'
  if (text.startsWith(action[0], at)) return 'action'
  return /^\{#(?:[\s-]|.*#\})/.test(text.slice(at, at + 200)) ? 'comment' : undefined
}

function endOf(text: string, start: number, kind: LooseTag['kind'], spelling: Spelling, upToCursor: boolean) {
  if (kind === 'comment') {
    const close = text.indexOf('#}', start + 2)
    return { end: close === -1 ? text.length : close + 2, isClosed: close !== -1 }
  }
  const isEndTag = kind === 'action' && /^-?\s*\//.test(text.slice(start + 2, start + 20))
  const closers = [spelling[kind][1], ...(isEndTag && spelling.endClose ? [spelling.endClose] : [])]
  for (let at = start + spelling[kind][0].length; at < text.length; at++) {
    const close = closers.find((closer) => text.startsWith(closer, at))
    if (close) return { end: at + close.length, isClosed: true }
    if (text[at] === '{' && kindAt(text, at, spelling)) return { end: at, isClosed: false }
    STRING.lastIndex = at
    const string = STRING.exec(text)?.[0]
    if (string && (upToCursor || string.at(-1) === string[0])) at += string.length - 1
  }
  return { end: text.length, isClosed: false }
}

/** The name of an action's tag, without what makes it an end tag. */
export function actionOf(text: string, start: number, { action, end }: Spelling): { name: string; isEnd: boolean } {
  ACTION_NAME.lastIndex = start + action[0].length
  const [, slash = '', word = ''] = ACTION_NAME.exec(text) ?? []
  const written = slash + word
  return written.startsWith(end) ? { name: written.slice(end.length), isEnd: true } : { name: word, isEnd: false }
}

/** What is open at the end of part of a tag: a string, by where its text starts, and brackets, outermost first. */
export function openIn(content: string): { string: number | undefined; brackets: { at: number; closer: string }[] } {
  const brackets: { at: number; closer: string }[] = []
  let string: number | undefined
  for (let at = 0; at < content.length; at++) {
    const character = content.charAt(at)
    const closer = Object.hasOwn(BRACKETS, character) ? BRACKETS[character] : undefined
    if (string !== undefined) {
      if (character === '\\') at++
      else if (character === content[string - 1]) string = undefined
    } else if (character === '"' || character === "'") string = at + 1
    else if (closer) brackets.push({ at, closer })
    else if (character === brackets.at(-1)?.closer) brackets.pop()
  }
  return { string, brackets }
}
