import { TemplateError } from '#core'

/** Types cannot be checked at all: there is no TypeScript, or it cannot read the project. */
export class SetupError extends Error {}

/** A wrong call, as against a fault in a template. */
export class UsageError extends Error {}

/** Gives nothing if a template cannot be read or parsed. Compiling it reports the fault. */
export function unlessBroken<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt()
  } catch (error) {
    if (error instanceof TemplateError) return undefined
    throw error
  }
}
