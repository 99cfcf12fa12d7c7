import type { Doc, Options } from 'prettier'
import { printer } from 'prettier/doc'
import { advanceScript, advanceStyle, scriptStart, styleStart, textOf } from '#internal'
import { markupPrints } from './bodies.js'
import type { Piece, StartTag } from './pieces.js'
import { Placeholders } from './placeholders.js'
import type { TagPrinter } from './tags.js'
import type { Template } from './template.js'

/** Gives nothing for a text that the parser refuses. */
export type TextToDoc = (text: string, options: Options) => Promise<Doc | undefined>

type CodeParser = 'babel' | 'json' | 'css'

const JAVASCRIPT = /^(?:|module|(?:text|application)\/(?:java|ecma)script)$/
const JSON_TYPE = /^(?:importmap|speculationrules|application\/(?:[\w.-]+\+)?json)$/

/** The content of a `<script>` or a `<style>`, or nothing if formatting it cannot be shown to be safe. */
export async function printCode(
  template: Template,
  [element, { start, end }]: readonly [StartTag, Piece],
  tags: TagPrinter,
  textToDoc: TextToDoc,
): Promise<Doc | undefined> {
  const parser = parserFor(template, element)
  const prints = template.tagsIn(start, end)
  if (!parser || prints.some((tag) => tag.kind !== 'print' || tag.trimsBefore || tag.trimsAfter)) return undefined
  if (prints.length > 0 && template.tags.some(({ name }) => name === 'autoescape')) return undefined
  const markup = markupPrints(template)
  const { text } = template.source
  const placeholders = new Placeholders(text)
  const words: string[] = []
  let code = ''
  let at = start
  for (const { span, content } of prints) {
    code += text.slice(at, span.start)
    const mode = modeAfter(code, parser)
    // Such a print may be any code, and not only one value.
    if (mode === 'code' && (markup.has(span.start) || /\bsafe\b/.test(textOf(content)))) return undefined
    // Prettier picks the quotes that need fewer escapes, so enough of the other kind make it keep these.
    const quotes = (mode === '"' ? "'" : mode === "'" ? '"' : '').repeat(text.slice(start, end).split('\\').length + 1)
    const print = tags.stretch(span.start, span.end)
    words.push(parser === 'json' && mode === 'code' ? placeholders.string(print) : placeholders.word(print, quotes))
    code += words.at(-1)
    at = span.end
  }
  code += text.slice(at, end)
  const doc = await textToDoc(code, { parser, quoteProps: 'preserve', __embeddedInHtml: true })
  if (doc === undefined) return undefined
  const { formatted } = printer.printDocToString(doc, { printWidth: 80, tabWidth: 2 })
  const staysPut = (word: string) => {
    const before = surroundings(code, word, parser)
    return before !== undefined && before === surroundings(formatted, word, parser)
  }
  return words.every(staysPut) ? placeholders.fill(doc) : undefined
}

function parserFor({ masked }: Template, { name, attributes }: StartTag): CodeParser | undefined {
  const written = attributes.map(({ start, end }) => masked.slice(start, end).toLowerCase())
  if (written.some((attribute) => /^(?:lang|integrity)\b|\0.*\btype\s*=/s.test(attribute))) return undefined
  const type = written.find((attribute) => /^type\s*=/.test(attribute))?.replace(/^type\s*=|["'\s]/g, '') ?? ''
  if (name === 'style') return type === '' || type === 'text/css' ? 'css' : undefined
  return JAVASCRIPT.test(type) ? 'babel' : JSON_TYPE.test(type) ? 'json' : undefined
}

/** Whether a value after this code is in a string, a comment or the code itself, as the compiler sees it. */
function modeAfter(code: string, parser: CodeParser): string {
  const text = `${code}x`
  return (parser === 'css' ? advanceStyle(styleStart(false), text) : advanceScript(scriptStart('javascript'), text))
    .mode
}

/** What decides how a print is escaped and read: its place, the code on each side, and whether that touches it. */
function surroundings(code: string, word: string, parser: CodeParser): string | undefined {
  const [before, after, ...more] = code.split(word)
  if (before === undefined || after === undefined || more.length > 0) return undefined
  const mode = modeAfter(before, parser)
  if (mode !== 'code') return mode
  const [touchesBefore, touchesAfter] = parser === 'css' ? [/[\w.#@+-]$/, /^[\w.#%(+-]/] : [/[\w$]$/, /^[\w$]/]
  const previous = before.trimEnd().at(-1) ?? ';'
  // Here it is a statement or a declaration of its own, which Prettier would end for it.
  if (/[;{}]/.test(previous) && !/^[\w-]*\s*[:.(=[{]/.test(after)) return undefined
  // Prettier adds and drops separators, and ends a statement where only its line did.
  const next = /^[ \t]*(?:\n|;|$)|^[\s,;]*[)\]}]/.test(after) ? '' : after.trimStart().charAt(0)
  return [previous, next, touchesBefore.test(before), touchesAfter.test(after)].join(' ').toLowerCase()
}
