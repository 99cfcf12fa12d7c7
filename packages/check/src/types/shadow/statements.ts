import {
  type Binding,
  type Body,
  bodiesOf,
  definitionsOf,
  type Expression,
  expressionsOf,
  quote,
  type Statement,
  type StatementOf,
  textOf,
} from '#internal'
import { described } from './arguments.js'
import { embed, inherited } from './composition.js'
import { implication, test, value } from './expressions.js'
import { defineMacros } from './macros.js'
import type { Variable } from './names.js'
import { filledSlots, mayCallSlot, withSlots } from './slots.js'
import { type Code, ts, WRONG_TYPE } from './text.js'
import { textWarning } from './warnings.js'
import type { ShadowWriter } from './writer.js'

export function statements(writer: ShadowWriter, body: Body): Code {
  return body.map((statement) => {
    if (statement.kind === 'text' || (writer.origin.isCheckedElsewhere && !isNeededByChild(statement))) return ''
    const here = writer.at(statement)
    const code = [filledSlots(here, statement), statementCode(here, statement)]
    // A mark here would be silent, and would hide the errors in the child's blocks inside this tag.
    return writer.origin.isCheckedElsewhere ? code : writer.mark(statement.span, { kind: 'tag' }, code)
  })
}

/** Whether a child's shadow needs this statement of a typed parent: it holds a block, or affects what one sees. */
function isNeededByChild(statement: Statement): boolean {
  const { kind } = statement
  if (definitionsOf(statement).length > 0 || ['block', 'break', 'continue', 'action'].includes(kind)) return true
  if (mayCallSlot(statement)) return true
  return (
    (kind === 'group' && statement.origin !== undefined) ||
    bodiesOf(statement).some((body) => body.some(isNeededByChild))
  )
}

function statementCode(writer: ShadowWriter, statement: Statement): Code {
  const evaluated = () => expressionsOf(statement).map((expression) => ts`void ${value(writer, expression)};\n`)
  switch (statement.kind) {
    case 'print': {
      const { span } = statement.value
      const reason = () => `${quote(textOf(span))} is a function that needs arguments; call it with brackets`
      return ts`void __.print(${writer.demand(span, 'invalid-call', reason, value(writer, statement.value))}${textWarning(writer, statement.value)});\n`
    }
    case 'if': {
      const branches = statement.branches.map(
        (branch) => ts`if (${test(writer, branch.test)}) {\n${writer.write(branch.body)}} else `,
      )
      return ts`${branches}{\n${writer.write(statement.otherwise)}}\n`
    }
    case 'for':
      return loop(writer, statement)
    case 'do': {
      const { count, body } = statement
      const reason = (given: string | undefined) => `"do" takes a count, and is given ${described(count.span, given)}`
      const head = [
        ts`void __.count(${writer.demand(count.span, WRONG_TYPE, reason, value(writer, count))});\n`,
        totals(writer, body),
      ]
      const pass = writer.inside(body)
      return ts`${head}while (__.maybe) {\n${pass.bindOwn('iteration', undefined, '__.declared<number>()')}${pass.write(body)}}\n`
    }
    case 'break':
    case 'continue':
      return `${statement.kind};\n`
    case 'with': {
      const inner = writer.inside(statement.body)
      return [
        statement.bindings.map((one) => inner.bindOwn(one.name, one.nameSpan, value(writer, one.value))),
        inner.write(statement.body),
      ]
    }
    case 'set':
      return assignment(writer, statement)
    case 'capture':
      return [writer.write(statement.body), result(writer, statement, '__.html')]
    case 'lazy':
      return [content(writer, statement.body), result(writer, statement, '__.html')]
    case 'include':
      return embed(writer, statement)
    case 'component':
    case 'call':
      return withSlots(writer, statement)
    case 'try':
      return ts`if (__.maybe) {\n${writer.write(statement.body)}} else {\n${writer.write(statement.fallback)}}\n`
    case 'cache':
      return [cacheArguments(writer, statement), content(writer, statement.body)]
    case 'defer':
    case 'push':
    case 'stack':
      return [evaluated(), bodiesOf(statement).map((body) => content(writer, body))]
    case 'macro':
    case 'import':
      defineMacros(writer, statement)
      return statement.kind === 'import' ? evaluated() : ''
    case 'action':
      return [
        evaluated(),
        statement.body ? content(writer, statement.body) : '',
        result(writer, statement, '__.unknown'),
      ]
    case 'group':
    case 'props':
      return inherited(writer, statement)
    case 'autoescape':
    case 'block':
      return writer.write(statement.body)
    case 'extends':
      return evaluated()
    case 'text':
    case 'flush':
    case 'importType':
    case 'export':
      return ''
  }
}

/** A body that may run or not. */
function content(writer: ShadowWriter, body: Body): Code {
  return ts`if (__.maybe) {\n${writer.write(body)}}\n`
}

function cacheArguments(writer: ShadowWriter, { key, ttl }: StatementOf<'cache'>): Code {
  const check = (operation: string, argument: Expression, reason: (given: string) => string) => {
    const { span } = argument
    const code = writer.demand(span, WRONG_TYPE, (type) => reason(described(span, type)), value(writer, argument))
    return ts`${operation}(${code});\n`
  }
  const [name, ...parts] = key as [Expression, ...Expression[]]
  const advice = 'give an id or a string, and put "?? None" after what may be missing'
  return [
    check('__.give<string>', name, (given) => `"cache" takes a string as its name, and is given ${given}`),
    parts.map((part) => check('__.cacheKey', part, (given) => `a cache's key cannot hold ${given}; ${advice}`)),
    check('__.give<number>', ttl, (given) => `"ttl" takes a number of seconds, and is given ${given}`),
  ]
}

function loop(writer: ShadowWriter, { targets, targetSpans, source, body, empty }: StatementOf<'for'>): Code {
  const unpacks = targets.length > 1
  const reason = (given: string | undefined) =>
    `cannot ${unpacks ? `take ${targets.length} values from each item of` : 'loop over'} ${described(source.span, given)}`
  const items = ts`__.${unpacks ? 'entries' : 'each'}(${writer.demand(source.span, 'not-iterable', reason, value(writer, source))})`
  const before = totals(writer, body)
  const pass = writer.inside(body)
  const item = `__item${writer.state.ids.length}`
  const bound = targets.map((name, index) =>
    pass.bindOwn(name, targetSpans[index], unpacks ? `__.part(${item}, ${index})` : item),
  )
  const passes = ts`for (const ${item} of ${items}) {\n${pass.bindOwn('forloop', undefined, '__.forloop')}${bound}${pass.write(body)}}\n`
  return [before, passes, empty.length > 0 ? ts`if (__.maybe) {\n${writer.write(empty)}}\n` : '']
}

/** The running totals that a loop's body makes outlive the loop, so they start ahead of it. */
function totals(writer: ShadowWriter, body: Body): Code {
  return writer.inside(body).point.scope.totals.map((total) => startTotal(writer, total))
}

/** A total starts from whatever else has its name, if anything does. */
function startTotal(writer: ShadowWriter, total: Binding): Code {
  if (variableOf(writer, total)) return ''
  const outer = writer.find(total.name)
  const start = outer?.kind === 'variable' ? `__.raw(${outer.id})` : `__.local(${JSON.stringify(total.name)})`
  return writer.bind(total, undefined, start)
}

/** The variable that an assignment to a binding writes, if there is one yet. At a file's top, it may be one that was given. */
function variableOf({ names }: ShadowWriter, binding: Binding): Variable | undefined {
  const given = binding.scope === names.analysis.top ? names.outside.given.get(binding.name) : undefined
  const meaning = names.meanings.get(binding) ?? given
  return meaning?.kind === 'variable' ? meaning : undefined
}

function assignment(writer: ShadowWriter, statement: StatementOf<'set'>): Code {
  const { value: given, reach, nameSpan, span } = statement
  if (given.kind === 'prop') return ''
  const [binding] = writer.names.analysis.writtenBy(statement) as [Binding]
  const start = reach === 'total' ? startTotal(writer, binding) : ''
  const code = value(writer, given)
  const known = variableOf(writer, binding)
  if (known) {
    known.declaration = known.implies = undefined
    return [start, writer.assign(known, undefined, code)]
  }
  const implies = implication(writer, given)
  const made = Object.assign(writer.declare(binding.name, nameSpan ?? span), { implies })
  writer.names.meanings.set(binding, made)
  writer.state.settable.push(made.id)
  return writer.assign(made, undefined, code)
}

/** Gives `value` to the variable that a statement leaves its result in, if it has one. */
function result(writer: ShadowWriter, statement: Statement, value: Code): Code {
  return writer.names.analysis.writtenBy(statement).map((binding) => writer.bind(binding, undefined, value))
}
