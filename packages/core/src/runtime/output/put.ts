import { ENTITIES, type Entities } from '../escape/entities.js'
import { attribute, htmlText } from '../escape/html.js'
import { batch } from './kernel.js'
import { ESCAPED, HUNDREDTHS, type Output, RAW, stringEntry, WHOLE } from './output.js'
import type { Text } from './text.js'

/*
 * What generated code calls to write. Each adds one write to the batch: a text, and then a value.
 */

/** A number has at most eleven characters, and a unit of room holds six. */
const COST_OF_NUMBER = 2
const NUMBER_BOUND = 2 ** 29

/** Escapes for HTML text. */
export function putEscaped(output: Output, text: Text, value: unknown): void {
  if (typeof value === 'string') putString(output, text, value, ESCAPED)
  else putOther(output, text, value, htmlText)
}

export function putAttribute(output: Output, text: Text, value: unknown): void {
  if (typeof value === 'string') putString(output, text, value, ESCAPED)
  else putOther(output, text, value, attribute)
}

function putOther(output: Output, text: Text, value: unknown, escaper: (value: unknown) => string): void {
  if (typeof value === 'number') putNumber(output, text, value)
  else putString(output, text, escaper(value), RAW)
}

/** As `putEscaped`, for an `escaper` that gives a string these `entities`. */
export function putWithEntities(
  output: Output,
  text: Text,
  value: unknown,
  escaper: (value: unknown) => string,
  entities: Entities,
): void {
  if (typeof value !== 'string') putOther(output, text, value, escaper)
  else if (record(output, text, value.length, stringEntry(value.length, entities))) output.joined += value
  else output.add(text, value, entities)
}

/** For a value that is escaped already. */
export function putRaw(output: Output, text: Text, value: string): void {
  putString(output, text, value, RAW)
}

export function putText(output: Output, text: Text): void {
  if (!record(output, text, 0, 0)) output.add(text, '')
}

/** It is kept small, since optimised code has room for only so many copies of it. */
function putString(output: Output, text: Text, value: string, kind: typeof ESCAPED | typeof RAW): void {
  const { length } = value
  if (record(output, text, length, (length << 4) | kind)) output.joined += value
  else output.add(text, value, kind === RAW ? undefined : ENTITIES.html)
}

/** Counts and prices are written digit by digit, which spares making a string. */
function putNumber(output: Output, text: Text, value: number): void {
  const isWhole = (value | 0) === value
  const units = isWhole ? value : Math.round(value * 100)
  const fits = value >= 0 && units < NUMBER_BOUND && (isWhole || units / 100 === value)
  if (!fits || !record(output, text, COST_OF_NUMBER, (units << 2) | (isWhole ? WHOLE : HUNDREDTHS)))
    putString(output, text, `${value}`, RAW)
}

function record(output: Output, text: Text, cost: number, value: number): boolean {
  const room = output.room - text.cost - cost
  if (room < 0) return false
  const { count } = output
  const { writes } = batch
  writes[count] = text.address
  writes[count + 1] = value
  output.room = room
  output.count = count + 2
  return true
}
