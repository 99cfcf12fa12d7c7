import { HOOKS } from '../../runtime/escape/directives.js'
import type { EscaperName } from '../../runtime/escape/escapers.js'
import { codeDemand, type Demand, demand, refusal, withMore } from './demand.js'
import { ANY_PLAIN_KEY, type DirectiveState, partOf } from './directive.js'
import { type ScriptState, scriptAfterValue } from './script.js'
import type { TriggerState } from './trigger.js'

const DIALECTS = {
  javascript: 'a script',
  filter: 'a script',
  expression: 'a script',
  json: 'JSON',
  url: 'a javascript: URL',
}
const KEYWORD_AFTER_VALUE = /^(?:in|instanceof|of|else)(?![\w$])/
/** In a bare `hx-on`, what stands before `->` and outside a filter is a trigger, which quotes do not make inert. */
const BEFORE_LISTENER = /^[^;\]"]*->/

/** `isPage` says that the script is a whole file. Only there may a value be printed in a comment, as for a banner. */
export function inScript(state: ScriptState, following: string, isPage: boolean): Demand {
  const { dialect, pending } = state
  const { mode } = scriptAfterValue(state)
  const script = DIALECTS[dialect]
  const encoded: EscaperName[] = dialect === 'url' ? ['percentSigns'] : []
  if (mode === 'regexp' || mode === 'class') {
    return refusal(`in a regular expression in ${script}`, 'print it in a string, and pass that to new RegExp()')
  }
  if (mode === 'line-comment' || mode === 'block-comment') {
    const where = `in a comment in ${script}`
    if (isPage)
      return mode === 'line-comment'
        ? codeDemand(where, 'scriptString')
        : codeDemand(where, 'scriptString', 'scriptComment')
    return refusal(where, 'move it out, or make the comment a template comment: {# … #}')
  }
  if (pending.includes('%')) return refusal(`after "%" in ${script}`, 'write %25 to mean a percent sign')
  if (pending === '\\') return refusal(`after a backslash in ${script}`, 'write two backslashes to mean one')
  if (mode === 'code') return codeDemand(`in ${script}`, ...inCode(state, following), ...encoded)
  if (dialect === 'filter') encoded.push('filterString')
  if (dialect === 'expression') encoded.push('notRewritten')
  return codeDemand(`in a string in ${script}`, 'scriptString', ...encoded)
}

function inCode({ dialect, touching }: ScriptState, following: string): EscaperName[] {
  if (dialect === 'json') return touching === 'minus' ? ['jsonValue', 'afterMinus'] : ['jsonValue']
  const beginsWord = /^[a-z_$]/i.test(following) && !KEYWORD_AFTER_VALUE.test(following)
  if (touching === 'name') return ['scriptName']
  if (touching === 'name-part') return ['scriptNamePart']
  const escapers: EscaperName[] = touching === 'minus' ? ['afterMinus'] : []
  if (touching === 'word' || beginsWord || (dialect === 'filter' && BEFORE_LISTENER.test(following))) {
    return ['scriptWord', ...escapers]
  }
  if (touching === 'keyword') escapers.push('afterKeyword')
  if (dialect === 'filter') escapers.push('filterValue')
  if (dialect === 'expression') escapers.push('notRewritten')
  if (KEYWORD_AFTER_VALUE.test(following)) escapers.push('beforeKeyword')
  if (/^\.[a-z_$]/i.test(following)) escapers.push('beforeDot')
  if (/^\s*(?:\??\.[a-z_$]|\*\*)/i.test(following)) escapers.push('withItsSign')
  return ['scriptValue', ...escapers]
}

export function inTrigger({ filter, isAtStart }: TriggerState, following: string): Demand {
  return filter ? inScript(filter, following, false) : demand('in a trigger', isAtStart ? 'triggers' : 'triggerPart')
}

export function inDirective(state: DirectiveState, following: string): Demand {
  const inner = inScript(state.script, following, false)
  const isScope = state.kind === 'scope'
  const object = isScope ? 'scopeObject' : 'boundObject'
  switch (partOf(state)) {
    case 'whole':
      return withMore(inner, object)
    case 'run':
      return withMore(inner, 'notEvaluated')
    case 'data':
      return inner
    case 'key': {
      // What looks like an object literal may be the body of a function that returns the value.
      const checked = withMore(inner, object)
      const rest = /^[\w$@#.-]*(?=[^\w$@#.-])/.exec(following)?.[0]
      const isWhole = state.key === '' && !state.keyHasValue && rest === ''
      if (isWhole) return withMore(checked, isScope ? 'scopeKey' : 'boundKey')
      if (state.key === ANY_PLAIN_KEY) return checked
      if (!isScope) return refusal('as a part of a bound name', 'print the whole name')
      const mayBeHook = HOOKS.some(
        (hook) => (state.keyHasValue || hook.startsWith(state.key)) && hook.includes(rest ?? ''),
      )
      return mayBeHook ? withMore(checked, 'scopeKeyPart') : checked
    }
  }
}
