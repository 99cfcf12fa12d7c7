import { isError, TemplateError } from '#internal'

const SYNTAX = 'SyntaxError: '
const CALLS = /\n {4}at .*/s

/** The errors that have been given a place. A helper may render a file itself, and the innermost place is the fault's. */
const placed = new WeakSet<Error>()

/**
 * EJS throws the very error that a view or its helper threw, and apps go by its class, `name` and `code`. So that error
 * is given the place, in its message and in a `TemplateError`'s fields.
 */
export function asEjsError(error: unknown): unknown {
  if (!(error instanceof TemplateError)) return error
  const original = originalOf(error)
  if (!original) return error
  if (placed.has(original)) return original
  placed.add(original)

  const { file, line, column, includeStack, frame } = error
  const message = error.message.replace(`: ${original.name}: `, ': ')
  const source = error.stack?.slice(`${error.name}: ${error.message}`.length).replace(CALLS, '') ?? ''
  const stack = `${original.name}: ${message}${source}${CALLS.exec(original.stack ?? '')?.[0] ?? ''}`
  const define = (key: string, value: unknown, enumerable: boolean) =>
    Reflect.defineProperty(original, key, { value, enumerable, writable: true, configurable: true })
  for (const [key, value] of Object.entries({ message, stack, frame })) define(key, value, false)
  const code = error.code === 'render' ? {} : { code: error.code }
  for (const [key, value] of Object.entries({ ...code, path: file, file, line, column, includeStack }))
    if (!(key in original)) define(key, value, true)
  return original
}

function originalOf({ code, cause, reason }: TemplateError): Error | undefined {
  if (code === 'syntax' && reason.startsWith(SYNTAX)) return new SyntaxError()
  return (code === 'render' || code === 'no-such-variable') && isError(cause) ? cause : undefined
}
