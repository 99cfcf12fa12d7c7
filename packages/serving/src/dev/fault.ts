import path from 'node:path'
import { type ErrorCode, TemplateError } from '#core'
import { isError, type Span } from '#internal'

/** A message in its two parts. */
interface Explanation {
  readonly finding: string
  readonly advice: string
}

/** These are found in the source alone, before there is any data. */
const FROM_SOURCE: readonly ErrorCode[] = [
  'syntax',
  'empty-tag',
  'unclosed-block',
  'wrong-pattern',
  'no-such-action',
  'encoding',
]

const QUOTED = /"(?:[^"\\]|\\.)*"/g
const FINDING = /^(?:"(?:[^"\\]|\\.)*"|(?!; ).)*/s
/** The start of a message about a modifier's argument. Its quotations are the engine's examples, and no data. */
const WANTED = /^"[^"]+" takes .*?, and was given /
/** A macro's name and parameters, as it was defined. */
const SIGNATURE = /^[\w$]+\([^"]*\)/
const RELATIVE_NAME = /(?<=["'])\.\.?\/[^"']*/g
/** A suggestion for one of these is a name from the templates or the libraries. Any other may be a key of the data. */
const SUGGESTS_OWN_NAMES: readonly ErrorCode[] = ['template-not-found', 'no-such-block', 'no-such-modifier']
const SUGGESTION = /did you mean ("(?:[^"\\]|\\.)*")/
const SEE_LOG = 'the log has the whole message, which may hold data'

/** A page that the route names wrongly is no template's fault. */
export function isTemplateFault(error: unknown): error is TemplateError {
  if (!(error instanceof TemplateError)) return false
  const isAbsent = error.code === 'template-not-found' || error.code === 'outside-root'
  return !isAbsent || error.frame !== '' || error.includeStack.length > 0
}

/**
 * The message without the data's keys and values. The engine puts each name and value in quotes, so a quotation is kept
 * only if the template's source has the same words.
 */
export function explain(fault: TemplateError): Explanation {
  const { code, reason, cause, spans } = fault
  if (code === 'render' && !isWordedByEngine(fault)) {
    const thrown = isError(cause) ? cause.constructor.name : 'something that is no Error'
    return { finding: `a function or a promise failed here with ${thrown}`, advice: SEE_LOG }
  }
  // The rest of this message is what the app's loader threw.
  if (code === 'unreadable' && cause !== undefined) return { finding: 'a template could not be read', advice: SEE_LOG }
  const finding = FINDING.exec(reason)?.[0] ?? ''
  const advice = reason.slice(finding.length + '; '.length)
  if (FROM_SOURCE.includes(code)) return { finding, advice }

  const wanted = WANTED.exec(finding)?.[0] ?? ''
  const written = `${writtenAt(spans[0] as Span)} ${SIGNATURE.exec(finding) ?? ''}`
  const rest = finding
    .slice(wanted.length)
    .replace(QUOTED, (quoted) => (hasWord(written, quoted) ? quoted : '"…"'))
    .replace(/^-?\d[\d.e+-]*$/, (number) => (hasWord(written, `"${number}"`) ? number : 'another number'))
  const hidden = (finding.slice(wanted.length).match(QUOTED) ?? []).filter((quoted) => !hasWord(written, quoted))
  const isWhole = wanted + rest === finding
  const isSafe = !repeatsAny(advice, hidden) && isSafeSuggestion(advice, fault, isWhole)
  if (isWhole && isSafe) return { finding, advice }
  return { finding: wanted + rest, advice: isSafe && advice !== '' ? `${advice}; ${SEE_LOG}` : SEE_LOG }
}

/** Advice may show a hidden name again, in quotes or not, as part of what to write. */
function repeatsAny(advice: string, hidden: readonly string[]): boolean {
  // A long name is cut short, and the empty one is in any text.
  return hidden.some((quoted) => quoted !== '""' && advice.includes(quoted.slice(1, -1).replace(/…$/, '')))
}

/** A suggestion must not be a key that only the data has, nor be close to a hidden value and so give that away. */
function isSafeSuggestion(advice: string, { code, reason, spans }: TemplateError, isFindingWhole: boolean): boolean {
  const suggested = SUGGESTION.exec(advice)?.[1]
  if (suggested === undefined) return true
  // The names of a view's variables are the app's code, unlike the keys inside their values.
  if (reason.startsWith('no variable ')) return isFindingWhole
  const written = `${spans[0]?.source.text} ${SIGNATURE.exec(reason) ?? ''}`
  return isFindingWhole && (SUGGESTS_OWN_NAMES.includes(code) || hasWord(written, suggested))
}

/** Whether the engine worded a `render` error itself. Any other repeats what the app threw, starting with its name. */
function isWordedByEngine({ reason, cause }: TemplateError): boolean {
  return isError(cause) && reason.startsWith('this value ') && !reason.startsWith(cause.name)
}

/** The span's lines, and the names that the relative ones in them stand for. */
function writtenAt({ source: { name, text }, start, end }: Span): string {
  const next = text.indexOf('\n', end)
  const lines = text.slice(text.lastIndexOf('\n', start) + 1, next === -1 ? undefined : next)
  const names = lines.match(RELATIVE_NAME)?.map((relative) => path.posix.join(name, '..', relative)) ?? []
  return [lines, ...names].join(' ')
}

/** Whether the text holds what is quoted, and not just as a part of a longer word. */
function hasWord(text: string, quoted: string): boolean {
  const word = quoted
    .slice(1, -1)
    .replace(/\\(["\\])/g, '$1')
    .replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
  return new RegExp(String.raw`(?<!\w)${word}(?!\w)`).test(text)
}
