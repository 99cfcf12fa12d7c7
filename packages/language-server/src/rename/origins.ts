import {
  type Binding,
  type Definition,
  declarationsOf,
  isSpread,
  lookUp,
  type ParsedFile,
  type Point,
  quote,
  type Scope,
  type Span,
} from '#internal'
import { ancestorsIn } from '../features/names.js'
import { assignedAt } from './assigned.js'
import type { Embedding, Family, Templates } from './templates.js'

/** Where the value that a name has may come from. */
export type Origin =
  | { readonly kind: 'definition'; readonly definition: Definition }
  /** `name=value` in an `include` or a `component`. */
  | { readonly kind: 'argument'; readonly span: Span }
  /** The app, or something else that a rename cannot follow. `reason` is a sentence. */
  | { readonly kind: 'outside'; readonly reason: string }

/** The origins of one name, through includes, components, imports and inheritance. */
export class Origins {
  readonly #templates: Templates
  readonly #name: string
  readonly #assigned = new Map<Family, Map<Point, readonly Binding[]>>()

  constructor(templates: Templates, name: string) {
    this.#templates = templates
    this.#name = name
  }

  at(point: Point, family: Family): Origin[] {
    return this.#from(point.scope, point, family, new Set())
  }

  /** What the name means around a scope, as if the scope did not have it. */
  around(scope: Scope, point: Point, family: Family): Origin[] {
    return this.#from(without(scope), point, family, new Set())
  }

  /** `entered` holds the files whose users are being followed, since includes may loop. */
  #from(scope: Scope, point: Point, family: Family, entered: Set<ParsedFile>): Origin[] {
    const binding = lookUp(this.#name, { scope, number: point.number })
    if (!binding) return this.#isHiddenIn(scope) ? [this.#data(family.file)] : this.#intoFile(family.file, entered)
    const own = binding.definitions.map((definition): Origin => ({ kind: 'definition', definition }))
    const { kind } = binding.definitions[0]
    const isSure = kind === 'macro' || this.#assignedIn(family).get(point)?.includes(binding)
    if (isSure || (kind === 'import' && binding.scope !== point.scope && isInMacro(point.scope))) return own
    return [...own, ...this.#from(without(binding.scope), point, family, entered)]
  }

  #assignedIn(family: Family): Map<Point, readonly Binding[]> {
    const isFragment = (block: string) => this.#templates.code.renderingBlock(block) !== undefined
    const found = this.#assigned.get(family) ?? assignedAt(family.analysis, this.#name, isFragment)
    this.#assigned.set(family, found)
    return found
  }

  /** Whether a macro around the scope sees the request's data in place of its file's variables. */
  #isHiddenIn({ statement, parent }: Scope): boolean {
    if (statement?.kind === 'macro' && statement.sees?.has(this.#name) === false) return true
    return parent !== undefined && this.#isHiddenIn(parent)
  }

  #intoFile(file: ParsedFile, entered: Set<ParsedFile>): Origin[] {
    if (entered.has(file)) return []
    entered.add(file)
    const given = this.#templates.embeddingsOf(file).flatMap((embedding) => {
      const origins = this.#through(embedding, file, entered)
      if (embedding.isCertain || origins.length === 0) return origins
      const { name } = embedding.statement.span.source
      return [...origins, outside(`${quote(name)} computes a template's name, which may be ${quote(file.source.name)}`)]
    })
    return this.#templates.isPage(file) ? [this.#data(file), ...given] : given
  }

  #through({ statement, point, family }: Embedding, file: ParsedFile, entered: Set<ParsedFile>): Origin[] {
    const name = this.#name
    if (statement.kind === 'import')
      return statement.sees === 'caller' ? this.#from(point.scope, point, family, entered) : [this.#data(file)]
    const argument = statement.bindings.find((binding) => binding.name === name)
    const props = [file, ...ancestorsIn(this.#templates, file)].flatMap((one) => declarationsOf(one).props ?? [])
    const isDeclared = props.some((prop) => prop.name === name)
    const spread = statement.bindings.some(({ value }) => isSpread(value)) ? [spreadIn(statement.span, name)] : []
    if (argument) return [{ kind: 'argument', span: argument.nameSpan }, ...spread]
    if (statement.kind === 'include' && !statement.only)
      return [...spread, ...this.#from(point.scope, point, family, entered)]
    return isDeclared ? spread : [this.#data(file), ...spread]
  }

  #data({ source }: ParsedFile): Origin {
    return outside(`${quote(source.name)} may take ${quote(this.#name)} from the app's data`)
  }
}

export function spreadIn({ source }: Span, name: string): Origin {
  return outside(`an object that ${quote(source.name)} spreads may hold ${quote(name)}`)
}

export function outside(reason: string): Origin {
  return { kind: 'outside', reason }
}

function without(scope: Scope): Scope {
  return { ...scope, bindings: new Map() }
}

function isInMacro({ kind, parent }: Scope): boolean {
  return kind === 'macro' || (parent !== undefined && isInMacro(parent))
}
