import type { IncomingHttpHeaders } from 'node:http'
import type { TemplateError } from '#core'
import { isError } from '#internal'

/** What the two adapters do differently for a response. */
export interface Adapter<Response> {
  headersOfRequest(response: Response): IncomingHttpHeaders
  log(response: Response, error: unknown): void
}

/** What `dev` does with an error that a `try` has caught. */
export interface DevFaults {
  faultMarkup(error: TemplateError): string
}

/** Whether a script will put the answer into a page that is open already. */
export function isForPart(headers: IncomingHttpHeaders): boolean {
  return 'hx-request' in headers || 'turbo-frame' in headers || headers['x-requested-with'] === 'XMLHttpRequest'
}

export function logToConsole(error: unknown): void {
  const { stack, cause } = isError(error) ? error : new Error(String(error))
  console.error(isError(cause) ? `${stack}\nCaused by ${cause.stack}` : stack)
}
