import { attributesFrom } from '../../runtime/escape/attributes.js'
import { htmlText } from '../../runtime/escape/html.js'
import { replaceEach } from '../../runtime/escape/replace-each.js'
import { scriptSafe } from '../../runtime/escape/script.js'
import type { Render } from '../../runtime/render.js'
import { stripped } from '../../runtime/values/edits.js'
import { changeText } from '../../runtime/values/html-pieces.js'
import { Attributes, JsonText, Markup, Trusted } from '../../runtime/values/markup.js'
import { checkLength } from '../../runtime/values/sizes.js'
import { toText } from '../../runtime/values/values.js'
import { modifier } from '../builtin.js'
import type { Html, Like, Nothing } from '../kinds.js'
import { withoutTags } from './tags.js'

const LINE_END = /\r\n?|\n/g

export function htmlModifiers() {
  return {
    attrs: modifier<(value: object | Nothing) => Html>({
      help: 'Turns an object into attributes, for use inside a tag.',
      readsWhole: true,
      apply: attrs,
    }),
    escape: modifier<(value: unknown) => Html>({
      help: 'Escapes text for HTML and gives markup.',
      apply: escapeOnce,
    }),
    linebreaks: modifier<(value: unknown) => Html>({
      help: 'Escapes text, and makes paragraphs and `<br>` of its line ends.',
      apply: linebreaks,
    }),
    linebreaksbr: modifier<(value: unknown) => Html>({
      help: 'Escapes text, and makes a `<br>` of each line end.',
      apply: linebreaksbr,
    }),
    safe: modifier<(value: unknown) => Html>({
      help: 'Marks a value as markup, so that it is not escaped. Never use it on text from a visitor.',
      apply: markSafe,
    }),
    striptags: modifier<<Value>(value: Value) => Like<Value>>({
      help: 'Removes tags and comments. It is not a sanitizer.',
      apply: striptags,
    }),
  }
}

function attrs(this: Render, value: unknown): Markup {
  const attributes = attributesFrom(value, this.settings)
  checkLength(this, 'attrs', attributes.toString().length)
  return attributes
}

function escapeOnce(value: unknown): Markup {
  return value instanceof Markup ? value : new Markup(htmlText(value))
}

export function markSafe(value: unknown): Markup {
  if (value instanceof Trusted || value instanceof Attributes) return value
  return new Trusted(value instanceof JsonText ? scriptSafe(value.toString()) : toText(value))
}

function linebreaks(value: unknown): Markup {
  const withBreaks = (text: string) =>
    replaceEach(
      replaceEach(text, /\r\n?/g, () => '\n'),
      /\n+/g,
      (ends) => (ends.length > 1 ? '</p>\n\n<p>' : '<br>'),
    )
  return new Markup(`<p>${changeText(htmlText(value), withBreaks)}</p>`)
}

function linebreaksbr(value: unknown): Markup {
  return new Markup(changeText(htmlText(value), (text) => replaceEach(text, LINE_END, () => '<br>')))
}

function striptags(value: unknown): string | Markup {
  const text = withoutTags(toText(value))
  // Markup keeps its character references, and what is left of a tag must not open one.
  return value instanceof Markup ? stripped(replaceEach(text, /</g, () => '&lt;')) : text
}
