import { type EscaperName, TAKES_SCHEMES } from '../../runtime/escape/escapers.js'
import { type Escaping, NO_ESCAPING, type StepOf } from '../linking/steps.js'
import { literal } from './code.js'
import type { Module } from './module.js'
import type { Writer } from './writer.js'

/** Writes a value for its place. Without `escaping`, it is written as it is. A fault is blamed on the current site. */
export function writeValue(writer: Writer, code: string, escaping: Escaping | undefined): void {
  const { module } = writer
  const { escapers, guard, ownTriggers } = escaping ?? NO_ESCAPING
  const value = writer.whole(code)

  if (guard?.kind === 'name') {
    const site = module.constant(
      'tag',
      `{ ${Object.entries(guard.site)
        .map(([key, held]) => `${key}: ${literal(held)}`)
        .join(', ')} }`,
    )
    writer.print(through(module, `${writer.words()}.name.value(${value}, ${site})`, escapers))
  } else if (guard?.kind === 'line') writer.print(`${writer.words()}.line.value(${escaped(module, value, escapers)})`)
  else if (guard) {
    const held = writer.temporary()
    const text = `${module.use('urlText')}(${held} = ${value})`
    writer.print(
      `${writer.words()}.scheme.value(${text}, ${escaped(module, held, escapers)}, ${literal(guard.written)}, ${guard.allowsImages})`,
    )
  } else if (escapers.length === 0) writer.print(escaped(module, value, escapers))
  else writer.print(through(module, value, escapers.slice(0, -1), ownTriggers), escapers.at(-1))
}

/** As `writeValue`, except that what `safe` has marked is written as it is in a script, a style or a URL too. */
export function writeNative(writer: Writer, code: string, escaping: Escaping | undefined): void {
  const { module } = writer
  const isCode = escaping?.escapers.some((name) => /^(?:script|json|style)/.test(name))
  if (!escaping || escaping.guard || !(isCode || escaping.escapers.join() === 'checkedUrl,attribute')) {
    writeValue(writer, escaping?.guard?.kind === 'name' ? module.call('inTag', 'r', code) : code, escaping)
    return
  }
  const held = writer.temporary()
  // The HTML around the script or style still applies, as it does to the author's text there.
  const outer = escaping.escapers.filter((name) => name === 'attribute')
  const value = `(${held} = ${writer.whole(code)})`
  const isTrusted = isCode ? `${value} instanceof ${module.use('Trusted')}` : module.call('isTrustedUrl', value)
  writer.print(`(${isTrusted} ? ${escaped(module, held, outer)} : ${escaped(module, held, escaping.escapers)})`)
}

export function writeGuardedText(writer: Writer, { text, guard, ends }: StepOf<'guarded'>): void {
  writer.print(`${writer.words()}.${guard}.${ends ? 'end' : 'text'}(${literal(text)})`)
}

/** A function that escapes the text which an action returns beside its body. */
export function escaperFunction(module: Module, escaping: Escaping | undefined): string {
  if (escaping?.refusal) return `() => ${module.use('refuse')}(${literal(escaping.refusal)})`
  return `(part) => ${escaped(module, 'part', escaping?.escapers ?? [])}`
}

function escaped(module: Module, value: string, escapers: readonly EscaperName[]): string {
  return escapers.length === 0 ? `${module.use('toText')}(${value})` : through(module, value, escapers)
}

function through(
  module: Module,
  value: string,
  escapers: readonly EscaperName[],
  ownTriggers: readonly string[] = [],
): string {
  return escapers.reduce((code, name) => {
    if (TAKES_SCHEMES.has(name)) return module.call(name, code, 'r.settings.urlSchemes')
    const hasOwn = ownTriggers.length > 0 && (name === 'triggers' || name === 'triggerPart')
    return hasOwn ? module.call(name, code, module.constant('triggers', literal(ownTriggers))) : module.call(name, code)
  }, value)
}
