import { errorAt, quote, type Site } from '../../errors/errors.js'
import { positionOf, textOf } from '../../errors/source.js'
import { didYouMean } from '../../errors/suggest.js'
import type { Signature } from '../../runtime/macros.js'
import type { Files } from '../analysis/ancestors.js'
import { declarationsOf, exportedAs } from '../analysis/declarations.js'
import { definitionsIn, type PlacedDefinition } from '../analysis/definitions.js'
import {
  type Body,
  type Expression,
  hiddenName,
  literalText,
  type ParsedFile,
  type Statement,
  type StatementOf,
} from '../syntax/ast.js'

/*
 * A macro is a value in a variable, so any call works without this file. Knowing which macro a name holds lets the
 * compiler check the arguments, write straight to the output, and escape the macro for a place that is not HTML text.
 */

export interface KnownMacro {
  readonly kind: 'macro'
  readonly definition: StatementOf<'macro'>
  /** The macros and files that its body can name. */
  readonly names: KnownNames
  readonly autoescape: boolean
}

/** A file that was imported whole. */
interface KnownFile {
  readonly kind: 'file'
  readonly exports: ReadonlySet<string>
  readonly names: KnownNames
}

type Known = KnownMacro | KnownFile

/** Gives the macro or file that a name is sure to hold. It is lazy, since files may import each other. */
export type KnownNames = (name: string) => Known | undefined

export const NO_NAMES: KnownNames = () => undefined

/** The tags that led to a statement, and whether escaping is on there. */
export interface Origin {
  readonly via: Site | undefined
  readonly autoescape: boolean
}

export function signatureOf({ name, parameters: all, isLenient, span }: StatementOf<'macro'>): Signature {
  const parameters = all.filter(({ isRest }) => !isRest)
  return {
    id: hiddenName('macro', span),
    name,
    parameters: parameters.map((parameter) => parameter.name),
    required: parameters.map(({ fallback }) => fallback === undefined),
    extra: isLenient ? 'dropped' : parameters.length < all.length ? 'rest' : 'refused',
  }
}

export function macroNamed(callee: Expression, names: KnownNames): KnownMacro | undefined {
  const known = knownAs(callee, names)
  return known?.kind === 'macro' ? known : undefined
}

export function fileNamed(expression: Expression, names: KnownNames): KnownFile | undefined {
  const known = knownAs(expression, names)
  return known?.kind === 'file' ? known : undefined
}

function knownAs(expression: Expression, names: KnownNames): Known | undefined {
  if (expression.kind === 'variable') return names(expression.name)
  if (expression.kind !== 'member') return undefined
  const key = literalText(expression.key)
  return key === undefined ? undefined : fileNamed(expression.owner, names)?.names(key)
}

export function without(names: KnownNames, hidden: readonly string[]): KnownNames {
  return names === NO_NAMES || hidden.length === 0 ? names : (name) => (hidden.includes(name) ? undefined : names(name))
}

/** Those of the `names` around a macro that its body sees. */
export function seenBy({ sees }: StatementOf<'macro'>, names: KnownNames): KnownNames {
  return sees ? (name) => (sees.has(name) ? names(name) : undefined) : names
}

export class MacroFinder {
  readonly #files: Files
  /** The files that are imported with escaping off, and with it on. */
  readonly #exports = [new Map<ParsedFile, KnownFile>(), new Map<ParsedFile, KnownFile>()] as const

  constructor(files: Files) {
    this.#files = files
  }

  /** The known names in the scope that `body` runs in. One that is given different values there is not known. */
  within(body: Body, outer: KnownNames, origin: Origin): KnownNames {
    // Declaring a prop changes no variable. Its default is applied by a `set`, which does count.
    const definitions = definitionsIn(body).filter(({ kind }) => kind !== 'prop')
    if (definitions.length === 0 || (outer === NO_NAMES && !definitions.some(isKnown))) return outer
    const first = new Map<string, PlacedDefinition>()
    const changing = new Set<string>()
    for (const definition of definitions) {
      const earlier = first.get(definition.name)
      if (!earlier) first.set(definition.name, definition)
      else if (this.#meaningOf(earlier, origin) !== this.#meaningOf(definition, origin)) {
        refuseClash(earlier, definition, origin)
        changing.add(definition.name)
      }
    }
    const names: KnownNames = (name) => {
      const definition = first.get(name)
      if (!definition) return outer(name)
      return isKnown(definition) && !changing.has(name) ? this.#known(definition, origin, names) : undefined
    }
    return names
  }

  /** Loads the file now, so that a wrong name shows before any render. */
  check({ name, targets }: StatementOf<'import'>, via: Site | undefined): void {
    const file = this.#load(name, via)
    if (!file) return
    const names = declarationsOf(file).exports
    for (const { exported, span } of targets) {
      if (exported === undefined || names.has(exported)) continue
      const reason = `${quote(file.source.name)} has no macro ${quote(exported)}${didYouMean(exported, names)}`
      throw errorAt({ span, via }, 'no-such-variable', reason)
    }
  }

  /** A key that is equal for two definitions of the same macro, however they spell its file's name. */
  #meaningOf(definition: PlacedDefinition, around: Origin): string | undefined {
    const { statement, name } = definition
    if (!isKnown(definition)) return undefined
    if (statement.kind !== 'import') return hiddenName('macro', statement.span)
    return `${this.#load(statement.name, originOf(definition, around).via)?.source.name}\0${exportedAs(name, statement) ?? ''}`
  }

  #known(definition: PlacedDefinition, around: Origin, names: KnownNames): Known | undefined {
    const { statement, name } = definition
    const { via, autoescape } = originOf(definition, around)
    if (statement.kind === 'macro')
      return { kind: 'macro', definition: statement, names: seenBy(statement, names), autoescape }
    if (statement.kind !== 'import') return undefined
    const origin = { via: { span: statement.span, via }, autoescape }
    const file = this.#knownFile(this.#load(statement.name, via) as ParsedFile, origin)
    const exported = exportedAs(name, statement)
    return exported === undefined ? file : file.names(exported)
  }

  #knownFile(file: ParsedFile, origin: Origin): KnownFile {
    const made = this.#exports[origin.autoescape ? 1 : 0]
    let known = made.get(file)
    if (!known) {
      const inside = this.within(file.body, NO_NAMES, origin)
      const { exports } = declarationsOf(file)
      known = { kind: 'file', exports, names: (name) => (exports.has(name) ? inside(name) : undefined) }
      made.set(file, known)
    }
    return known
  }

  #load(name: Expression, via: Site | undefined): ParsedFile | undefined {
    const text = literalText(name)
    return text === undefined ? undefined : this.#files.load(text, { span: name.span, via })
  }
}

/** Whether it is a macro, or an import of a file that is named in quotes. */
function isKnown({ statement }: PlacedDefinition): boolean {
  return statement.kind === 'macro' || (statement.kind === 'import' && literalText(statement.name) !== undefined)
}

function originOf({ origin, autoescape }: PlacedDefinition, around: Origin): Origin {
  return { via: (origin ?? around).via, autoescape: autoescape ?? around.autoescape }
}

/** Refuses two macros of one name. A page and its parents share a scope, so a child would silently get the parent's. */
function refuseClash(earlier: PlacedDefinition, later: PlacedDefinition, around: Origin): void {
  const [one, other] = [earlier.statement, later.statement]
  const isStrict = (statement: Statement) =>
    statement.kind === 'import' ? statement.sees === 'request' : statement.kind === 'macro' && !statement.isLenient
  if (![earlier, later].every((definition) => definition.isCertain && isKnown(definition))) return
  if (!isStrict(one) && !isStrict(other)) return
  const { file, line } = positionOf(other.span)
  const reason = `${quote(earlier.name)} is defined again by ${textOf(other.span)} at ${file}:${line}; rename one of them`
  throw errorAt({ span: one.span, via: originOf(earlier, around).via }, 'syntax', reason)
}
