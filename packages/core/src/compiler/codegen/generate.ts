import { startOf } from '../../errors/errors.js'
import type { Source } from '../../errors/source.js'
import type { FormName } from '../../runtime/program.js'
import type { Step, StepOf, Steps } from '../linking/steps.js'
import { usageOf } from '../linking/usage.js'
import { writeAction, writeCall, writeExtend, writePage } from './calls.js'
import { literal } from './code.js'
import { contentCode } from './content.js'
import { writeDo, writeFor, writeIf, writeSet } from './control.js'
import { Frame } from './frame.js'
import { writeExport, writeImport, writeInvoke, writePush, writeStack } from './macros.js'
import type { Module } from './module.js'
import type { ExpressionSettings } from './operands.js'
import { writeCache, writeDefer, writeTry } from './parts.js'
import { writeGuardedText, writeNote, writeTrustingSafe, writeValue } from './printing.js'

/** The function that runs these steps. */
export function generate(
  steps: Steps,
  source: Source,
  form: FormName,
  settings: ExpressionSettings,
  module: Module,
): string {
  // Most files export nothing, and a precompiled module then stores this once for them all.
  if (steps.length === 1 && steps[0]?.kind === 'export' && steps[0].names.length === 0) return '() => ({})'
  const start = startOf(source)
  const frame = Frame.open({ module, settings, writeSteps, contentCode }, form, steps, start, true)
  const { writer, scope } = frame
  // A `set` updates an argument of a file that is called just as it does one of a file that is copied in.
  for (const name of scope.shape.isDynamic ? [] : usageOf(steps).updates) {
    writer.line(`${scope.declare(name).id} = ${writer.readyUnlessWaiting(`context.argument(${literal(name)})`)};`)
  }
  frame.write(steps)
  return writer.finish(['r', 'context', 'out', 'depth'], start)
}

type StepWriters = { [Kind in Step['kind']]: (frame: Frame, step: StepOf<Kind>) => void }

const WRITERS: StepWriters = {
  text: ({ writer }, { text }) => writer.text(text),
  guarded: ({ writer }, step) => writeGuardedText(writer, step),
  note: ({ writer }, step) => writeNote(writer, step),
  print(frame, { value, rules, escaping, site }) {
    const expressions = frame.expressions(site)
    const code = rules.asJavaScript
      ? expressions.printedAsJavaScript(value, rules.needsValue)
      : expressions.printed(value)
    if (rules.trustsSafeEverywhere) writeTrustingSafe(frame.writer, code, escaping)
    else writeValue(frame.writer, code, escaping)
  },
  if: writeIf,
  for: writeFor,
  do: writeDo,
  break: ({ writer }) => writer.line('break;'),
  continue: ({ writer }) => writer.line('continue;'),
  flush: ({ writer }) => writer.line(writer.form.flush),
  set: writeSet,
  scope: (frame, step) => writeScope(frame, frame.enter(step.body, step.site, [], step.file), step),
  slot(frame, step) {
    if (step.tested) writeValue(frame.writer, frame.expressions(step.site).raw(step.tested.value), undefined)
    else writeScope(frame, frame.atCallerOf(step.file).enter(step.body, step.site), step)
  },
  invoke: writeInvoke,
  import: writeImport,
  export: writeExport,
  push: writePush,
  stack: writeStack,
  defer: writeDefer,
  try: writeTry,
  cache: writeCache,
  call: writeCall,
  extend: writeExtend,
  page: writePage,
  action: writeAction,
}

/** The bindings are evaluated `outside`, and the body runs `inside`. */
function writeScope(outside: Frame, inside: Frame, { bindings, body, site }: StepOf<'scope' | 'slot'>): void {
  for (const { name, value } of bindings) inside.bind(outside.bound(name, value, site))
  inside.write(body)
}

function writeSteps(frame: Frame, steps: Steps): void {
  for (const step of steps) {
    if (step.kind !== 'text') frame.writer.startStep(step.site)
    const write = WRITERS[step.kind] as (frame: Frame, step: Step) => void
    write(frame, step)
  }
}
