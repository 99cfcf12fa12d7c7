/** A template's text, under the name that errors show for it. */
export interface Source {
  readonly name: string
  readonly text: string
}

/** A stretch of a source, as UTF-16 offsets. */
export interface Span {
  readonly source: Source
  readonly start: number
  readonly end: number
}

/** A place in a template. Lines and columns count from 1, columns in code points. */
export interface Position {
  readonly file: string
  readonly line: number
  readonly column: number
}

const LINE_END = /\r\n|\r|\n/
const LINES_BEFORE = 2
const FRAME_WIDTH = 120

export function textOf({ source, start, end }: Span): string {
  return source.text.slice(start, end)
}

export function positionOf({ source, start }: Span): Position {
  const lines = source.text.slice(0, start).split(LINE_END)
  return { file: source.name, line: lines.length, column: codePoints(lines.at(-1) ?? '') + 1 }
}

/** The lines around a span, numbered, with carets under it. Long lines are cut to a window. */
export function frameOf({ source, start, end }: Span): string {
  const before = source.text.slice(0, start).split(LINE_END)
  const [rest = '', next] = source.text.slice(start).split(LINE_END, 2)
  const line = before.length
  const whole = before.pop() ?? ''
  const lead = whole.length > FRAME_WIDTH ? `…${whole.slice(-FRAME_WIDTH / 2)}` : whole
  const gutter = (mark: string, label: number | string) => `${mark} ${`${label}`.padStart(`${line + 1}`.length)} | `
  const clip = (text: string) => (text.length > FRAME_WIDTH ? `${text.slice(0, FRAME_WIDTH)}…` : text)

  const rows = before.slice(-LINES_BEFORE).map((text, i, all) => gutter(' ', line - all.length + i) + clip(text))
  const carets = '^'.repeat(Math.max(1, codePoints(clip(rest).slice(0, end - start))))
  rows.push(gutter('>', line) + lead + clip(rest), gutter(' ', '') + lead.replace(/[^\t]/gu, ' ') + carets)
  if (next) rows.push(gutter(' ', line + 1) + clip(next))
  return rows.map((row) => row.trimEnd()).join('\n')
}

function codePoints(text: string): number {
  let count = 0
  for (const _ of text) count++
  return count
}
