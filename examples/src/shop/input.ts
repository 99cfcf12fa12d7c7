export type Fields = Record<string, unknown>

/** A query or form field as text. A visitor can leave it out, or repeat it and so send a list. */
export function textOf(field: unknown) {
  return typeof field === 'string' ? field.trim() : ''
}
