import { errorAt, type Site } from '../../errors/errors.js'
import type { Source } from '../../errors/source.js'
import type { Body, Statement } from '../syntax/ast.js'
import { bodiesOf, walk } from '../syntax/walk.js'

/** Once a page has this many statements, a file that it has copied in before is called, unless it is a small leaf. */
const INLINE_BUDGET = 3000
const SMALL = { statements: 40, characters: 4096 }
/** Slots and `block.super` can repeat their content at each level. This bounds the result by the size of the sources. */
const SIZE_BOUND = { base: 200_000, perCharacter: 10 }
const CHARACTERS_PER_STATEMENT = 256
/** What the scope around a macro that is copied in weighs, in statements. */
const MACRO_SCOPE = 10
const TOO_MANY_LEVELS = 'the page repeats a slot, macro or block.super at too many levels (see limits.nesting)'
/** A body with one of these brings in more, and so is no leaf. */
const LEADS_ON = new Set<Statement['kind']>(['include', 'component', 'extends', 'call'])

/** Keeps count of how large a linked page has grown. */
export class Budget {
  readonly #seen = new Set<Source>()
  #size = 0
  #bound = SIZE_BOUND.base

  count(statement: Statement, site: Site): void {
    const { source } = statement.span
    if (!this.#seen.has(source)) this.#bound += source.text.length * SIZE_BOUND.perCharacter
    this.#seen.add(source)
    this.#grow(1 + (statement.kind === 'text' ? statement.text.length / CHARACTERS_PER_STATEMENT : 0), site)
  }

  countMacro(site: Site): void {
    this.#grow(MACRO_SCOPE, site)
  }

  /** Whether a file or a macro may be copied in. */
  hasRoomFor(body: Body, source: Source): boolean {
    return this.#size < INLINE_BUDGET || !this.#seen.has(source) || isSmallLeaf(body)
  }

  #grow(statements: number, site: Site): void {
    this.#size += statements
    if (this.#size > this.#bound) throw errorAt(site, 'limit', TOO_MANY_LEVELS)
  }
}

const sizes = new WeakMap<Body, number>()

/** Refuses a body that is too large to walk. Each `block.super` shares the parent's nodes, so it may take little memory. */
export function requireWalkable(body: Body, sourceCharacters: number, site: Site): void {
  if (sizeOf(body) > SIZE_BOUND.base + sourceCharacters * SIZE_BOUND.perCharacter)
    throw errorAt(site, 'limit', TOO_MANY_LEVELS)
}

function sizeOf(body: Body): number {
  const size = sizes.get(body) ?? body.flatMap(bodiesOf).reduce((sum, inner) => sum + sizeOf(inner), body.length)
  sizes.set(body, size)
  return size
}

function isSmallLeaf(body: Body): boolean {
  let [statements, characters] = [0, 0]
  walk(body, ({ kind, span }) => {
    statements += LEADS_ON.has(kind) ? Infinity : 1
    characters += span.end - span.start
  })
  return statements <= SMALL.statements && characters <= SMALL.characters
}
