import { isRegExp } from 'node:util/types'
import type { Render } from '../render.js'
import { checkCount, checkLength, checkListCount, checkRepetition, isAllowedLength } from './sizes.js'
import { toText } from './values.js'

/*
 * The methods of strings and lists that can make a value many times larger in one call. Each is measured before it runs.
 */

/** Until the result is read, each replacement takes about as much memory as a list. */
const MANY_MATCHES = 1_000_000

/** `name` is the method's, which is one of JavaScript's own. */
export function checkGrowth(render: Render, name: string, owner: unknown, args: readonly unknown[]): void {
  if (typeof owner === 'string') checkTextMethod(render, name, owner, args)
  else if (Array.isArray(owner)) checkListMethod(render, name, owner, args)
}

function checkTextMethod(render: Render, name: string, text: string, args: readonly unknown[]): void {
  const [first, second] = args
  if (name === 'repeat') checkLength(render, name, text.length * Number(first))
  else if (name === 'padStart' || name === 'padEnd') checkLength(render, name, Number(first))
  else if (name === 'concat') checkLength(render, name, text.length + totalLength(args))
  else if ((name === 'replace' || name === 'replaceAll') && typeof second !== 'function') {
    const sought = isRegExp(first) ? first : toText(first)
    checkReplacement(render, text, sought, toText(second), name === 'replaceAll')
  }
}

function checkListMethod(render: Render, name: string, list: readonly unknown[], args: readonly unknown[]): void {
  if (name === 'concat') checkCount(render, name, list.length + flatCount(args, 1))
  else if (name === 'flat') {
    checkRepetition(list)
    checkCount(render, name, flatCount(list, Number(args[0] ?? 1)))
  } else if (name === 'join' || name === 'toString' || name === 'toLocaleString') {
    checkLength(render, name, totalLength(list) + (list.length - 1) * toText(args[0] ?? ',').length)
  }
}

/** Measuring also refuses a function among the values, whose source JavaScript would print. */
function totalLength(values: readonly unknown[]): number {
  return values.reduce((sum: number, value) => sum + toText(value).length, 0)
}

function flatCount(list: readonly unknown[], depth: number): number {
  if (!(depth >= 1)) return list.length
  return list.reduce((sum: number, item) => sum + (Array.isArray(item) ? flatCount(item, depth - 1) : 1), 0)
}

/** Measures `text.replace(sought, replacement)`. A `$` pattern counts as the most that it can stand for. */
export function checkReplacement(
  render: Render,
  text: string,
  sought: string | RegExp,
  replacement: string,
  replacesAll = false,
): void {
  const worst = (text.length + 1) * (replacement.length + 1) * (replacement.includes('$') ? text.length + 1 : 1)
  if (text.length < MANY_MATCHES && isAllowedLength(render, worst)) return
  const [copies = 0, sides = 0] = [/\$[&\d<]/g, /\$[`']/g].map((pattern) => replacement.match(pattern)?.length ?? 0)
  let length = text.length
  let count = 0
  for (const found of matchesIn(text, sought, replacesAll)) {
    length += replacement.length + (copies - 1) * found + sides * text.length
    if (length > text.length) checkLength(render, 'replace', length)
    if (++count > MANY_MATCHES) checkListCount(render, 'replace', count)
  }
}

/** The length of each match. */
function* matchesIn(text: string, sought: string | RegExp, findsAll: boolean): Generator<number> {
  if (typeof sought !== 'string') {
    const matches = sought.global ? text.matchAll(new RegExp(sought)) : [new RegExp(sought).exec(text)]
    for (const match of matches) if (match) yield match[0].length
    return
  }
  for (let index = text.indexOf(sought); index !== -1; index = text.indexOf(sought, index)) {
    yield sought.length
    index += sought.length || 1
    if (!findsAll || index > text.length) return
  }
}
