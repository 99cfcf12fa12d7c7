import {
  analyse,
  type Catalog,
  expressionsIn,
  literalText,
  lookUp,
  type ParsedFile,
  resolveFamily,
  statementsIn,
} from '#internal'
import { unlessBroken } from '../errors.js'
import { lineageOf } from './declarations.js'
import { testedPathsIn } from './tested-paths.js'

/** The names that a view fails without, and that the engine's `globals` do not supply. Outside a request, only data can. */
export function namesNeededBy(catalog: Catalog, name: string): string[] {
  const file = catalog.named(name)
  const files = catalog.filesFor(file)
  const { strict, globals } = catalog.settings
  const seen = new Set<ParsedFile>()

  const freeNames = (parsed: ParsedFile): string[] => {
    if (seen.has(parsed)) return []
    seen.add(parsed)
    const analysis = analyse(resolveFamily(parsed, undefined, files, []).body)
    const { body } = analysis
    const read = analysis.reads.flatMap(({ variable, binding, point }) =>
      binding || point.isOpen || variable.isPlainRead || point.scope.kind === 'macro' ? [] : variable.name,
    )
    const helpers = expressionsIn(body).flatMap((one) =>
      one.kind === 'modifier' &&
      !catalog.vocabulary.modifiers.has(one.name) &&
      !catalog.vocabulary.builtIns.get(one.builtin)
        ? one.name
        : [],
    )
    const embedded = statementsIn(body, 'include', 'component').flatMap((tag) => {
      const target = literalText(tag.name)
      if (target === undefined) return []
      const inner = unlessBroken(() => freeNames(files.load(target, { span: tag.name.span, via: undefined }))) ?? []
      return inner.filter(
        (one) => !tag.bindings.some((given) => given.name === one) && !lookUp(one, analysis.pointOf(tag)),
      )
    })
    const props = lineageOf(parsed, files).props.map((prop) => prop.name)
    return [...read, ...helpers, ...embedded].filter((one) => !testedPathsIn(body).has(one) && !props.includes(one))
  }

  const parsed = catalog.parsed(file)
  const required = lineageOf(parsed, files).props.flatMap((prop) => (prop.fallback || prop.isRest ? [] : prop.name))
  const names = strict ? [...required, ...freeNames(parsed)] : []
  return [...new Set(names)].filter((one) => !Object.hasOwn(globals, one))
}
