import { arityFault } from '../builtins/builtin.js'
import type { Expression } from '../compiler/syntax/ast.js'
import { expressionsOf, walk, walkExpression } from '../compiler/syntax/walk.js'
import type { Catalog } from '../engine/catalog.js'
import type { TemplateFile } from '../engine/template-file.js'
import { quote, TemplateError } from '../errors/errors.js'
import { didYouMean } from '../errors/suggest.js'

/** What is legal in a file, and probably wrong. */
export function warningsFor(catalog: Catalog, file: TemplateFile): TemplateError[] {
  const warnings: TemplateError[] = []
  walk(catalog.parsed(file).body, (statement) => {
    for (const expression of expressionsOf(statement)) {
      walkExpression(expression, (inner) => warnings.push(...modifierFromData(catalog, inner)))
    }
  })
  return warnings
}

function modifierFromData({ vocabulary, settings }: Catalog, modifier: Expression): TemplateError[] {
  if (modifier.kind !== 'modifier') return []
  const { name, nameSpan, args, native } = modifier
  if (vocabulary.modifiers.has(name) || Object.hasOwn(settings.globals, name)) return []
  const builtin = vocabulary.builtIns.get(modifier.builtin)
  if (builtin) {
    const problem = builtin.yields && arityFault(name, builtin, args.length)
    return problem
      ? [new TemplateError('invalid-call', `${problem}, unless the data has a helper of that name`, nameSpan)]
      : []
  }
  const hint = didYouMean(name, [...vocabulary.modifiers.keys(), ...(native ? [] : vocabulary.builtIns.keys())])
  const reason = `no library has the modifier ${quote(name)}, so the data must supply it${hint}`
  return [new TemplateError('no-such-modifier', reason, nameSpan)]
}
