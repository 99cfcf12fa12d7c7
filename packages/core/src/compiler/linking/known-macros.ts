import { errorAt, quote, type Site } from '../../errors/errors.js'
import { positionOf, textOf } from '../../errors/source.js'
import { didYouMean } from '../../errors/suggest.js'
import type { Signature } from '../../runtime/macros.js'
import { type Body, type Expression, hiddenName, literalText, type Statement, type StatementOf } from '../syntax/ast.js'
import { bodiesOf } from '../syntax/walk.js'
import type { Files, ParsedFile } from './inheritance.js'

/*
 * A macro is a value in a variable, so any call works without this file. Knowing which macro a name holds lets the
 * compiler check the arguments, write straight to the output, and escape the macro for a place that is not HTML text.
 */

export interface KnownMacro {
  readonly kind: 'macro'
  readonly definition: StatementOf<'macro'>
  /** What is known inside it. */
  readonly names: KnownNames
  readonly autoescape: boolean
}

type Known = KnownMacro | { readonly kind: 'file'; readonly exports: KnownNames }

/** Answers are put off, since files may import each other. Nothing is known of a name that is not here. */
export type KnownNames = ReadonlyMap<string, () => Known | undefined>

export const NO_NAMES: KnownNames = new Map()

/** Where a statement stands. */
export interface Origin {
  readonly via: Site | undefined
  readonly autoescape: boolean
}

interface Definition extends Origin {
  readonly statement: Statement
  readonly name: string
  /** Whether it is a macro, or an import of a file that is named in quotes. */
  readonly isKnown: boolean
  readonly isCertain: boolean
}

export function signatureOf({ name, parameters, isLenient, span }: StatementOf<'macro'>): Signature {
  return {
    id: hiddenName('macro', span),
    name,
    parameters: parameters.map((parameter) => parameter.name),
    required: parameters.map(({ fallback }) => fallback === undefined),
    isLenient,
  }
}

export function macroNamed(callee: Expression, names: KnownNames): KnownMacro | undefined {
  const known = knownAs(callee, names)
  return known?.kind === 'macro' ? known : undefined
}

/** The macros of the file that `expression` holds, if it was imported whole. */
export function exportsNamed(expression: Expression, names: KnownNames): KnownNames | undefined {
  const known = knownAs(expression, names)
  return known?.kind === 'file' ? known.exports : undefined
}

function knownAs(expression: Expression, names: KnownNames): Known | undefined {
  if (expression.kind === 'variable') return names.get(expression.name)?.()
  if (expression.kind !== 'member') return undefined
  const key = literalText(expression.key)
  return key === undefined ? undefined : exportsNamed(expression.owner, names)?.get(key)?.()
}

export function without(names: KnownNames, hidden: readonly string[]): KnownNames {
  return hidden.some((name) => names.has(name)) ? new Map([...names].filter(([name]) => !hidden.includes(name))) : names
}

/** What is known inside a macro, of the `names` around it. */
export function seenBy({ sees }: StatementOf<'macro'>, names: KnownNames): KnownNames {
  return sees ? new Map([...names].filter(([name]) => sees.includes(name))) : names
}

export function exportedNames({ body }: ParsedFile): readonly string[] {
  const last = body.at(-1)
  return last?.kind === 'export' ? last.names : []
}

export class MacroFinder {
  readonly #files: Files
  readonly #exports = [new Map<ParsedFile, KnownNames>(), new Map<ParsedFile, KnownNames>()] as const

  constructor(files: Files) {
    this.#files = files
  }

  /** What is known in the scope that `body` runs in. */
  within(body: Body, outer: KnownNames, origin: Origin): KnownNames {
    const definitions = definitionsIn(body, origin, true)
    if (!definitions.some(({ name, isKnown }) => isKnown || outer.has(name))) return outer
    const names = new Map(outer)
    const first = new Map<string, Definition>()
    for (const definition of definitions) {
      const { name, isKnown } = definition
      const earlier = first.get(name)
      const differs = earlier && this.#meaningOf(earlier) !== this.#meaningOf(definition)
      if (differs) refuseClash(earlier, definition)
      if (!earlier) first.set(name, definition)
      if (!isKnown || differs) names.delete(name)
      else if (!earlier) names.set(name, () => this.#known(definition, names))
    }
    return names
  }

  /** Loads the file now, so that a wrong name shows before any render. */
  check({ name, targets }: StatementOf<'import'>, via: Site | undefined): void {
    const file = this.#load(name, via)
    if (!file) return
    const names = exportedNames(file)
    for (const { exported, span } of targets) {
      if (exported === undefined || names.includes(exported)) continue
      const reason = `${quote(file.source.name)} has no macro ${quote(exported)}${didYouMean(exported, names)}`
      throw errorAt({ span, via }, 'no-such-variable', reason)
    }
  }

  /** Two definitions with the same meaning give a variable the same macro, however they spell its file's name. */
  #meaningOf({ statement, name, via, isKnown }: Definition): string | undefined {
    if (!isKnown) return undefined
    if (statement.kind !== 'import') return hiddenName('macro', statement.span)
    return `${this.#load(statement.name, via)?.source.name}\0${exportedAs(name, statement) ?? ''}`
  }

  #known({ statement, name, via, autoescape }: Definition, names: KnownNames): Known | undefined {
    if (statement.kind === 'macro')
      return { kind: 'macro', definition: statement, names: seenBy(statement, names), autoescape }
    if (statement.kind !== 'import') return undefined
    const exports = this.#exportsOf(this.#load(statement.name, via) as ParsedFile, {
      via: { span: statement.span, via },
      autoescape,
    })
    const exported = exportedAs(name, statement)
    return exported === undefined ? { kind: 'file', exports } : exports.get(exported)?.()
  }

  #exportsOf(file: ParsedFile, origin: Origin): KnownNames {
    const made = this.#exports[origin.autoescape ? 1 : 0]
    let exports = made.get(file)
    if (!exports) {
      const names = this.within(file.body, NO_NAMES, origin)
      exports = new Map(exportedNames(file).map((name) => [name, () => names.get(name)?.()]))
      made.set(file, exports)
    }
    return exports
  }

  #load(name: Expression, via: Site | undefined): ParsedFile | undefined {
    const text = literalText(name)
    return text === undefined ? undefined : this.#files.load(text, { span: name.span, via })
  }
}

function exportedAs(name: string, { targets }: StatementOf<'import'>): string | undefined {
  return targets.findLast((target) => target.name === name)?.exported
}

/** What gives a variable a value in this very scope. */
function definitionsIn(body: Body, origin: Origin, isCertain: boolean): Definition[] {
  return body.flatMap((statement): Definition | Definition[] => {
    const defining = (name: string, isKnown = false) => ({ ...origin, statement, name, isKnown, isCertain })
    switch (statement.kind) {
      case 'macro':
        return defining(statement.name, true)
      case 'import':
        return statement.targets.map(({ name }) => defining(name, literalText(statement.name) !== undefined))
      case 'set':
        return defining(statement.name)
      case 'action':
        return statement.target === undefined
          ? definitionsIn(statement.body ?? [], origin, false)
          : defining(statement.target)
      case 'group':
        return definitionsIn(statement.body, { ...origin, ...statement.origin }, isCertain)
      case 'autoescape':
        return definitionsIn(statement.body, { ...origin, autoescape: statement.on }, isCertain)
      case 'if':
      case 'block':
      case 'capture':
        return bodiesOf(statement).flatMap((inner) => definitionsIn(inner, origin, false))
      default:
        return []
    }
  })
}

/** A page and its parents share their variables, so a child's blocks would quietly get the parent's macro. */
function refuseClash(earlier: Definition, later: Definition): void {
  const [one, other] = [earlier.statement, later.statement]
  const isStrict = (statement: Statement) =>
    statement.kind === 'import' ? statement.sees === 'request' : statement.kind === 'macro' && !statement.isLenient
  if (![earlier, later].every(({ isCertain, isKnown }) => isCertain && isKnown)) return
  if (!isStrict(one) && !isStrict(other)) return
  const { file, line } = positionOf(other.span)
  const reason = `${quote(earlier.name)} is defined again by ${textOf(other.span)} at ${file}:${line}; rename one of them`
  throw errorAt({ span: one.span, via: earlier.via }, 'syntax', reason)
}
