import type { TemplateError } from '../../errors/errors.js'
import type { Render } from '../render.js'

/** The render options that bear on `defer`, `try` and `cache`. */
export interface PartOptions {
  /** For the script that puts a stream's deferred bodies in place. Default: the nonce in the response's policy. */
  nonce?: string | undefined
  /** Keeps a stream in order, with each deferred body in its place and no script. */
  inOrder?: boolean | undefined
  /** Is given each error that a `try` catches in this render, in place of the engine's `onError`. */
  onError?: ((error: TemplateError) => unknown) | undefined
}

/** What an adapter knows of the response that a page is for. Nothing is asked of it unless the page has one of the tags. */
export interface Recipient {
  nonce(): string | undefined
  /** Whether an inline script in the page will run as it arrives. */
  runsScripts(): boolean
  log(error: unknown): void
  /** What the page shows of an error that a `try` has caught. */
  faultMarkup(error: TemplateError): string
}

export function nonceOf({ options, recipient }: Render): string | undefined {
  return options?.nonce ?? recipient?.nonce()
}

export function isInOrder({ options, recipient }: Render): boolean {
  return options?.inOrder ?? !(recipient?.runsScripts() ?? true)
}

export function report({ options, settings, recipient }: Render, error: TemplateError): void {
  const log = (fault: unknown) => (recipient ? recipient.log(fault) : console.error(fault))
  const onError = options?.onError ?? settings.onError ?? log
  // A handler may send the error somewhere, and the page does not wait for that.
  Promise.resolve(onError(error)).catch(log)
}
