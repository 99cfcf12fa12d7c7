import type { StepOf, Steps } from '../linking/steps.js'
import { partsOf, usageOf } from '../linking/usage.js'
import type { Expression } from '../syntax/ast.js'
import { variable } from '../syntax/ast.js'
import { literal } from './code.js'
import type { Bound, Frame } from './frame.js'
import { defaultArgument, requireProp } from './props.js'
import type { Local } from './scope.js'
import type { Writer } from './writer.js'

export function writeIf(frame: Frame, { branches, otherwise, site }: StepOf<'if'>): void {
  const { writer } = frame
  const head = (test: Expression) => `if (${frame.expressions(site).condition(test)})`
  const [first] = branches
  // Linking answers most tests of a slot.
  if (first?.test.kind === 'literal') {
    if (first.test.value) frame.write(first.body)
    else if (branches.length === 1) frame.write(otherwise)
    else writeIf(frame, { kind: 'if', branches: branches.slice(1), otherwise, site })
    return
  }
  if (first && branches.length === 1) {
    writer.block(head(first.test), () => frame.write(first.body))
    if (otherwise.length > 0) writer.block('else', () => frame.write(otherwise))
    return
  }
  // Flat, since each `else if` nests one level deeper for the JavaScript parser.
  const label = writer.module.name('choice')
  writer.block(`${label}:`, () => {
    for (const { test, body } of branches) {
      writer.startStep({ span: test.span, via: site.via })
      writer.block(head(test), () => {
        frame.write(body)
        writer.line(`break ${label};`)
      })
    }
    frame.write(otherwise)
  })
}

export function writeFor(outer: Frame, step: StepOf<'for'>): void {
  const frame = step.shared ? sharedScope(outer, step, step.shared) : outer
  const { writer } = frame
  const { module, form } = writer
  const { targets, body, site } = step
  const sourceSite = { span: step.source.span, via: site.via }
  const [loop, items, index] = [module.name('loop'), module.name('items'), module.name('i')]
  declareTotals(frame, step)

  const source = writer.held(frame.expressions(site).awaited(step.source))
  const started = module.call(step.reversed ? 'startReversed' : 'startLoop', 'r', source, literal(targets.length > 1))
  writer.blame(sourceSite)
  writer.line(
    `const ${loop} = ${step.reversed ? writer.answered(started) : started}, ${items} = ${loop} ? ${loop}.items : ${source};`,
  )

  const variables: Bound[] = []
  const usage = usageOf(body)
  if (usage.reads.has('forloop') || usage.needsContext) {
    const parent = frame.expressions(site).raw(variable('forloop', site.span), 'optional')
    const code = module.name('forloop')
    writer.line(`const ${code} = new ${module.use('ForLoop')}(${items}, ${loop}, ${parent});`)
    variables.push({ name: 'forloop', code: module.call('moved', code, index), mayBeCallable: false })
  }

  const refill = `${loop} && (${index} = 0, ${writer.at(sourceSite)}, ${writer.answered(`${loop}.refill()`)})`
  writer.block(`for (let ${index} = 0; ${index} < ${items}.length || ${refill}; ${index}++)`, () => {
    writer.line(form.checkpoint)
    const item = `${items}[${index}]`
    const parts = targets.length > 1 ? module.name('parts') : undefined
    if (parts) {
      writer.blame(sourceSite)
      writer.line(`const ${parts} = ${module.call('unpack', writer.awaited(item), literal(targets.length))};`)
    }
    const pass = frame.enter(body, site, variables, step.shared ? 'shared' : 'own')
    for (const [i, name] of targets.entries())
      pass.bind({ name, code: parts ? `${parts}[${i}]` : item, mayBeCallable: true }, true)
    for (const name of targets) if (usage.owners.has(name) && !usage.assigned.has(name)) testOnce(pass, name)
    pass.write(body)
  })
  if (mayBreak(body)) writer.line(`if (${loop}) ${writer.answered(`${loop}.close()`)};`)
  if (step.empty.length > 0)
    writer.block(`if (${items}.length === 0 && !${loop}?.passed)`, () => frame.write(step.empty))
}

/** Asks once in a pass, and not at each use, whether an item has to be called or awaited before a key is read. */
function testOnce({ writer, scope }: Frame, name: string): void {
  const local = scope.candidates(name).at(0)
  if (!local || local.plain) return
  const { id } = local
  const isPromise = writer.form.name === 'async' ? ` || ${writer.module.call('isThenable', id)}` : ''
  local.plain = writer.module.name(name)
  writer.line(`const ${local.plain} = typeof ${id} === "function"${isPromise} ? undefined : ${id};`)
}

/** Any other loop ends with its source, or with a fault, after which the render closes it. */
function mayBreak(body: Steps): boolean {
  return body.some((step) => {
    if (step.kind === 'for' || step.kind === 'do') return step.kind === 'for' && mayBreak(step.empty)
    return step.kind === 'break' || partsOf(step).bodies.some(mayBreak)
  })
}

/** The one scope in which all passes of a loop make their variables. */
function sharedScope(outer: Frame, step: StepOf<'for'>, names: readonly string[]): Frame {
  const frame = outer.enter([step], step.site)
  if (!frame.scope.shape.isDynamic) for (const name of names) frame.scope.declare(name)
  return frame
}

export function writeDo(frame: Frame, step: StepOf<'do'>): void {
  const { writer } = frame
  const { body, site } = step
  const [pass, passes] = [writer.module.name('pass'), writer.module.name('passes')]
  declareTotals(frame, step)
  const count = frame.expressions(site).held(step.count)
  writer.blame(site)
  writer.line(`const ${passes} = r.startRepeat(${count});`)
  writer.block('try', () => {
    writer.block(`for (let ${pass} = 0; ${pass} < ${passes}; ${pass}++)`, () => {
      writer.line(`${writer.at(site)};`)
      writer.line(writer.form.checkpoint)
      frame.enter(body, site, [{ name: 'iteration', code: pass, mayBeCallable: false }], 'own').write(body)
    })
  })
  writer.block('finally', () => writer.line('r.endRepeat();'))
}

/** Ahead of the loop, so that what stands before the `set` sees the total of the pass before. */
function declareTotals({ scope }: Frame, { body }: StepOf<'for' | 'do'>): void {
  const home = scope.outsideLoops
  if (!home.shape.isDynamic) for (const name of usageOf(body).totals) home.declare(name)
}

export function writeSet(frame: Frame, step: StepOf<'set'>): void {
  const { writer, scope } = frame
  if (step.value.kind === 'prop' && !step.value.fallback) {
    requireProp(frame.expressions(step.site), step.value)
    return
  }
  if (step.value.kind === 'prop' && scope.binds(step.name)) {
    defaultArgument(frame.expressions(step.site), step.value, scope.declare(step.name, true).id)
    return
  }
  const bound = frame.bound(step.name, step.value, step.site)
  if (step.reach === 'local') {
    writeLocal(frame, bound)
    return
  }
  const home = step.reach === 'total' ? scope.outsideLoops : scope.home
  if (scope.shape.isDynamic) {
    writer.compute(
      `${scope.shape.context.code}.assign(${literal(step.name)}, ${bound.code}, ${home.shape.context.code});`,
    )
    return
  }
  const candidates = scope.candidates(step.name, true)
  const fallback = candidates.find(({ isBound }) => isBound) ?? home.declare(step.name)
  const others = candidates.at(-1) === fallback ? candidates.slice(0, -1) : candidates
  if (others.length === 0) {
    assign(writer, fallback, bound.code)
    return
  }
  const held = writer.held(bound.code)
  const updates = others.map(({ id }) => `if (${id} !== ${writer.module.use('MISSING')}) ${id} = ${held}; else `)
  writer.compute(`${updates.join('')}${fallback.id} = ${held};`)
}

/** Makes a variable in this very scope. */
export function writeLocal({ writer, scope }: Frame, { name, code, mayBeCallable }: Bound): void {
  const { isDynamic, context } = scope.shape
  if (isDynamic) writer.compute(`${context.code}.set(${literal(name)}, ${code});`)
  else assign(writer, scope.declare(name, mayBeCallable), code)
}

/** The rest of the block runs only after this, so it need not ask whether the variable is set. */
function assign(writer: Writer, local: Local, code: string): void {
  writer.compute(`${local.id} = ${code};`)
  if (local.isBound) return
  local.isBound = true
  writer.atBlockEnd(() => {
    local.isBound = false
  })
}
