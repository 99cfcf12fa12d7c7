import { Fault, quote } from '../errors/errors.js'
import { isDate } from '../realms.js'
import { renderedAttributes } from './escape/rendered-attributes.js'
import type { Render } from './render.js'
import { Attributes, Markup, Trusted, WrittenUrl } from './values/markup.js'
import { adopted } from './values/safe-strings.js'

/** A value as JavaScript prints it. */
export function printable(value: unknown): unknown {
  if (typeof value !== 'object') return value
  if (Array.isArray(value)) return value.some((item) => isDate(item)) ? value.map(printable) : value
  return isDate(value) ? String(value) : adopted(value)
}

/** A value for a place inside a tag. There a macro's result that went through a filter or a variable is attributes. */
export function inTag({ settings }: Render, value: unknown): unknown {
  if (!(value instanceof Markup) || value instanceof Trusted || value instanceof Attributes) return value
  const html = value.toString()
  return (/[\s=]/.test(html) && renderedAttributes(html, settings)) || value
}

export function isTrustedUrl(value: unknown): boolean {
  return value instanceof Trusted || value instanceof WrittenUrl
}

/** A path that leads to nothing is an error only where `strict` was asked for. */
export function printedPath({ settings }: Render, value: unknown, written: string): unknown {
  if (value === undefined && settings.strictByChoice) {
    throw new Fault('no-such-variable', `${quote(written)} is missing; if it may be, put "| default('')" after it`)
  }
  return printable(value)
}

export function printedValue(value: unknown): unknown {
  if (value === undefined || value === null)
    throw new Fault('no-such-variable', 'attempted to output null or undefined value')
  return printable(value)
}
