import { TemplateError } from '../../errors/errors.js'
import { positionOf, type Span } from '../../errors/source.js'
import { didYouMean } from '../../errors/suggest.js'
import { endTag, endTagPattern, otherSpelling, type Spelling } from './spelling.js'

const FRAMEWORK_TAGS = new Set([
  'url',
  'static',
  'csrf_token',
  'now',
  'trans',
  'translate',
  'blocktrans',
  'blocktranslate',
])

/** Advice for text that cannot stand where it does in a tag. Most of it is habit from other languages. */
export function hintForUnexpected(rest: string, spelling: Spelling): string {
  const other = otherSpelling(spelling)
  if (/^[=!]==/.test(rest)) return `; write "${rest.slice(0, 2)}"`
  if (rest.startsWith(other.pipe) && !rest.startsWith('||'))
    return `; a modifier follows "${spelling.pipe}" in this spelling`
  if (rest.startsWith(other.colon)) return `; a modifier's arguments follow "${spelling.colon}" in this spelling`
  if (rest.startsWith('?.')) return '; a whole path may be missing left of "??", as in user.name ?? "guest"'
  if (rest.startsWith('`')) return '; write strings in quotes, and join them with "+"'
  if (rest.startsWith(spelling.colon)) return `; a modifier's name follows "${spelling.pipe}"`
  if (rest.startsWith('(')) return '; the bracket of a call touches the name, as in f(x)'
  if (rest.startsWith('[')) return '; the bracket of a key touches the name, as in row[key]'
  return hintForOperator(rest)
}

/** The advice that suits every syntax. */
export function hintForOperator(rest: string): string {
  if (/^[“”„‘’‚«»]/.test(rest)) return '; that is a curly quote, so write a straight one (" or \')'
  if (rest.startsWith('&&')) return '; write "and"'
  if (rest.startsWith('||')) return '; write "or"'
  if (/^!(?!=)/.test(rest)) return '; write "not"'
  if (/^(?:[!=]=|\?\?)/.test(rest)) return '; a value is missing before it'
  if (rest.startsWith('?')) return '; write "a if test else b"'
  return rest.startsWith('=') ? '; to compare, write "=="' : ''
}

/** Advice for habits from JavaScript that can be told only together with the part of the tag `before` them. */
export function hintForJavaScript(before: string, rest: string): string | undefined {
  const lastWord = /(?:^|[\s(,])([a-z]+)$/.exec(before.slice(-16))?.[1]
  const isArrow = rest.startsWith('=>') && /[(,]\s*(?:[\w$]+|\([\w$]*\))$/.test(before.slice(-80))
  if (isArrow || lastWord === 'function')
    return '; a template defines no functions, so use a modifier such as map("key"), where("key") or sum("key")'
  if (lastWord === 'new')
    return '; a template has no "new", so pass the value, or a function that makes it, in the data'
  if (lastWord === 'typeof') return '; a name may be missing in a condition and left of "??", so write it alone'
  if (before === 'for' && rest.startsWith('(')) return '; to count, write "for i in range(n)"'
  if (/^include\b/.test(before) && /^[,{]/.test(rest)) return '; pass values as in: include "row" with a=1 b=2'
  if (/^set\s/.test(before) && /^[-+*/]=/.test(rest)) return `; write "set n = n ${rest[0]} 1"`
  const keyword = rest.startsWith(':') ? /\w\((?:[^(){}]*,)?\s*([\w$]+)$/.exec(before.slice(-80))?.[1] : undefined
  if (keyword && !before.includes('|')) return `; name an argument as in ${keyword}=value`
  if (/^\.[a-z_]/i.test(rest) && /(?:>>|\|)\s*\w+$/.test(before.slice(-80)))
    return "; to read a key of a modifier's result, put brackets around all that is before the dot"
  const modifier = /^[\d"']/.test(rest) ? /(?:>>|\|)\s*(\w+)$/.exec(before.slice(-80))?.[1] : undefined
  if (modifier) return `; a modifier's arguments go in brackets, as in ${modifier}(...)`
  if (/^component\b/.test(before) && /^[([*-]\S*=/.test(rest))
    return '; put such a name in quotes, as in "(click)"="go()"'
  if (rest === '{' || rest === ';') return '; leave it out'
  if (rest.startsWith('...')) return "; a spread stands in a list, an object, a call or a component's tag"
  return /[(,]$/.test(before) && rest.startsWith('/') ? '; pass a regular expression in the data' : undefined
}

/** Nunjucks's tests would be read as variables that are missing, and quietly give the opposite answer. */
export function hintForTest(name: string): string | undefined {
  if (name === 'defined' || name === 'undefined' || name === 'none') return 'write "x is None" or "x is not None"'
  if (name === 'even' || name === 'odd' || name === 'divisibleby') return 'write "x % 2 == 0" or the like'
  return /^(?:string|number|iterable|mapping|callable|truthy|falsy)$/.test(name)
    ? 'test it in the route or a modifier'
    : undefined
}

export function hintForAction(name: string, rest: string, known: Iterable<string>, spelling: Spelling): string {
  if (/^\.\w/.test(rest)) return '; to print a value use a print tag, and to give a macro content use "call"'
  const { end } = otherSpelling(spelling)
  if (name.startsWith(end)) return `; in this spelling a block ends with ${endTag(spelling, name.slice(end.length))}`
  if (name === 'const' || name === 'let' || name === 'var') return '; write "set"'
  if (name === 'load') {
    return '; remove it, register actions with library.basicAction(), and pass the library in the "libraries" option'
  }
  if (FRAMEWORK_TAGS.has(name)) {
    const register = `library.${name.startsWith('block') ? 'loop' : 'basic'}Action({ name: '${name}' }, handler)`
    return `; it belongs to Django's framework, so register your own with ${register} and pass the library in the "libraries" option`
  }
  return didYouMean(name, known)
}

/** The error for a block with no end tag. One written in the other spelling is text, so it is pointed out. */
export function unclosedBlock(name: string, opener: Span, spelling: Spelling, found?: Span): TemplateError {
  const { source } = opener
  const foreign = new RegExp(endTagPattern(otherSpelling(spelling), name), 'g')
  foreign.lastIndex = opener.end
  const match = foreign.exec(source.text)
  const lineAt = (start: number) => positionOf({ source, start, end: start }).line
  const before = found ? ` before ${source.text.slice(found.start, found.end)} on line ${lineAt(found.start)}` : ''
  const hint = match ? `; ${match[0]} on line ${lineAt(match.index)} is the other spelling, and is plain text here` : ''
  const orEmpty = name === 'component' && !match ? '; if it has no content, put "/" at the end of its tag' : ''
  const reason = `"${name}" needs ${endTag(spelling, name)}${before}${hint}${orEmpty}`
  return new TemplateError('unclosed-block', reason, opener)
}
