import path from 'node:path'
import { styleText } from 'node:util'
import type { Finding } from '#check'
import type { Position } from '#core'
import { type Catalog, isFile } from '#internal'

type Style = Parameters<typeof styleText>[0]

/** How many of the tags that led to a file are shown. */
const LONGEST_CHAIN = 10

/** A finding as a person reads it: the message, the source around it, and how its file was reached. */
function formatFinding({ severity, error }: Finding, stream: NodeJS.WriteStream, roots: readonly string[]): string {
  const colours = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
  const paint = (style: Style, text: string) => (colours ? styleText(style, text, { validateStream: false }) : text)
  const tone = severity === 'error' ? 'red' : 'yellow'
  const placeOf = ({ file, line, column }: Position) => `${pathOf(file, roots)}:${line}:${column}`
  const place = paint('bold', `${placeOf(error)}:`)
  const frame = error.frame.replace(/(?<=^ +\|\s+)\^+$/m, (carets) => paint(tone, carets))
  const chain = error.includeStack
    .slice(0, LONGEST_CHAIN)
    .map((position) => paint('dim', `  from ${placeOf(position)}`))
  const heading = `${place} ${paint(tone, `${severity}:`)} ${error.reason} ${paint('dim', `[${error.code}]`)}`
  return `${[heading, frame, ...chain].filter(Boolean).join('\n')}\n\n`
}

export function findingAsJson({ severity, error }: Finding, roots: readonly string[]): object {
  const placeOf = ({ file, line, column }: Position) => ({ file, path: pathOf(file, roots), line, column })
  const { code, frame, includeStack } = error
  return {
    severity,
    code,
    ...placeOf(error),
    message: error.reason,
    frame,
    includeStack: includeStack.map(placeOf),
  }
}

/** A path that a terminal or an editor can open: from the working folder where it lies below that, or else absolute. */
function pathOf(name: string, roots: readonly string[]): string {
  const file = roots.map((root) => path.join(root, name)).find(isFile)
  if (file === undefined) return name
  const relative = path.relative('', file)
  return relative.startsWith(`..${path.sep}`) ? file : relative
}

/** Prints the findings, and gives whether all of them are warnings. */
export function show(findings: readonly Finding[], stream: NodeJS.WriteStream, catalog: Catalog): boolean {
  for (const finding of findings) stream.write(formatFinding(finding, stream, catalog.settings.roots))
  return findings.every(({ severity }) => severity === 'warning')
}
