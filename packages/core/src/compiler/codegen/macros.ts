import type { StepOf } from '../linking/steps.js'
import type { Expression } from '../syntax/ast.js'
import { argumentsCode } from './arguments.js'
import { literal, objectOf } from './code.js'
import { writeLocal } from './control.js'
import { type Frame, nodeIdOf } from './frame.js'
import { nameOfCallee } from './invocations.js'

/** Runs a macro's function into the output. */
export function writeInvoke(frame: Frame, { call, content, depth, site }: StepOf<'invoke'>): void {
  const { writer } = frame
  const { module, form } = writer
  const expressions = frame.expressions(site)
  const kept = (value: Expression) => writer.held(expressions.kept(value))
  const macro = writer.held(module.call('macroOf', expressions.callee(call.callee), literal(nameOfCallee(call.callee))))
  const { args, keywords } = argumentsCode(expressions, call, kept)
  const slots = content.map(({ name, value }) => writer.held(frame.bound(name, value, site).code))
  expressions.blame(call, true)
  const rest = keywords || slots.length > 0 ? [keywords ?? 'undefined', ...slots] : []
  writer.line(form.run(module.call('runMacro', 'r', 'out', 'depth', literal(depth), macro, args, ...rest)))
  writer.line(form.checkpoint)
}

export function writeImport(frame: Frame, { name, targets, sees, autoescape, depth, site }: StepOf<'import'>): void {
  const { writer } = frame
  const { module, form } = writer
  const index = module.site(site, true)
  const resolver = module.constant('file', `links.import(${literal(form.name)}, ${autoescape}, ${index})`)
  const held = frame.expressions(site).held(name)
  const context = sees === 'caller' ? frame.contextFor(sees).code : literal(sees)
  const run = module.call('exportsOf', 'r', resolver, held, context, 'out', 'depth', literal(depth))
  writer.blame(site, true)
  const exports = writer.held(writer.answered(run))
  for (const { name, exported } of targets) {
    const code = exported === undefined ? exports : module.call('exported', exports, literal(exported))
    writeLocal(frame, { name, code, mayBeCallable: false })
  }
}

export function writeExport({ writer, scope }: Frame, { names }: StepOf<'export'>): void {
  writer.line(
    `return ${writer.module.call('withoutMissing', objectOf(names.map((name) => [name, scope.held(name)])))};`,
  )
}

export function writePush(frame: Frame, { name, once, key, first, content, site }: StepOf<'push'>): void {
  const { writer } = frame
  const push = writer.module.name('push')
  const expressions = frame.expressions(site)
  const claim = key ? writer.held(writer.module.call('onceKey', expressions.blamedValue(key))) : once && nodeIdOf(site)
  const args = [expressions.blamedValue(name), ...(first ? [claim || 'undefined', 'true'] : claim ? [claim] : [])]
  writer.compute(`const ${push} = r.stacks.open(${args.join(', ')});`)
  const close = () => writer.compute(`r.stacks.close(${push}, ${frame.bound('', content, site).code});`)
  if (once) writer.block(`if (${push})`, close)
  else close()
}

export function writeStack(frame: Frame, { name, isInForeignText, isInHtml, site }: StepOf<'stack'>): void {
  const check = isInForeignText ? ', (content) => r.notes.inForeignText(content)' : ''
  const method = isInHtml ? 'placeholder' : 'fixedPlaceholder'
  // A stream holds back all that is written after the placeholder is made.
  frame.writer.line('')
  frame.writer.print(`r.stacks.${method}(${frame.expressions(site).blamedValue(name)}${check})`)
}
