import type { TemplateError } from '#core'
import {
  type Catalog,
  type Dialect,
  dialectOf,
  positionOf,
  type Site,
  type Source,
  type Steps,
  type TemplateFile,
  textOf,
} from '#internal'
import { warningAt } from '../codes.js'
import { type Closer, closersInHtml, closersInText, looksStray } from './delimiters.js'
import { elementOf, type Mismatch, nestingOf } from './elements.js'
import { Outline, type PlacedPiece } from './outline.js'

const VERBATIM_TAG = /^\{[>%]-?\s*verbatim\b/

/** The faults in the text of a linked page: stray delimiters, and elements that do not nest. */
export function markupWarnings(catalog: Catalog, file: TemplateFile, steps: Steps): TemplateError[] {
  const isHtml = file.autoescape && file.language === 'html'
  if (!isHtml && !/\.txt(?:\.\w+)?$/.test(file.source.name)) return []
  const outlines = [new Outline(steps)]
  for (const { detachedBodies } of outlines) outlines.push(...detachedBodies.map((body) => new Outline(body)))
  const strays = outlines.flatMap((outline) =>
    (isHtml ? closersInHtml(outline) : closersInText(outline.text)).flatMap((one) => stray(catalog, outline, one)),
  )
  return isHtml ? [...strays, ...nestingWarnings(catalog, outlines)] : strays
}

function nestingWarnings(catalog: Catalog, outlines: readonly Outline[]): TemplateError[] {
  const nestings = outlines.map((outline) => ({ outline, ...nestingOf(outline) }))
  return nestings.flatMap(({ outline, mismatches }) => {
    // A captured block may be printed anywhere, so nothing is known of an element that one leaves unbalanced.
    const isLoose = (tag: PlacedPiece) =>
      nestings.slice(1).some((other) => other.outline !== outline && other.unbalanced.includes(elementOf(tag)))
    return mismatches.flatMap((one) => (isLoose(one.open) || isLoose(one.end) ? [] : mismatch(catalog, outline, one)))
  })
}

function mismatch(catalog: Catalog, outline: Outline, { open, end, closes }: Mismatch): TemplateError[] {
  const [opened, ended] = [open, end].map(({ at, html, name }) =>
    siteOf(catalog, outline, at, html.slice(0, name.length + 1)),
  )
  if (!opened || !ended) return []
  const where = ({ span }: Site) =>
    `line ${positionOf(span).line}${opened.span.source === ended.span.source ? '' : ` of ${span.source.name}`}`
  const [start, stop] = [`<${open.name}>`, `<${end.name}>`]
  if (closes)
    return [warningAt(opened, 'unclosed-element', `this ${start} is still open at the ${stop} on ${where(ended)}`)]
  return [warningAt(ended, 'stray-end-tag', `this ${stop} does not close the ${start} on ${where(opened)}`)]
}

function stray(catalog: Catalog, outline: Outline, { at, text }: Closer): TemplateError[] {
  const site = siteOf(catalog, outline, at, text)
  if (!site || !looksStray(site.span)) return []
  const { source, start } = site.span
  const { syntax, spelling } = dialectOf(source.name, catalog.settings)
  const opener = [spelling.print, spelling.action].find(([, close]) => close === text)?.[0]
  // A Nunjucks app may have chosen other delimiters, in order to leave these to the browser.
  if (opener === undefined || syntax === 'nunjucks') return []
  const tag = tokensOf(catalog, source).findLast((token) => token.kind !== 'text' && token.span.end <= start)
  if (tag && tag.kind !== 'text' && VERBATIM_TAG.test(textOf(tag.span))) return []
  return [warningAt(site, 'stray-delimiter', `no "${opener}" opens this "${text}", so the page shows it`)]
}

/** Finds `written`, at an offset of the outline, in its template. Comments shift the offsets, so it counts occurrences. */
function siteOf(catalog: Catalog, outline: Outline, offset: number, written: string): Site | undefined {
  const origin = outline.originOf(offset)
  if (!origin) return undefined
  const { span, via } = origin.site
  const { source } = span
  const starts = tokensOf(catalog, source).flatMap((token) =>
    token.kind === 'text' && token.start >= span.start && token.end <= span.end
      ? offsetsOf(written, source.text.slice(token.start, token.end)).map((index) => token.start + index)
      : [],
  )
  const start = starts[offsetsOf(written, origin.before).length]
  return start === undefined ? undefined : { span: { source, start, end: start + written.length }, via }
}

function offsetsOf(part: string, text: string): number[] {
  const offsets: number[] = []
  for (let at = text.indexOf(part); at !== -1; at = text.indexOf(part, at + part.length)) offsets.push(at)
  return offsets
}

function tokensOf({ parseSettings }: Catalog, source: Source): ReturnType<Dialect['tokens']> {
  return dialectOf(source.name, parseSettings).tokens(source, parseSettings)
}
