import { type Body, type Span, textOf } from '#internal'

const isSpan = (value: object): value is Span => 'source' in value && 'start' in value

/** Calls `visit` with each object of a syntax tree, whatever kind of node it is. */
export function eachNode(value: unknown, visit: (node: Record<string, unknown>) => void): void {
  if (typeof value !== 'object' || value === null || isSpan(value)) return
  if (!Array.isArray(value) && !(value instanceof Map)) visit(value as Record<string, unknown>)
  for (const child of value instanceof Map ? value.values() : Object.values(value)) eachNode(child, visit)
}

/** All that a file's tags say, without their positions or the text between them. */
export function meaningOf(body: Body): string {
  return JSON.stringify(body, (key, value) => {
    if (Array.isArray(value)) return value.filter((item) => item?.kind !== 'text')
    if (value instanceof Map || value instanceof Set) return [...value]
    // A name that the compiler makes up ends in its tag's offset.
    if (typeof value === 'string' && key !== 'value') return value.replace(/(?<= .*):\d+$/, '')
    if (typeof value !== 'object' || value === null || !isSpan(value)) return value
    return key === 'type' ? textOf(value).replace(/\s+/g, '') : undefined
  })
}
