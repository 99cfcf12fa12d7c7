import { attributesFrom } from '../../runtime/escape/attributes.js'
import { htmlText } from '../../runtime/escape/html.js'
import { scriptSafe } from '../../runtime/escape/script.js'
import type { Render } from '../../runtime/render.js'
import { Attributes, JsonText, Markup, Trusted } from '../../runtime/values/markup.js'
import { toText } from '../../runtime/values/values.js'
import { stripped } from './keep-markup.js'
import { withoutTags } from './tags.js'

const LINE_END = /\r\n?|\n/g

export function attrs(this: Render, value: unknown): Markup {
  return attributesFrom(value, this.settings.urlSchemes)
}

export function escapeOnce(value: unknown): Markup {
  return value instanceof Markup ? value : new Markup(htmlText(value))
}

export function markSafe(value: unknown): Markup {
  if (value instanceof Trusted || value instanceof Attributes) return value
  return new Trusted(value instanceof JsonText ? scriptSafe(value.toString()) : toText(value))
}

export function linebreaks(value: unknown): Markup {
  const paragraphs = htmlText(value)
    .replace(LINE_END, '\n')
    .split(/\n{2,}/)
  return new Markup(paragraphs.map((paragraph) => `<p>${paragraph.replaceAll('\n', '<br>')}</p>`).join('\n\n'))
}

export function linebreaksbr(value: unknown): Markup {
  return new Markup(htmlText(value).replace(LINE_END, '<br>'))
}

export function striptags(value: unknown): string | Markup {
  const text = withoutTags(toText(value))
  // Markup keeps its character references, and what is left of a tag must not open one.
  return value instanceof Markup ? stripped(text.replaceAll('<', '&lt;')) : text
}
