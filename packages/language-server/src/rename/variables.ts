import {
  childrenOf,
  type Definition,
  declarationsOf,
  definitionsOf,
  expressionsIn,
  quote,
  type Read,
  type StatementOf,
  statementsIn,
  textOf,
} from '#internal'
import { ancestorsIn } from '../features/names.js'
import type { Mentions } from './mentions.js'
import { Origins, outside } from './origins.js'
import type { Family, Templates } from './templates.js'

/** Links each read of a name to all that may give it its value, and the definitions of one variable to each other. */
export function linkVariables(templates: Templates, mentions: Mentions): void {
  const { name } = mentions
  const origins = new Origins(templates, name)
  for (const family of templates.families) {
    linkDefinitions(family, mentions, origins)
    for (const read of family.reads) {
      if (read.variable.name !== name) continue
      mentions.link(read.variable.span, ...origins.at(read.point, family))
      if (read.binding && isAheadOfItsParameter(read))
        mentions.link(read.variable.span, ...origins.around(read.binding.scope, read.point, family))
    }
    for (const statement of family.statements) {
      if (statement.kind === 'include' || statement.kind === 'component') linkArgument(templates, statement, mentions)
      if (statement.kind !== 'action' || !statement.needsContext) continue
      const { source } = statement.span
      const reason = `the action ${quote(statement.name)} in ${quote(source.name)} may read ${quote(name)} by its name`
      for (const origin of origins.at(family.analysis.pointOf(statement), family))
        if (origin.kind !== 'outside') mentions.link(statement.span, origin, outside(reason))
    }
  }
  for (const file of templates.files.values()) {
    if (!file.source.text.includes(name)) continue
    const entries = expressionsIn(file.body).flatMap((one) => (one.kind === 'object' ? one.entries : []))
    for (const entry of entries)
      if (entry.name === name && entry.nameSpan.start === entry.value.span.start)
        mentions.add(entry.nameSpan, { isShorthand: true })
    // The tags that continue a named cycle share its value.
    const sets = statementsIn(file.body, 'set').filter((set) => set.name === name)
    for (const { nameSpan, value } of sets) {
      const first = sets.find((set) => set.value === value)?.nameSpan
      if (nameSpan && first) mentions.link(nameSpan, first)
    }
  }
}

function linkDefinitions(family: Family, mentions: Mentions, origins: Origins): void {
  const { name } = mentions
  const { analysis } = family
  for (const statement of family.statements) {
    const point = analysis.pointOf(statement)
    const given = childrenOf(statement).flatMap(({ body, given }) =>
      given.some((one) => one.name === name) ? (analysis.startOf(body).scope.bindings.get(name) ?? []) : [],
    )
    const written = analysis.writtenBy(statement).filter((binding) => binding.name === name)
    for (const { definitions } of [...given, ...written]) {
      const [first] = definitions
      mentions.link(first.span, ...definitions.map(({ span }) => span))
      mentions.add(first.span, { isDeclaration: true })
      if (first.kind === 'implicit') mentions.link(first.span, outside(`${quote(name)} is a name of the language`))
    }
    // A variable that the compiler makes up under a written name carries the outer one's value.
    for (const { scope, definitions } of given)
      if (isMadeUp(definitions[0])) mentions.link(definitions[0].span, ...origins.around(scope, point, family))
    for (const prop of definitionsOf(statement))
      if (prop.name === name && prop.kind === 'prop')
        mentions.link(prop.span, ...origins.around(point.scope, point, family))
  }
}

function isMadeUp({ kind, name, span }: Definition): boolean {
  return kind !== 'implicit' && textOf(span) !== name
}

/** In `macro m(a=a, b=c, c=1)` the defaults read `a` and `c` before those parameters have a value. */
function isAheadOfItsParameter({ variable, binding }: Read): boolean {
  const [own] = binding?.definitions ?? []
  if (own?.kind !== 'parameter' || variable.span.start >= own.statement.span.end) return false
  const starts = [...(binding?.scope.bindings.values() ?? [])].map(({ definitions }) => definitions[0].span.start)
  return !starts.some((start) => own.span.start < start && start < variable.span.start)
}

/** An argument is linked from what reads it. One that a file with props does not declare may become an attribute. */
function linkArgument(templates: Templates, statement: StatementOf<'include' | 'component'>, mentions: Mentions): void {
  const argument = statement.bindings.find(({ name }) => name === mentions.name)
  if (!argument) return
  const targets = templates.targetsOf(statement.name)
  for (const { name, nameSpan } of statement.bindings)
    if (name === argument.name) mentions.link(argument.nameSpan, nameSpan)
  if (targets.length === 0) mentions.link(argument.nameSpan, outside('the template that takes it was not found'))
  for (const target of targets) {
    const props = [target, ...ancestorsIn(templates, target)].flatMap((file) => declarationsOf(file).props ?? [])
    if (props.length > 0 && !props.some(({ name }) => name === argument.name))
      mentions.link(argument.nameSpan, outside(`${quote(target.source.name)} has no prop ${quote(argument.name)}`))
  }
}
