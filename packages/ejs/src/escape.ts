import { ENTITIES } from '#internal'

/** Escapes `&`, `<`, `>` and both quotes, with EJS's entities. `null` and `undefined` give the empty string. */
export function escapeXML(markup?: unknown): string {
  return ENTITIES.ejs.escape(String(markup ?? ''))
}
