import type { Render } from '../../runtime/render.js'
import { edited } from '../../runtime/values/edits.js'
import type { Markup } from '../../runtime/values/markup.js'
import { adopted } from '../../runtime/values/safe-strings.js'
import { type BuiltinCall, builtin } from '../builtin.js'
import { textOrEmpty } from './conversions.js'

export function caseFilters() {
  return {
    capitalize: builtin({
      help: 'Puts the first character in upper case and the rest in lower case.',
      prepare: capitalize,
    }),
    lower: builtin({ help: 'Lower case.', apply: lower }),
    title: builtin({ help: 'Starts each word with a capital and lowers the rest.', prepare: title }),
    upper: builtin({ help: 'Upper case.', apply: upper }),
  }
}

function lower(value: unknown): string {
  return textOrEmpty('lower', value).toLowerCase()
}

function upper(value: unknown): string {
  return textOrEmpty('upper', value).toUpperCase()
}

const capitalize = (call: BuiltinCall) =>
  function (this: Render, value: unknown): string | Markup {
    return edited(this, call, adopted(value), capitalized(textOrEmpty('capitalize', value)))
  }

/** Only a space starts a word. */
const title = (call: BuiltinCall) =>
  function (this: Render, value: unknown): string | Markup {
    return edited(this, call, adopted(value), textOrEmpty('title', value).split(' ').map(capitalized).join(' '))
  }

function capitalized(text: string): string {
  const small = text.toLowerCase()
  return small.charAt(0).toUpperCase() + small.slice(1)
}
