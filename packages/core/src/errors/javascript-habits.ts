/* What to write for a name that a template in JavaScript would have had. */

const GLOBALS: readonly (readonly [name: RegExp, instead: string])[] = [
  [/^Math$/, 'use a modifier such as round, abs, min or max'],
  [/^JSON$/, 'print the value itself in a script, or use the json modifier'],
  [/^Object$/, 'write x.keys, x.values or x.items'],
  [/^(?:Number|parseInt|parseFloat)$/, 'use the int or float modifier'],
  [/^encodeURI(?:Component)?$/, 'print the value itself in a URL, where it is encoded'],
  [/^(?:Date|Intl|Array|String|Boolean|isNaN|isFinite|decodeURI(?:Component)?)$/, 'work the value out in the route'],
]

export const NO_LOCALS = 'the data is not under "locals" as in EJS, so write the name alone, as in title ?? "Home"'

export function hintForGlobal(name: string): string | undefined {
  const instead = GLOBALS.find(([names]) => names.test(name))?.[1]
  return instead && `; ${instead}, or put JavaScript's ${name} in the "globals" option`
}

export function hintForVariable(name: string): string {
  if (name === 'locals') return `; ${NO_LOCALS}`
  if (name === 'include') return '; it is an action, as in: include "row" with item=x'
  if (name === 'contentFor' || name === 'defineContent') return '; use the actions "push" and "stack"'
  return name === 'undefined' ? '; write None' : (hintForGlobal(name) ?? '')
}

export function hintForKey(key: string): string {
  if (key === 'toFixed') return '; use the floatformat modifier'
  if (key === 'hasOwnProperty') return '; write "key" in x'
  return key === '-1' ? '; use the last modifier' : ''
}
