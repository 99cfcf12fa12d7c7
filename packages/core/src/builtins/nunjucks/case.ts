import type { Markup } from '../../runtime/values/markup.js'
import { asSafeAs, textOrEmpty } from './conversions.js'

export function lower(value: unknown): string {
  return textOrEmpty('lower', value).toLowerCase()
}

export function upper(value: unknown): string {
  return textOrEmpty('upper', value).toUpperCase()
}

export function capitalize(value: unknown): string | Markup {
  return asSafeAs(value, capitalized(textOrEmpty('capitalize', value)))
}

/** Only a space starts a word. */
export function title(value: unknown): string | Markup {
  return asSafeAs(value, textOrEmpty('title', value).split(' ').map(capitalized).join(' '))
}

function capitalized(text: string): string {
  const small = text.toLowerCase()
  return small.charAt(0).toUpperCase() + small.slice(1)
}
