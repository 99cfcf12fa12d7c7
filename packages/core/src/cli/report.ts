import { styleText } from 'node:util'
import type { Finding } from './check.js'

type Style = Parameters<typeof styleText>[0]

/** A finding as a person reads it: the message, the source around it, and how its file was reached. */
export function formatFinding({ severity, error }: Finding, stream: NodeJS.WriteStream, folder = ''): string {
  const colours = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
  const paint = (style: Style, text: string) => (colours ? styleText(style, text, { validateStream: false }) : text)
  const tone = severity === 'error' ? 'red' : 'yellow'
  const place = paint('bold', `${folder}${error.file}:${error.line}:${error.column}:`)
  const frame = error.frame.replace(/(?<=^ +\|\s+)\^+$/m, (carets) => paint(tone, carets))
  const chain = error.includeStack
    .slice(0, 10)
    .map(({ file, line, column }) => paint('dim', `  from ${folder}${file}:${line}:${column}`))
  const heading = `${place} ${paint(tone, `${severity}:`)} ${error.origin.reason} ${paint('dim', `[${error.code}]`)}`
  return `${[heading, frame, ...chain].filter(Boolean).join('\n')}\n\n`
}

export function findingAsJson({ severity, error }: Finding): object {
  const { code, file, line, column, frame, includeStack } = error
  return { severity, code, file, line, column, message: error.origin.reason, frame, includeStack }
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}
