import type { StepOf } from '../linking/steps.js'
import { literal } from './code.js'
import { writeLocal } from './control.js'
import { type Frame, nodeIdOf } from './frame.js'
import { escaperFunction, writeValue } from './printing.js'

/** An include or component that is looked up while rendering. */
export function writeCall(frame: Frame, step: StepOf<'call'>): void {
  const { writer } = frame
  const { module, form } = writer
  const { site } = step
  const [name, context] = [module.name('name'), module.name('context')]
  writer.line(`const ${name} = ${frame.expressions(site).value(step.name)};`)
  writer.line(`const ${context} = ${frame.contextFor(step.sees).code}.enter(${nodeIdOf(site)}, "call");`)
  for (const binding of step.bindings) {
    writer.line(`${context}.set(${literal(binding.name)}, ${frame.bound(binding.name, binding.value, site).code});`)
  }
  const index = module.site(site, true)
  const resolver = module.constant(
    'include',
    `links.include(${literal(form.name)}, ${step.autoescape}, ${index}, ${literal(step.language)}, ${step.mayBeMissing})`,
  )
  const depth = `depth + ${step.depth}`
  writer.line(`at = ${index};`)
  writer.line(form.run(`r.include(${resolver}, ${name}, depth, ${depth}).run(r, ${context}, out, ${depth})`))
  writer.line(form.checkpoint)
}

export function writeExtend(frame: Frame, { name, site }: StepOf<'extend'>): void {
  const { writer } = frame
  const index = writer.module.site({ span: name.span, via: site.via })
  const resolver = writer.module.constant('parent', `links.parent(${index})`)
  const held = writer.temporary()
  const parent = `(${held} = ${frame.expressions(site).value(name)}, at = ${index}, r.resolve(${resolver}, ${held}))`
  writer.line(writer.form.run(`${parent}.run(r, context, out, depth)`))
}

export function writePage({ writer }: Frame, { site }: StepOf<'page'>): void {
  writer.line(`${writer.at(site)};`)
  writer.line(writer.form.run(`r.page(${literal(writer.form.name)}).run(r, r.root, out, depth)`))
}

export function writeAction(frame: Frame, step: StepOf<'action'>): void {
  const { writer, scope } = frame
  const { module, form } = writer
  const { site } = step
  const index = module.site(site)
  const tag = module.constant('action', `links.action(${literal(step.name)}, ${nodeIdOf(site)}, ${index})`)
  const context = scope.shape.context.code
  const expressions = frame.expressions(site)

  const [args, kwargs, result] = [writer.temporary(), writer.temporary(), module.name('result')]
  const positional = expressions.value(step.args)
  const named = step.kwargs.map(({ name, value }) => `[${literal(name)}]: ${expressions.value(value)}`).join(', ')
  const nodes = step.nodes?.map(({ steps, site: start }) => {
    const functions = form.bodyForms.map((inner) => frame.nodeFunction(steps, inner, start))
    return `[${[nodeIdOf(start), ...functions].join(', ')}]`
  })
  // Outside HTML text, a word may begin before the body and end after it.
  const words = () => (step.escaping?.escapers.includes('htmlText') ? 'undefined' : writer.words())
  const body = nodes ? `, [${nodes.join(', ')}], ${words()}` : ''
  const call = `${module.use('callAction')}(r, ${tag}, ${context}, ${args}, ${kwargs}${body})`
  writer.line(
    `const ${result} = (${args} = ${positional}, ${kwargs} = { ${named} }, at = ${index}, ${writer.settled(call)});`,
  )

  const parts = form.parts(result, context)
  const joined = () => `${module.use('joinParts')}(${parts})`
  if (step.target !== undefined) {
    const code = `(${module.use('holdsNodes')}(${result}) ? ${joined()} : ${writer.kept(result)})`
    writeLocal(frame, { name: step.target, code, mayBeCallable: false })
  } else if (nodes) {
    writer.print(`${module.use('escapeParts')}(${parts}, ${tag}, ${escaperFunction(module, step.escaping)})`)
  } else writeValue(writer, joined(), step.escaping)
}
