import type { StepOf } from '../linking/steps.js'
import type { NamedValue } from '../syntax/ast.js'
import { namedCode } from './arguments.js'
import { literal, objectOf } from './code.js'
import { writeLocal } from './control.js'
import { type Frame, nodeIdOf } from './frame.js'
import { escaperFunction, writeValue } from './printing.js'

/** An include or component that is looked up while rendering. */
export function writeCall(frame: Frame, step: StepOf<'call'>): void {
  const { writer } = frame
  const { module, form } = writer
  const { site } = step
  const [name, context] = [module.name('name'), module.name('context')]
  writer.compute(`const ${name} = ${frame.expressions(site).value(step.name)};`)
  const variables = step.passed ? `, ${callVariables(frame, step, step.passed)}` : ''
  writer.compute(`const ${context} = ${frame.contextFor(step.sees).code}.enter(${nodeIdOf(site)}, "call"${variables});`)
  for (const binding of step.passed ? [] : step.bindings) {
    writer.compute(`${context}.set(${literal(binding.name)}, ${frame.bound(binding.name, binding.value, site).code});`)
  }
  const index = module.site(site, true)
  const resolver = module.constant(
    'include',
    `links.include(${literal(form.name)}, ${step.autoescape}, ${index}, ${literal(step.language)}, ${step.mayBeMissing})`,
  )
  const depth = `depth + ${step.depth}`
  writer.blame(site, true)
  writer.line(form.run(`r.include(${resolver}, ${name}, depth, ${depth}).run(r, ${context}, out, ${depth})`))
  writer.line(form.checkpoint)
}

function callVariables(frame: Frame, { bindings, site }: StepOf<'call'>, passed: readonly NamedValue[]): string {
  const { writer } = frame
  const expressions = frame.expressions(site)
  const content = bindings.map(({ name, value }) => [name, writer.held(frame.bound(name, value, site).code)] as const)
  const given = namedCode(expressions, passed, (value) => writer.held(expressions.kept(value)))
  return `new ${writer.module.call('CallVariables', objectOf(content), given)}`
}

export function writeExtend(frame: Frame, { name, site }: StepOf<'extend'>): void {
  const { writer } = frame
  const index = writer.module.site({ span: name.span, via: site.via })
  const resolver = writer.module.constant('parent', `links.parent(${index})`)
  const parent = frame.expressions(site).blamedValue(name)
  writer.line(writer.form.run(`r.resolve(${resolver}, ${parent}).run(r, context, out, depth)`))
}

export function writePage({ writer }: Frame, { site }: StepOf<'page'>): void {
  writer.blame(site)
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

  const args = expressions.held(step.args)
  const kwargs = objectOf(step.kwargs.map(({ name, value }) => [name, expressions.held(value)]))
  const nodes = step.nodes?.map(({ steps, site: start }) => {
    const functions = form.bodyForms.map((inner) => frame.nodeFunction(steps, inner, start))
    return `[${[nodeIdOf(start), ...functions].join(', ')}]`
  })
  // Outside HTML text, a word may begin before the body and end after it.
  const words = () => (step.escaping?.isInText ? 'undefined' : writer.words())
  const body = nodes ? `, [${nodes.join(', ')}], ${words()}` : ''
  const call = `${module.use('callAction')}(r, ${tag}, ${context}, ${args}, ${kwargs}${body})`
  writer.blame(site)
  const result = writer.held(writer.settled(call))

  const parts = form.parts(result, context)
  const joined = () => `${module.use('joinParts')}(${parts})`
  if (step.target !== undefined) {
    const code = writer.temporary()
    writer.computeBlock(`if (${module.call('holdsNodes', result)})`, () => writer.compute(`${code} = ${joined()};`))
    writer.computeBlock('else', () => writer.compute(`${code} = ${writer.kept(`r.received(${result})`)};`))
    writeLocal(frame, { name: step.target, code, mayBeCallable: false })
  } else if (nodes) {
    writer.print(`${module.use('escapeParts')}(${parts}, ${tag}, ${escaperFunction(module, step.escaping)})`)
  } else writeValue(writer, joined(), step.escaping)
}
