import type { TemplateError } from '#core'
import type { Source } from '#internal'

/** A stretch of a source in which a comment silences some codes. */
interface Exemption {
  readonly codes: readonly string[]
  readonly start: number
  readonly end: number
}

/** Every syntax opens a comment with `#`, and EJS alone ends it without one. Words after ` -- ` give the reason. */
const DIRECTIVE = /(?:\{|<%?)#-?\s*strana-ignore\s+([a-z][a-z-]*(?:[\s,]+[a-z][a-z-]*)*).*?(?:#[}>]|%>)/gs
/** A line, with the rest of each tag that starts on it, so that wrapping a long tag changes nothing. */
const LINE =
  /(?:\{=.*?=\}|\{>.*?<\}|\{\{.*?\}\}|\{%.*?%\}|<%.*?%>|<[a-z](?:\{[=>](?:(?![=<]\}).)*[=<]\}|"[^"]*"|[^<>"{]|\{(?![=>]))*>|[^\n])*/isy

const exemptions = new WeakMap<Source, readonly Exemption[]>()

/** Whether a `strana-ignore` comment names its code, at its own place or at a tag that leads there. */
export function isIgnored({ code, spans }: TemplateError): boolean {
  return spans.some(({ source, start }) =>
    exemptionsIn(source).some((one) => one.start <= start && start <= one.end && one.codes.includes(code)),
  )
}

function exemptionsIn(source: Source): readonly Exemption[] {
  const { text } = source
  const found = exemptions.get(source) ?? [...text.matchAll(DIRECTIVE)].map((match) => exemptionOf(match, text))
  exemptions.set(source, found)
  return found
}

/** A comment covers its own line, or where it stands alone, the next that holds more than comments. */
function exemptionOf({ 0: comment, 1: codes = '', index }: RegExpExecArray, text: string): Exemption {
  const start = text.lastIndexOf('\n', index) + 1
  const isAlone = text.slice(start, index).trim() === ''
  const blanks = isAlone ? /(?:\s|\{#.*?#\}|<%#.*?%>)*/sy : /[ \t]*/y
  blanks.lastIndex = index + comment.length
  blanks.test(text)
  LINE.lastIndex = blanks.lastIndex
  LINE.test(text)
  return { codes: codes.split(/[\s,]+/), start, end: LINE.lastIndex }
}
