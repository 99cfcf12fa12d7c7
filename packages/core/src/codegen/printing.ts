import type { Site } from '../errors.js'
import type { Escaping, StepOf } from '../linking/steps.js'
import type { EscaperName } from '../runtime/escape/escapers.js'
import { literal } from './code.js'
import type { Module } from './module.js'
import type { Writer } from './writer.js'

/** Writes a value for its place. Without `escaping`, it is written as it is. */
export function writeValue(writer: Writer, value: string, escaping: Escaping | undefined, site: Site): void {
  const { module, form } = writer
  const { escapers, guard } = escaping ?? { escapers: [] as EscaperName[], guard: undefined }
  const held = writer.temporary()
  const evaluated = `(${held} = ${writer.whole(value)}, ${writer.at(site)}, ${held})`

  if (guard?.kind === 'name') {
    writer.line(form.print(`r.name.value(${evaluated}, ${module.constant('starts', literal(guard.starts))})`))
  } else if (guard) {
    const text = `${module.use('urlText')}(${evaluated})`
    writer.line(form.print(`r.scheme.value(${text}, ${escaped(module, held, escapers)}, ${literal(guard.written)})`))
  } else if (escapers.length === 0) writer.line(form.print(escaped(module, evaluated, escapers)))
  else writer.line(form.print(through(module, evaluated, escapers.slice(0, -1)), escapers.at(-1)))
}

export function writeGuardedText(writer: Writer, { text, guard, ends }: StepOf<'guarded'>): void {
  writer.line(writer.form.print(`r.${guard}.${ends ? 'end' : 'text'}(${literal(text)})`))
}

/** A function that escapes the text which an action returns beside its body. */
export function escaperFunction(module: Module, escaping: Escaping | undefined): string {
  if (escaping?.refusal) return `() => ${module.use('refuse')}(${literal(escaping.refusal)})`
  return `(part) => ${escaped(module, 'part', escaping?.escapers ?? [])}`
}

function escaped(module: Module, value: string, escapers: readonly EscaperName[]): string {
  return escapers.length === 0 ? `${module.use('toText')}(${value})` : through(module, value, escapers)
}

function through(module: Module, value: string, escapers: readonly EscaperName[]): string {
  return escapers.reduce((code, name) => {
    const schemes = name === 'checkedUrl' || name === 'checkedUrlList' ? ', r.settings.urlSchemes' : ''
    return `${module.use(name)}(${code}${schemes})`
  }, value)
}
