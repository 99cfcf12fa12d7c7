import { didYouMean } from '../../../errors/suggest.js'
import { hintForOperator } from '../hints.js'

/** Jinja's tags that Nunjucks lacks. */
const JINJA_TAGS = new Map(
  Object.entries({
    break: 'put the rest of the loop in an "if"',
    continue: 'put the rest of the loop in an "if"',
    do: 'write {% set _ = … %}',
    with: 'use "set"',
    autoescape: 'put "| safe" after each value',
    comment: 'write {# … #}',
  }),
)

/** Advice for text that cannot stand where it does in a tag. Most of it is habit from JavaScript, Jinja or Django. */
export function hintForUnexpected(before: string, rest: string): string {
  if (/^set\s/.test(before) && rest.startsWith('|')) return '; apply the filter where the variable is printed'
  if (/\bis\s+(?:not\s+)?\w+$/.test(before.slice(-80)))
    return "; a test's arguments stand in brackets, as in divisibleby(3)"
  if (rest.startsWith('?.')) return '; write a plain ".", since any part of a path may be missing'
  if (rest.startsWith('??')) return '; write "| default(value)"'
  if (rest.startsWith('`')) return '; write strings in quotes, and join them with "~"'
  if (rest.startsWith('=>')) return '; a template holds no functions, so register a filter'
  if (/^:[\d\s-]*\]/.test(rest)) return '; for a part of a list, write list.slice(from, to)'
  if (/^:\S/.test(rest)) return `; a filter's arguments stand in brackets, as in join(", ")`
  return hintForOperator(rest)
}

export function hintForTag(name: string, known: Iterable<string>): string {
  const instead = JINJA_TAGS.get(name)
  if (instead) return `; Nunjucks has no such tag, so ${instead}`
  return (
    didYouMean(name, [...known, 'raw', 'verbatim']) ||
    `; for a custom tag, use addExtension of "strana/nunjucks", or register it with library.basicAction({ name: '${name}' }, handler), or with loopAction if it has a body`
  )
}
