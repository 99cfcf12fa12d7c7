import { didYouMean, TemplateError as LocatedError, type Span } from '#internal'

export class TemplateError extends Error {
  declare cause?: Error | undefined
  lineno: number
  colno: number

  constructor(message: string | Error, lineno: number, colno: number) {
    super(typeof message === 'object' ? `${message.name}: ${message.message}` : message)
    if (typeof message === 'object') this.cause = message
    this.name = 'Template render error'
    this.lineno = lineno
    this.colno = colno
  }
}

/** What to suggest for a name that is not found. */
type Names = Readonly<Record<'filters' | 'tests', object>>

/** @internal The name of a template that has no path. */
export const UNKNOWN_PATH = 'unknown path'

/** @internal Strana's error as Nunjucks would word it, since apps and their tests read the message. It keeps its own fields. */
export function asNunjucksError(error: unknown, env: Names): unknown {
  if (!(error instanceof LocatedError)) return error
  const { code, file, line, column, includeStack, frame, cause } = error
  const message = `(${file}) [Line ${line}, Column ${column}]\n  ${reasonOf(error, env)}`
  const reworded = Object.assign(new TemplateError(message, line, column), { code, file, line, column, includeStack })
  Object.defineProperty(reworded, 'frame', { value: frame })
  if (cause !== undefined) Object.defineProperty(reworded, 'cause', { value: cause, writable: true })
  reworded.stack = `${reworded.name}: ${message}${error.stack?.slice(`${error.name}: ${error.message}`.length)}`
  return reworded
}

function reasonOf({ code, reason, spans: [span] }: LocatedError, env: Names): string {
  const [, quoted = ''] = /"(.*?)"/.exec(reason) ?? []
  const suggestion = /; did you mean .*/.exec(reason)?.[0] ?? ''
  switch (code) {
    case 'no-such-action':
      return `unknown block tag: ${quoted}${/; Nunjucks has no .*/.exec(reason)?.[0] ?? suggestion}`
    case 'no-such-modifier': {
      const [kind, known] = span && followsIs(span) ? ['test', env.tests] : ['filter', env.filters]
      return `Error: ${kind} not found: ${quoted}${didYouMean(quoted, Object.keys(known))}`
    }
    case 'no-such-variable':
      return reason.replace(/^.* has no macro "(.*?)"/, "Error: cannot import '$1'")
    case 'template-not-found':
      return `Error: ${reason}`
    case 'invalid-call':
      return uncallable(reason) ?? reason
    case 'async-required':
      return 'this value is not there yet; give the render a callback and the filter its "async" flag, or await the value first'
    default:
      return reason
  }
}

function followsIs({ source, start }: Span): boolean {
  return /\bis\s+(?:not\s+)?$/.test(source.text.slice(Math.max(0, start - 80), start))
}

function uncallable(reason: string): string | undefined {
  const [, callee, kind] = /^(".*") is (.+), not a function$/.exec(reason) ?? []
  if (callee === undefined) return undefined
  const name = (JSON.parse(callee) as string).replace(/\.([\w$]+)/g, '["$1"]')
  const fault = kind === 'undefined' || kind === 'null' ? 'undefined or falsey' : 'not a function'
  return `Error: Unable to call \`${name}\`, which is ${fault}`
}
