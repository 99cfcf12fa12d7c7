import type { ErrorCode, TemplateError } from '#core'
import { errorAt, type Site } from '#internal'

/** The codes that only warnings have. Comments in templates name them, so none may change. */
const OWN_CODES = [
  'stray-delimiter',
  'unclosed-element',
  'stray-end-tag',
  'encoded-twice',
  'unshown-push',
  'unshown-body',
  'outside-block',
  'printed-object',
  'never-in',
  'missing-key',
  'unchecked-index',
] as const

/** The other warnings have the code of the error that they resemble. */
const SHARED_CODES = [
  'syntax',
  'no-such-modifier',
  'no-such-variable',
  'invalid-call',
  'template-not-found',
  'unsafe-context',
] as const satisfies readonly ErrorCode[]

export const WARNING_CODES: readonly string[] = [...OWN_CODES, ...SHARED_CODES]

export type WarningCode = (typeof OWN_CODES)[number]

/** Only the check reports these, so they stay out of the codes that programs can meet. */
export function asErrorCode(code: WarningCode): ErrorCode {
  return code as ErrorCode
}

export function warningAt(site: Site, code: WarningCode, reason: string): TemplateError {
  return errorAt(site, asErrorCode(code), reason)
}

export function isOnlyAWarning({ code }: TemplateError): boolean {
  return (OWN_CODES as readonly string[]).includes(code)
}
