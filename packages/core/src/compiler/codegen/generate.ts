import { startOf } from '../../errors/errors.js'
import type { Source } from '../../errors/source.js'
import type { FormName, Program, Traits } from '../../runtime/program.js'
import type { Step, StepOf, Steps } from '../linking/steps.js'
import { usageOf } from '../linking/usage.js'
import { writeAction, writeCall, writeExtend, writePage } from './calls.js'
import { literal } from './code.js'
import { writeDo, writeFor, writeIf, writeSet } from './control.js'
import type { ExpressionSettings } from './expressions.js'
import { Frame } from './frame.js'
import { Module } from './module.js'
import { writeGuardedText, writeValue } from './printing.js'
import { type ContextRef, Scope } from './scope.js'
import { Writer } from './writer.js'

export function generate(
  steps: Steps,
  source: Source,
  form: FormName,
  settings: ExpressionSettings,
): Omit<Program<string>, keyof Traits> {
  const module = new Module()
  const writer = new Writer(module, form)
  const prologue = writer.section()

  /** A context that stays as it is for the whole render. */
  const fixed = (code: string): ContextRef => {
    let name: string | undefined
    const nearest = () => {
      if (name === undefined) {
        name = module.name('data')
        prologue.line(`const ${name} = ${code}.nearest;`)
      }
      return name
    }
    return { code, nearest }
  }
  const contexts = { request: fixed('r.root'), globals: { code: 'r.globals', nearest: undefined } }
  const given = new Scope(module, {
    outer: undefined,
    context: fixed('context'),
    isDynamic: true,
    file: undefined,
    isLoop: false,
    declarations: prologue,
  })
  const start = startOf(source)
  const frame = new Frame({ settings, contexts, writeSteps }, writer, given).enter(steps, start, [], { sees: 'caller' })
  // A `set` updates an argument of a file that is called just as it does one of a file that is copied in.
  for (const name of frame.scope.shape.isDynamic ? [] : usageOf(steps).assigned) {
    writer.line(`${frame.scope.declare(name).id} = context.argument(${literal(name)});`)
  }
  frame.write(steps)
  return { code: module.source(writer.finish(['r', 'context', 'out', 'depth'], start)), sites: module.sites }
}

type StepWriters = { [Kind in Step['kind']]: (frame: Frame, step: StepOf<Kind>) => void }

const WRITERS: StepWriters = {
  text: ({ writer }, { text }) => writer.text(text),
  guarded: ({ writer }, step) => writeGuardedText(writer, step),
  print(frame, { value, escaping, site }) {
    writeValue(frame.writer, frame.expressions(site).printed(value), escaping)
  },
  if: writeIf,
  for: writeFor,
  do: writeDo,
  break: ({ writer }) => writer.line('break;'),
  continue: ({ writer }) => writer.line('continue;'),
  flush: ({ writer }) => writer.line(writer.form.flush),
  set: writeSet,
  scope(frame, { bindings, body, file, site }) {
    const variables = bindings.map(({ name, value }) => frame.bound(name, value, site))
    frame.enter(body, site, variables, file).write(body)
  },
  slot: (frame, { file, body, site }) => frame.atCallerOf(file).enter(body, site).write(body),
  call: writeCall,
  extend: writeExtend,
  page: writePage,
  action: writeAction,
}

function writeSteps(frame: Frame, steps: Steps): void {
  for (const step of steps) (WRITERS[step.kind] as (frame: Frame, step: Step) => void)(frame, step)
}
