import type { Site } from '../../errors/errors.js'
import type { FormName } from '../../runtime/program.js'
import { showsAnything } from '../linking/outlets.js'
import type { Content, Steps } from '../linking/steps.js'
import { usageOf } from '../linking/usage.js'
import type { Expression, Parameter } from '../syntax/ast.js'
import { restCode } from './arguments.js'
import { literal, objectOf } from './code.js'
import { Frame } from './frame.js'

/** The code for a value that is made of steps. */
export function contentCode(frame: Frame, content: Content, site: Site): string {
  const { module, form } = frame.writer
  switch (content.kind) {
    case 'lazy':
      return lazyCode(frame, content.body, content.parameters, site)
    case 'slots':
      return module.call(
        'namedSlots',
        objectOf(
          [...content.bodies].map(([key, body]) => [
            key,
            lazyCode(frame, body, content.parameters.get(key) ?? [], site),
          ]),
        ),
      )
    case 'captured': {
      const inner = frame.inFunction(form.name)
      inner.write(content.body)
      const markup = form.finished(form.markup(inner.writer.finish(['out'], site)))
      return content.asString ? `${markup}.toString()` : markup
    }
    case 'macro': {
      const functions = form.bodyForms.map((name) => macroFunction(frame, content, name, site))
      const code = module.constant(
        content.signature.name,
        `[${JSON.stringify(content.signature)}, ${functions.join(', ')}]`,
      )
      return `new ${module.use('Macro')}(${code}, ${frame.scope.view(content.sees)})`
    }
  }
}

function lazyCode(frame: Frame, body: Steps, parameters: readonly Parameter[], site: Site): string {
  const [plain, waiting] = frame.writer.form.bodyForms.map((form) => {
    const inner = frame.inFunction(form).enter(body, site)
    bindParameters(inner, parameters, site)
    inner.write(body)
    return inner.writer.form.markup(inner.writer.finish(['out'], site))
  })
  const render = waiting ? `r.canWait ? ${waiting} : ${plain}` : plain
  const { module } = frame.writer
  const isFilled = literal((parameters.length > 0 && body.length > 0) || showsAnything(body))
  const names = literal(parameters.map(({ name }) => name))
  // Only code that can wait may show it from a deferred body, which must see them as they were.
  const changing = waiting ? frame.changingFor(body).join(', ') : ''
  if (changing)
    return module.call('slotOf', 'r', `(r, args, ${changing}) => ${render}`, isFilled, names, `() => [${changing}]`)
  if (parameters.length === 0) return module.call('slotOf', 'r', `r => ${render}`, isFilled)
  return module.call('slotOf', 'r', `(r, args) => ${render}`, isFilled, names)
}

function macroFunction({ generation }: Frame, macro: Content & { kind: 'macro' }, form: FormName, site: Site): string {
  const { body, outlet, parameters } = macro
  const frame = Frame.open(generation, form, body, site, false)
  const { reads, needsContext } = usageOf(body)
  const offer = (name: string, code: string) => {
    if (needsContext || reads.has(name)) frame.bind({ name, code, mayBeCallable: true })
  }
  offer(outlet, 'slot')
  if (outlet === 'slot') offer('slots', `slots ?? ${generation.module.call('namedSlots', '{}')}`)
  bindParameters(frame, parameters, site)
  frame.write(body)
  return frame.writer.finish(['r', 'context', 'out', 'depth', 'args', 'slot', 'slots'], site)
}

/** One after another, so that a default sees the parameters before it. */
function bindParameters(frame: Frame, parameters: readonly Parameter[], site: Site): void {
  parameters.forEach(({ name, fallback, isRest }, index) => {
    const given = `args[${index}]`
    const code = isRest ? restCode(frame.writer, given) : fallback ? orDefault(frame, index, fallback, site) : given
    frame.bind({ name, code: frame.writer.readyUnlessWaiting(code), mayBeCallable: false })
  })
}

function orDefault(frame: Frame, index: number, fallback: Expression, site: Site): string {
  const { writer } = frame
  const isGiven = `args.length > ${index} && args[${index}] !== ${writer.module.use('MISSING')}`
  if (fallback.kind === 'literal') return `${isGiven} ? args[${index}] : ${literal(fallback.value)}`
  const value = writer.temporary()
  writer.computeBlock(`if (${isGiven})`, () => writer.compute(`${value} = args[${index}];`))
  writer.computeBlock('else', () => writer.compute(`${value} = ${frame.expressions(site).kept(fallback)};`))
  return value
}
