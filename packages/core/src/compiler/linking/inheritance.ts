import { errorAt, quote, type Site, startOf } from '../../errors/errors.js'
import { type FamilyMember, type Files, familyOf, type ParentFinder, parentFor } from '../analysis/ancestors.js'
import { declarationsOf } from '../analysis/declarations.js'
import {
  type Body,
  type Expression,
  group,
  literalText,
  type Parameter,
  type ParsedFile,
  type Statement,
  type StatementOf,
} from '../syntax/ast.js'
import { NO_PARENT, OPAQUE_BODY } from '../syntax/names.js'
import { mapBodies, statementReads, walk } from '../syntax/walk.js'
import { requireWalkable } from './budget.js'
import { assigns, silence } from './silence.js'

interface BlockDefinition {
  readonly block: StatementOf<'block'>
  readonly via: Site | undefined
}

/** A file with its ancestors folded in. */
export interface Family {
  readonly body: Body
  readonly inherits: boolean
  /** The props of all its files, the child's first. */
  readonly props: readonly Parameter[]
  /** A computed parent that is not chosen yet. `body` then holds only what runs before the choice. */
  readonly undecided: { readonly name: Expression; readonly site: Site } | undefined
  /** For each block's name, its final content. */
  readonly blocks: ReadonlyMap<string, () => Statement>
  /** Blocks at the top of a child that no ancestor has, and that therefore never show. */
  readonly orphans: readonly BlockDefinition[]
}

/** `chosen` holds the parents picked by the computed `extends` tags met so far. */
export function resolveFamily(
  file: ParsedFile,
  from: Site | undefined,
  files: Files,
  chosen: readonly ParsedFile[],
): Family {
  const waiting = [...chosen]
  let hasNoParent = false
  const findParents: ParentFinder = (tag, via) => {
    const name = literalText(tag.name)
    const site = { span: tag.name.span, via }
    const found = name === undefined ? waiting.shift() : files.load(name, site)
    const parent = found && parentFor(found, site, files)
    hasNoParent = name === undefined && parent?.source.name === NO_PARENT
    if (hasNoParent && !tag.isOptional)
      throw errorAt({ span: tag.span, via }, 'template-not-found', `no template ${quote(NO_PARENT)}`)
    if (parent?.body === OPAQUE_BODY) {
      const reason = `${quote(parent.source.name)} has no blocks; make it the "layout", which prints the page as "body"`
      throw errorAt({ span: tag.span, via }, 'syntax', reason)
    }
    return parent && !hasNoParent ? [parent] : []
  }
  const members = familyOf(file, from, findParents, files.includeDepth)
  const base = members.at(-1) as FamilyMember
  const prelude = (hasNoParent ? members.slice(0, -1) : members).flatMap(({ file, via, parentTag }): Statement | [] =>
    !parentTag
      ? []
      : { kind: 'group', body: outsideBlocks(file.body, parentTag), origin: { via }, span: parentTag.span },
  )
  const props = members.flatMap((member) => declarationsOf(member.file).props ?? [])
  const { parentTag, via } = base
  if (parentTag && !hasNoParent) {
    const undecided = { name: parentTag.name, site: { span: parentTag.span, via } }
    return { body: prelude, inherits: true, props, undecided, blocks: new Map(), orphans: [] }
  }

  const blocks = new Blocks()
  let orphans: BlockDefinition[] = []
  for (const member of members) {
    const own = blocks.collect(member.file, member.via)
    orphans = orphans.filter(({ block }) => !own.has(block.name))
    if (member === base) break
    for (const block of member.file.body) if (block.kind === 'block') orphans.push({ block, via: member.via })
  }
  const body = blocks.expand(parentTag ? base.file.body.filter((one) => one !== parentTag) : base.file.body)
  const root: Statement = { kind: 'group', body, origin: { via }, span: startOf(base.file.source).span }
  return {
    body: [...prelude, root],
    inherits: prelude.length > 0,
    props,
    undecided: undefined,
    blocks: blocks.byName(),
    orphans,
  }
}

/** A child prints only the text before its `extends`, as in Django, but its variables are set and its pushes run. */
function outsideBlocks(body: Body, tag: Statement): Body {
  const withoutBlocks = (inner: Body): Body =>
    inner.flatMap((statement) => (statement.kind === 'block' ? [] : mapBodies(statement, withoutBlocks)))
  const effects = silence(withoutBlocks(body), (statement) => assigns(statement) || statement.kind === 'push')
  return [...body.slice(0, body.indexOf(tag)).filter(({ kind }) => kind === 'text'), ...effects]
}

/** The definitions of each block, from the child's to the furthest ancestor's. A `level` is an index in that list. */
class Blocks {
  readonly #definitions = new Map<string, BlockDefinition[]>()
  readonly #expanded = new Map<BlockDefinition, Statement>()
  readonly #expanding = new Set<BlockDefinition>()
  #characters = 0

  collect({ body, source }: ParsedFile, via: Site | undefined): Set<string> {
    this.#characters += source.text.length
    const names = new Set<string>()
    walk(body, (block) => {
      if (block.kind !== 'block') return
      names.add(block.name)
      this.#definitions.set(block.name, [...(this.#definitions.get(block.name) ?? []), { block, via }])
    })
    return names
  }

  byName(): Map<string, () => Statement> {
    return new Map(
      [...this.#definitions].map(([name, [first]]) => [name, () => this.#definition(first as BlockDefinition, 0)]),
    )
  }

  /** Puts the child's definition in each block's place, and `parent` where `block.super` is printed. */
  expand(body: Body, parent?: { readonly name: string; body(): Body }): Body {
    if (this.#definitions.size === 0) return body
    return body.map((statement): Statement => {
      if (statement.kind === 'block') return { ...statement, body: this.#level(statement.name, 0) }
      if (parent && printsOnly(statement, parent.name)) return group(parent.body(), statement.span)
      const expanded = mapBodies(statement, (inner) => this.expand(inner, parent))
      if (!parent || !statementReads(statement, parent.name)) return expanded
      // Used as a value, `block.super` is defined right here, so that it sees the variables that a print of it would.
      const { span } = statement
      return group([{ kind: 'lazy', name: parent.name, body: parent.body(), span }, expanded], span)
    })
  }

  #level(name: string, level: number): Body {
    const definition = this.#definitions.get(name)?.at(level)
    return definition ? [this.#definition(definition, level)] : []
  }

  #definition(definition: BlockDefinition, level: number): Statement {
    const known = this.#expanded.get(definition)
    if (known) return known
    const { block, via } = definition
    const { span, superName } = block
    if (this.#expanding.has(definition))
      throw errorAt({ span, via }, 'limit', `the block "${block.name}" ends up inside itself`)
    this.#expanding.add(definition)

    const parent = { name: superName, body: () => this.#level(block.name, level + 1) }
    const expanded: Statement = { kind: 'group', body: this.expand(block.body, parent), origin: { via }, span }
    if (level + 1 < (this.#definitions.get(block.name)?.length ?? 0))
      requireWalkable(expanded.body, this.#characters, { span, via })
    this.#expanded.set(definition, expanded)
    return expanded
  }
}

function printsOnly(statement: Statement, name: string): boolean {
  return statement.kind === 'print' && statement.value.kind === 'variable' && statement.value.name === name
}
