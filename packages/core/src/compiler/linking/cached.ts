import { errorAt, type Site, TemplateError } from '../../errors/errors.js'
import { notInCache } from '../../runtime/parts/cache-entry.js'
import type { Files } from '../analysis/ancestors.js'
import { referencesIn } from '../analysis/declarations.js'
import type { Body, ParsedFile } from '../syntax/ast.js'
import { expressionsIn, statementsIn } from '../syntax/walk.js'
import { type KnownMacro, macroNamed } from './known-macros.js'
import { bodiesIn, type Reached, type Steps } from './steps.js'
import { partsOf } from './usage.js'

/** Finds the macros and files that a cached body reaches. Refuses `defer` and `stack` in the body and in those macros. */
export function reachedFrom(body: Steps, called: readonly KnownMacro[], files: Files, site: Site): Reached {
  refuseInSteps(body)
  const macros = new Map(called.map((macro) => [macro.definition, macro]))
  const texts = new Set<string>()
  const named = new Set<ParsedFile>()
  const addFilesNamedIn = (inner: Body) => {
    for (const { name, span } of referencesIn(inner)) {
      const file = unlessMissing(() => files.load(name, { span, via: site }))
      if (!file || named.has(file)) continue
      named.add(file)
      texts.add(file.source.text)
      addFilesNamedIn(file.body)
    }
  }
  for (const { definition, names } of macros.values()) {
    const [refused] = statementsIn(definition.body, 'defer', 'stack')
    if (refused) refuse(refused.kind, { span: refused.span, via: site })
    texts.add(definition.span.source.text)
    addFilesNamedIn(definition.body)
    for (const value of expressionsIn([definition])) {
      const macro = macroNamed(value, names)
      if (macro && !macros.has(macro.definition)) macros.set(macro.definition, macro)
    }
  }
  return { macros: [...macros.keys()], texts: [...texts] }
}

function refuseInSteps(steps: Steps): void {
  for (const step of steps) {
    if (step.kind === 'defer' || step.kind === 'stack') refuse(step.kind, step.site)
    const { values, bodies } = partsOf(step)
    for (const inner of [...values.flatMap(bodiesIn), ...bodies]) refuseInSteps(inner)
  }
}

function refuse(tag: 'defer' | 'stack', site: Site): never {
  const { code, message } = notInCache(tag)
  throw errorAt(site, code, message)
}

/** A missing file is no error yet, since the tag that names it may never run. */
function unlessMissing<Value>(load: () => Value): Value | undefined {
  try {
    return load()
  } catch (error) {
    if (error instanceof TemplateError && error.code === 'template-not-found') return undefined
    throw error
  }
}
