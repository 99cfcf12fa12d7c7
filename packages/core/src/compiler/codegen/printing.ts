import type { Treatment } from '../../runtime/escape/compatible/print.js'
import { type EscaperName, TAKES_SCHEMES } from '../../runtime/escape/escapers.js'
import type { NameSite } from '../../runtime/escape/name-guard.js'
import { type Escaping, type Guard, NO_ESCAPING } from '../escaping/escaping.js'
import type { StepOf } from '../linking/steps.js'
import { literal } from './code.js'
import type { Module } from './module.js'
import type { Writer } from './writer.js'

type Compatible = NonNullable<Escaping['compatible']>

/** Writes a value for its place. Without `escaping`, it is written as it is. A fault is blamed on the current site. */
export function writeValue(writer: Writer, code: string, given: Escaping | undefined): void {
  const { module } = writer
  const escaping = given ?? NO_ESCAPING
  const { escapers, compatible, guard, booleanAttribute, ownTriggers } = escaping
  const [escaper] = escapers
  const isPlain = escapers.length === 1 && !(compatible || guard || booleanAttribute || escaping.isInForeignText)
  if (isPlain && (escaper === 'htmlText' || escaper === 'attribute')) {
    writer.printWhole(code, escaper)
    return
  }
  const whole = writer.whole(code)
  const value = escaping.isInForeignText ? `r.notes.inForeignText(${whole})` : whole

  if (booleanAttribute) {
    const held = writer.temporary()
    const attribute = `${literal(booleanAttribute.before)} + ${escaped(module, held, escaping)} + ${literal(booleanAttribute.after)}`
    writer.print(`(${module.call('isOff', `${held} = ${value}`)} ? "" : ${attribute})`)
  } else if (guard) writer.print(guarded(writer, value, guard, escaping))
  else if (compatible) writeCompatible(writer, value, compatible)
  else if (escapers.length === 0) writer.print(escaped(module, value, escaping))
  else writer.print(through(module, value, escapers.slice(0, -1), ownTriggers), escapers.at(-1))
}

/** As `writeValue`, except that what `safe` has marked is written as it is in a script, a style or a URL too. */
export function writeTrustingSafe(writer: Writer, code: string, escaping: Escaping | undefined): void {
  const { module } = writer
  if (!escaping || escaping.guard || escaping.safeMeans === 'text') {
    writeValue(writer, escaping?.guard?.kind === 'name' ? module.call('inTag', 'r', code) : code, escaping)
    return
  }
  const held = writer.temporary()
  const value = `(${held} = ${writer.whole(code)})`
  const isTrusted =
    escaping.safeMeans === 'code' ? `${value} instanceof ${module.use('Trusted')}` : module.call('isTrustedUrl', value)
  // The HTML around the script or style still applies, as it does to the author's text there.
  const asWritten = module.call(escaping.escapers.includes('attribute') ? 'attribute' : 'toText', held)
  writer.print(`(${isTrusted} ? ${asWritten} : ${escaped(module, held, escaping)})`)
}

export function writeGuardedText(writer: Writer, { text, guard, ends }: StepOf<'guarded'>): void {
  writer.print(`${writer.words()}.${guard}.${ends ? 'end' : 'text'}(${literal(text)})`)
}

export function writeNote(writer: Writer, { note, site }: StepOf<'note'>): void {
  switch (note.kind) {
    case 'spelled-out':
      writer.line(`r.notes.spellOut(${writer.module.constant('strings', `new Set(${literal(note.strings)})`)});`)
      return
    case 'html-only':
      writer.blame(site)
      writer.line('r.notes.htmlOnly();')
      return
    case 'hold-tag':
      writer.line(`out = new ${writer.module.call('HeldTag', 'out', 'r.settings.limits.outputBytes')};`)
      return
    case 'release-tag':
      writer.line(`out = out.release(${note.keepsCase});`)
      return
    case 'enter-foreign':
      writer.line('r.notes.enterForeign();')
      return
    case 'leave-foreign':
      writer.line('r.notes.leaveForeign();')
  }
}

/** A function that escapes the text which an action returns beside its body. */
export function escaperFunction(module: Module, escaping: Escaping | undefined): string {
  if (escaping?.refusal) return `() => ${module.use('refuse')}(${literal(escaping.refusal)})`
  return `(part) => ${escaped(module, 'part', escaping ?? NO_ESCAPING)}`
}

/** The kernel writes the entities, unless something has to follow them. */
function writeCompatible(writer: Writer, value: string, compatible: Compatible): void {
  const { inner, outer, isRaw } = compatible.treatment
  const print = compatiblePrint(writer.module, compatible, false)
  if (isRaw || outer.length > 0) writer.print(`${print}.written(r, ${value})`)
  else {
    const checked = inner.length > 0 ? `${print}.checked(r, ${value})` : value
    writer.printEscaped(checked, `${print}.escape`, `${print}.entities`)
  }
}

/** The code for what a guard lets out when it is given this value. */
function guarded(writer: Writer, value: string, guard: Guard, escaping: Escaping): string {
  const { module } = writer
  const words = writer.words()
  const print = escaping.compatible && compatiblePrint(module, escaping.compatible, true)
  switch (guard.kind) {
    case 'name':
      return through(module, `${words}.name.value(${value}, ${nameSite(module, guard.site)})`, escaping.escapers)
    case 'tag':
      return guard.site
        ? `${words}.tag.value(r, ${value}, ${nameSite(module, guard.site)}, ${print})`
        : `${words}.tag.raw(${module.call('toText', value)})`
    case 'pair':
      return `${words}.tag.pair(r, ${literal(guard.opening)}, ${value}, ${print})`
    case 'line':
      return `${words}.line.value(${escaped(module, value, escaping)})`
    case 'scheme': {
      const start = `${literal(guard.written)}, ${guard.allowsImages}`
      if (print) return `${words}.scheme.compatible(r, ${value}, ${print}, ${start})`
      const held = writer.temporary()
      const text = module.call('urlText', `${held} = ${value}`)
      return `${words}.scheme.value(${text}, ${escaped(module, held, escaping)}, ${start})`
    }
  }
}

function nameSite(module: Module, site: NameSite): string {
  return module.constant('tag', record(site))
}

/** Prints that check nothing never warn, and so share one constant. */
function compatiblePrint(module: Module, { treatment, site }: Compatible, isGuarded: boolean): string {
  const mayWarn = !treatment.isRaw && (isGuarded || treatment.inner.length + treatment.outer.length > 0)
  const operands = [module.constant('treatment', record(treatment)), ...(mayWarn ? [module.warn(site)] : [])]
  return module.constant('print', `new ${module.call('CompatiblePrint', ...operands)}`)
}

function record(fields: NameSite | Treatment): string {
  const entries = Object.entries(fields).map(([key, held]) => `${key}: ${literal(held)}`)
  return `{ ${entries.join(', ')} }`
}

/** The code for a value as a string that is ready to write. */
function escaped(module: Module, value: string, { escapers, compatible }: Escaping): string {
  if (compatible) return `${compatiblePrint(module, compatible, false)}.written(r, ${value})`
  return escapers.length === 0 ? module.call('toText', value) : through(module, value, escapers)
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
