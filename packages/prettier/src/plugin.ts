import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import type { Doc, Options, Parser, ParserOptions, Printer } from 'prettier'
import { utils } from 'prettier/doc'
import { decode, type Source, syntaxNamedBy, TemplateError } from '#internal'
import type { TextToDoc } from './code.js'
import { format, type Settings, tidy } from './format.js'
import { neighboursOf } from './neighbours.js'
import { isTextPage } from './pages.js'
import { type Language, readTemplate } from './template.js'

interface File {
  readonly source: Source
  readonly settings: Settings
  readonly kind: 'html' | 'text' | 'nunjucks'
}

export function parserFor(syntax: Language['syntax']): Parser<File> {
  return {
    astFormat: 'strana',
    locStart: () => 0,
    locEnd: ({ source }) => source.text.length,
    hasPragma: (text) => /^\s*\{#-?\s*@(?:format|prettier)\b/.test(text),
    hasIgnorePragma: (text) => /^\s*\{#-?\s*@no(?:format|prettier)\b/.test(text),
    parse(text, options) {
      try {
        return read(text, syntax, options)
      } catch (error) {
        throw error instanceof TemplateError ? forPrettier(error) : error
      }
    },
  }
}

export const printer: Printer<File> = {
  getVisitorKeys: () => [],
  embed: ({ node }) => {
    const { source, settings, kind } = node as File
    if (kind !== 'html') return null
    return async (textToDoc) => utils.replaceEndOfLine(await format(source, settings, memoized(textToDoc, settings)))
  },
  print: ({ node: { source, settings, kind } }) =>
    utils.replaceEndOfLine(kind === 'nunjucks' ? source.text : tidy(source, settings)),
}

/**
 * Reads a file and its settings. It changes two of the `options`, since a plugin has no other way to set them
 * for one file.
 */
function read(text: string, syntax: Language['syntax'], options: ParserOptions<File>): File {
  // For a block of code in Markdown, the path is that of the page around it.
  const file = options.parentParser ? undefined : options.filepath
  const name = path.basename(file ?? 'template')
  const { printWidth, tabWidth, useTabs, singleQuote, bracketSpacing, stranaTrimBlocks, stranaActions } = options
  const kind = syntaxNamedBy(name) === 'nunjucks' ? 'nunjucks' : isTextPage({ name, text }) ? 'text' : 'html'
  const language = { syntax, libraryActions: (stranaActions as string[] | undefined) ?? [] }
  const settings: Settings = {
    ...language,
    neighbours: file !== undefined && kind === 'html' ? neighboursOf(file, language) : [],
    style: { printWidth, tabWidth, useTabs, singleQuote, bracketSpacing },
    trimBlocks: typeof stranaTrimBlocks === 'boolean' ? [stranaTrimBlocks] : [false, true],
    isStrict: options.htmlWhitespaceSensitivity === 'strict',
    formatsCode: options.embeddedLanguageFormatting !== 'off',
  }
  // Only an embedding printer can call Prettier's others.
  options.embeddedLanguageFormatting = 'auto'

  const isGarbled = /[\0\ufffd]/.test(text)
  const saved =
    file !== undefined && (kind !== 'html' || isGarbled) && existsSync(file) ? readFileSync(file) : undefined
  // Prettier reads any file as UTF-8, and would write back what it made of another encoding.
  if (isGarbled && saved) decode(name, saved)
  if (text.includes('\0')) {
    const span = { source: { name, text }, start: 0, end: 1 }
    throw new TemplateError('encoding', 'Prettier cannot read this encoding; save the file as UTF-8', span)
  }
  const source = { name, text: saved && kind !== 'html' ? withLineEndsOf(saved.toString(), text) : text }
  if (saved && kind !== 'html') options.endOfLine = 'lf'
  if (kind !== 'nunjucks') readTemplate(source, settings)
  return { source, settings, kind }
}

/** Prettier makes every line end an LF before a plugin sees it, but in a text page they are part of the output. */
function withLineEndsOf(saved: string, text: string): string {
  const ends = saved.match(/\r\n?|\n/g) ?? []
  const isSaved = saved.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n') === text
  let line = 0
  return text.replace(/\n/g, () => ends[isSaved ? line++ : 0] ?? '\n')
}

function forPrettier(error: TemplateError): SyntaxError {
  const { reason, line, column } = error
  return Object.assign(new SyntaxError(`${reason} (${line}:${column})`, { cause: error }), {
    loc: { start: { line, column } },
  })
}

/** Keeps the results of `textToDoc`, since most bodies are the same from one attempt at a layout to the next. */
function memoized(textToDoc: (text: string, options: Options) => Promise<Doc>, { isStrict }: Settings): TextToDoc {
  const docs = new Map<string, Promise<Doc | undefined>>()
  // With embedding off, Prettier leaves the values of attributes and the strings in scripts alone.
  const fixed = { embeddedLanguageFormatting: 'off', htmlWhitespaceSensitivity: isStrict ? 'strict' : 'css' } as const
  return (text, options) => {
    const key = `${options.parser} ${text}`
    const doc = docs.get(key) ?? textToDoc(text, { ...options, ...fixed }).catch(() => undefined)
    docs.set(key, doc)
    return doc
  }
}
