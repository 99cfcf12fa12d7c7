import type { Doc, RequiredOptions } from 'prettier'
import { printer } from 'prettier/doc'
import type { Source } from '#internal'
import { nonHtmlBodies } from './bodies.js'
import { printCode, type TextToDoc } from './code.js'
import { differences } from './differences.js'
import { gapsOf } from './gaps.js'
import { ignoredStretches, piecesIn } from './ignored.js'
import { Layout, type Plan } from './layout.js'
import { meaningOf } from './meaning.js'
import { type Outline, outlineOf, wholeRanges } from './outline.js'
import { Repairs } from './repairs.js'
import { TagPrinter } from './tags.js'
import { type Language, readTemplate, reread, type Template } from './template.js'
import { destinationsOf, type Uses, usesIn } from './uses.js'

export interface Settings extends Language {
  readonly style: Pick<RequiredOptions, 'printWidth' | 'tabWidth' | 'useTabs' | 'singleQuote' | 'bracketSpacing'>
  /** The values that the engine's `trimBlocks` may have. */
  readonly trimBlocks: readonly boolean[]
  /** Whether a style sheet may have made any element inline. */
  readonly isStrict: boolean
  readonly formatsCode: boolean
  /** What the templates around this one show. */
  readonly neighbours: readonly Uses[]
}

const MOST_PASSES = 5
const MOST_ATTEMPTS = 12

/** Spaces the tags, and changes none of the text. */
export function tidy(source: Source, settings: Settings): string {
  const template = readTemplate(source, settings)
  const text = tagPrinter(template, outlineOf(template), settings).stretch(0, source.text.length)
  const after = reread(source, text, settings)
  const textOf = (one: Template) => settings.trimBlocks.map((trims) => one.shown(0, one.masked.length, trims)).join()
  const isSame = after && meaningOf(after.body) === meaningOf(template.body) && textOf(after) === textOf(template)
  return isSame ? text : source.text
}

/** A layout depends on the line ends that it is given, so it is made again until it stays as it is. */
export async function format(source: Source, settings: Settings, textToDoc: TextToDoc): Promise<string> {
  let { text } = source
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const next = (await layOut({ ...source, text }, settings, textToDoc)) ?? tidy({ ...source, text }, settings)
    if (next === text) return text
    text = next
  }
  return tidy(source, settings)
}

function tagPrinter(template: Template, outline: Outline | undefined, settings: Settings): TagPrinter {
  const ignored = ignoredStretches(template, outline).flatMap((stretch) => template.tagsIn(...stretch))
  return new TagPrinter(template, settings, settings.style, new Set(ignored))
}

/** Lays a page out and checks the result. Wherever the page would change, the next attempt leaves more as it was. */
async function layOut(source: Source, settings: Settings, textToDoc: TextToDoc): Promise<string | undefined> {
  const template = readTemplate(source, settings)
  const outline = outlineOf(template)
  if (!outline || outline.pieces.length === 0) return undefined
  const nonHtml = nonHtmlBodies(outline, destinationsOf([usesIn(template, outline), ...settings.neighbours]))
  if (!nonHtml) return undefined
  const tags = tagPrinter(template, outline, settings)
  const ignored = ignoredStretches(template, outline).map((stretch) => piecesIn(outline, stretch))
  const ranges = [...outline.exact, ...outline.unsafe, ...nonHtml, ...ignored]

  const code = new Map<number, Doc>()
  for (const [index, piece] of outline.pieces.entries()) {
    const element = outline.pieces[index - 1]
    if (piece.kind !== 'raw' || element?.kind !== 'start' || !['script', 'style'].includes(element.name)) continue
    const printed = () => (settings.formatsCode ? printCode(template, [element, piece], tags, textToDoc) : undefined)
    const doc = piece.start === piece.end ? '' : await printed()
    if (doc === undefined) ranges.push([index - 1, index + 1])
    else code.set(index, doc)
  }

  const gaps = gapsOf(outline, settings.isStrict)
  const repairs = new Repairs(outline.pieces)
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const kept = wholeRanges(ranges, outline)
    const plan: Plan = { outline, gaps, tags, kept, repairs, code, textToDoc }
    const layout = new Layout(plan)
    const text = printer.printDocToString(await layout.file(), settings.style).formatted
    ranges.push(...layout.refused)
    if (layout.refused.length > 0) continue
    const after = reread(source, text, settings)
    const found = after && differences(plan, after, settings.trimBlocks)
    if (!found) return undefined
    if (found.piece !== undefined) ranges.push([found.piece, found.piece])
    else if (found.gaps.length === 0) return text
    ranges.push(...found.gaps.flatMap((change) => repairs.mend(change)))
  }
  return undefined
}
