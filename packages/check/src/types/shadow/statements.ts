import { type Body, bodiesOf, expressionsOf, quote, type Statement, type StatementOf, textOf, walk } from '#internal'
import { described } from './arguments.js'
import { embed, importMacros, inherited } from './composition.js'
import { implication, test, value } from './expressions.js'
import type { Place } from './place.js'
import { type Code, ts, WRONG_TYPE } from './text.js'

export function statements(place: Place, body: Body): Code {
  return body.map((statement) => {
    if (statement.kind === 'text' || (place.origin.isJudgedElsewhere && !matters(statement))) return ''
    const code = statementCode(place, statement)
    // A silent parent's tags hold its child's blocks, which are not silent.
    return place.origin.isJudgedElsewhere ? code : place.mark(statement.span, { kind: 'tag' }, code)
  })
}

/** Of a parent that has its own shadow, a child needs only the way to the blocks, and the variables on that way. */
function matters(statement: Statement): boolean {
  const { kind } = statement
  if (['set', 'capture', 'defer', 'macro', 'import', 'props', 'block', 'break', 'continue', 'action'].includes(kind))
    return true
  return (kind === 'group' && statement.origin !== undefined) || bodiesOf(statement).some((body) => body.some(matters))
}

function statementCode(place: Place, statement: Statement): Code {
  const evaluated = () => expressionsOf(statement).map((expression) => ts`void ${value(place, expression)};\n`)
  switch (statement.kind) {
    case 'print': {
      const { span } = statement.value
      const reason = () => `${quote(textOf(span))} is a function that needs arguments; call it with brackets`
      return ts`void __.print(${place.demand(span, 'invalid-call', reason, value(place, statement.value))});\n`
    }
    case 'if': {
      const branches = statement.branches.map(
        (branch) => ts`if (${test(place, branch.test)}) {\n${place.write(branch.body)}} else `,
      )
      return ts`${branches}{\n${place.write(statement.otherwise)}}\n`
    }
    case 'for':
      return loop(place, statement)
    case 'do': {
      const { count, body } = statement
      const reason = (given: string | undefined) => `"do" takes a count, and is given ${described(count.span, given)}`
      const head = [
        ts`void __.count(${place.demand(count.span, WRONG_TYPE, reason, value(place, count))});\n`,
        totals(place, body),
      ]
      const pass = place.inside()
      return ts`${head}while (__.maybe) {\n${pass.bind('iteration', undefined, '__.declared<number>()')}${pass.write(body)}}\n`
    }
    case 'break':
    case 'continue':
      return `${statement.kind};\n`
    case 'with': {
      const inner = place.inside()
      return [
        statement.bindings.map((one) => inner.bind(one.name, one.nameSpan, value(place, one.value))),
        inner.write(statement.body),
      ]
    }
    case 'set':
      return assignment(place, statement)
    case 'capture':
      return [place.write(statement.body), place.bind(statement.name, undefined, '__.html')]
    case 'defer':
      return [content(place, statement.body), place.bind(statement.name, undefined, '__.html')]
    case 'include':
      return embed(place, statement)
    case 'component':
      return [embed(place, statement), bodiesOf(statement).map((body) => content(place, body))]
    case 'call':
    case 'push':
    case 'stack':
      return [evaluated(), bodiesOf(statement).map((body) => content(place, body))]
    case 'macro':
      place.scope.define(statement.name, { kind: 'macro', definition: statement })
      return ''
    case 'import':
      return [evaluated(), importMacros(place, statement)]
    case 'action':
      return [evaluated(), action(place, statement)]
    case 'group':
    case 'props':
      return inherited(place, statement)
    default:
      return bodiesOf(statement).map((body) => place.write(body))
  }
}

/** A body that may run or not, in a scope of its own. */
function content(place: Place, body: Body): Code {
  return ts`if (__.maybe) {\n${place.inside().write(body)}}\n`
}

function loop(place: Place, { targets, targetSpans, source, body, empty }: StatementOf<'for'>): Code {
  const unpacks = targets.length > 1
  const reason = (given: string | undefined) =>
    `cannot ${unpacks ? `take ${targets.length} values from each item of` : 'loop over'} ${described(source.span, given)}`
  const items = ts`__.${unpacks ? 'entries' : 'each'}(${place.demand(source.span, 'not-iterable', reason, value(place, source))})`
  const before = totals(place, body)
  const pass = place.inside()
  const item = `__item${place.writing.ids.length}`
  const bound = targets.map((name, index) =>
    pass.bind(name, targetSpans[index], unpacks ? `__.part(${item}, ${index})` : item),
  )
  const passes = ts`for (const ${item} of ${items}) {\n${pass.bind('forloop', undefined, '__.forloop')}${bound}${pass.write(body)}}\n`
  return [before, passes, empty.length > 0 ? ts`if (__.maybe) {\n${place.write(empty)}}\n` : '']
}

/** A running total outlives the loop. */
function totals(place: Place, body: Body): Code {
  const made: Code[] = []
  const fresh = new Set<string>()
  walk(body, (statement) => {
    if (statement.kind !== 'set') return
    if (statement.reach !== 'total') fresh.add(statement.name)
    else if (!fresh.has(statement.name)) made.push(startTotal(place, statement.name))
  })
  return made
}

/** One that this file has not made starts from whatever has its name, if anything does. */
function startTotal(place: Place, name: string): Code {
  if (place.scope.inFile(name)) return ''
  const outer = place.scope.find(name)
  return place.bind(
    name,
    undefined,
    outer?.kind === 'variable' ? `__.raw(${outer.id})` : `__.local(${JSON.stringify(name)})`,
  )
}

function assignment(place: Place, { name, value: given, reach, span }: StatementOf<'set'>): Code {
  if (given.kind === 'prop') return ''
  const start = reach === 'total' ? startTotal(place, name) : ''
  const code = value(place, given)
  const known = reach === 'local' ? place.scope.own(name) : place.scope.inFile(name)
  if (known?.kind !== 'variable') {
    const implies = implication(place, given)
    const made = Object.assign(place.declare(name, span), { implies })
    place.writing.settable.push(made.id)
    return place.assign(made, undefined, code)
  }
  known.declaration = known.implies = undefined
  return [start, place.assign(known, undefined, code)]
}

/** With the context in hand, a library's action can make any variable. */
function action(place: Place, { body, target, needsContext }: StatementOf<'action'>): Code {
  const inner = place.inside()
  if (body) inner.scope.isOpen = true
  else place.scope.isOpen ||= needsContext
  return [body ? content(inner, body) : '', target === undefined ? '' : place.bind(target, undefined, '__.unknown')]
}
