import { errorAt, type Site } from '../../errors/errors.js'
import type { Source } from '../../errors/source.js'
import { type Body, expressionsOf, literalText, type Statement, type StatementOf, walk } from '../syntax/ast.js'
import { type Files, type ParsedFile, resolveFamily } from './inheritance.js'
import { foldOutletTests, isBlank, noteReads, type Outlets, outletKey, shadowed } from './outlets.js'
import { isMarkedSafe, splitAtSafeArms } from './safe-arms.js'
import type { Assignment, Step, Steps, Visibility } from './steps.js'

/** What a statement inherits from the tags and files around it. */
export interface Setting {
  readonly via: Site | undefined
  readonly autoescape: boolean
  /** The names of the files being included, outermost first. */
  readonly files: readonly string[]
  readonly outlets: Outlets | undefined
}

/** Past this many statements, a file that is in the page already is called rather than copied in again. */
const INLINE_BUDGET = 3000
const SMALL_FILE = { statements: 40, characters: 4096 }
/** Slots and `block.super` can repeat their content at each level. This bounds the result by the size of the sources. */
const SIZE_BOUND = { base: 200_000, perCharacter: 10 }
const CHARACTERS_PER_STATEMENT = 256

/** Turns statements into steps, copying in the includes and components whose names are known. */
export class Inliner {
  /** How many files were copied in. */
  inlined = 0
  /** Whether any `autoescape on` was met. */
  escapes = false
  readonly #files: Files
  readonly #isBuiltIn: (modifier: string) => boolean
  readonly #seen = new Set<Source>()
  #size = 0
  #sizeBound = SIZE_BOUND.base
  #nesting = 0

  constructor(files: Files, isBuiltIn: (modifier: string) => boolean) {
    this.#files = files
    this.#isBuiltIn = isBuiltIn
  }

  steps(body: Body, setting: Setting): Steps {
    this.#nesting++
    const steps = body.flatMap((statement) => this.#statement(statement, setting))
    this.#nesting--
    return steps
  }

  #statement(statement: Statement, setting: Setting): Step | Steps {
    const site = { span: statement.span, via: setting.via }
    const { outlets, autoescape } = setting
    const within = (names: readonly string[]) => ({ ...setting, outlets: shadowed(outlets, names) })
    this.#count(statement, site)
    if (statement.kind !== 'print' && statement.kind !== 'if') noteReads(expressionsOf(statement), outlets)

    switch (statement.kind) {
      case 'text':
        return { kind: 'text', text: statement.text, site }
      case 'print':
        return this.#print(statement, site, setting)
      case 'if': {
        const branches = statement.branches.map(({ test, body }) => ({
          test: foldOutletTests(test, outlets),
          body: this.steps(body, setting),
        }))
        noteReads(
          branches.map(({ test }) => test),
          outlets,
        )
        return { kind: 'if', branches, otherwise: this.steps(statement.otherwise, setting), site }
      }
      case 'for': {
        const { targets, source, reversed } = statement
        const body = this.steps(statement.body, within(targets))
        return { kind: 'for', targets, source, reversed, body, empty: this.steps(statement.empty, setting), site }
      }
      case 'do':
        return { kind: 'do', count: statement.count, body: this.steps(statement.body, setting), site }
      case 'with': {
        const { bindings, body } = statement
        return {
          kind: 'scope',
          bindings,
          body: this.steps(body, within(bindings.map(({ name }) => name))),
          file: undefined,
          site,
        }
      }
      case 'set':
        this.#reassign(statement.name, outlets)
        return { kind: 'set', name: statement.name, value: statement.value, local: statement.local, site }
      case 'defer': {
        const value = { kind: 'deferred', body: this.steps(statement.body, setting) } as const
        return { kind: 'set', name: statement.name, value, local: true, site }
      }
      case 'autoescape':
        this.escapes ||= statement.on
        return this.steps(statement.body, { ...setting, autoescape: statement.on })
      case 'group':
        return this.steps(statement.body, { ...setting, ...statement.origin })
      case 'block':
        return this.steps(statement.body, setting)
      case 'include':
        return this.#include(statement, site, setting)
      case 'component':
        return this.#component(statement, site, setting)
      case 'action': {
        const { name, args, kwargs, needsContext, target } = statement
        if (needsContext && outlets) outlets.content.readAsValue = true
        if (target !== undefined) this.#reassign(target, outlets)
        const nodes = statement.body?.map((node) => ({
          steps: this.steps([node], setting),
          site: { ...site, span: node.span },
        }))
        return {
          kind: 'action',
          name,
          args,
          kwargs,
          needsContext,
          nodes,
          target,
          autoescape,
          escaping: undefined,
          site,
        }
      }
      case 'extends':
        return []
      default:
        return { kind: statement.kind, site }
    }
  }

  #print(statement: StatementOf<'print'>, site: Site, setting: Setting): Step | Steps {
    const { value } = statement
    const { outlets, autoescape } = setting
    const split = autoescape && this.#isBuiltIn('safe') ? splitAtSafeArms(statement) : undefined
    if (split) return this.#statement(split, setting)
    const isSafe = isMarkedSafe(value) && this.#isBuiltIn('safe')
    const print = { kind: 'print', value, autoescape: autoescape && !isSafe, escaping: undefined, site } as const
    const key = outletKey(isSafe ? value.input : value, outlets)
    if (outlets && key !== undefined) return outlets.content.fill(key, print)
    noteReads([value], outlets)
    return print
  }

  /** After `set slot = …`, only the variable knows what the name stands for. */
  #reassign(name: string, outlets: Outlets | undefined): void {
    if (!outlets?.names.includes(name)) return
    outlets.names = outlets.names.filter((other) => other !== name)
    outlets.content.readAsValue = true
  }

  #include(statement: StatementOf<'include'>, site: Site, setting: Setting): Step {
    const { bindings, only } = statement
    const outlets = only
      ? undefined
      : shadowed(
          setting.outlets,
          bindings.map(({ name }) => name),
        )
    const file = { sees: only ? 'globals' : 'caller' } as const
    const body = this.#inline(statement, site, { ...setting, outlets })
    if (body) return { kind: 'scope', bindings, body, file, site }
    if (outlets) outlets.content.readAsValue = true
    return this.#call(statement, bindings, file.sees, site, setting)
  }

  #component(statement: StatementOf<'component'>, site: Site, setting: Setting): Step {
    const { slots } = statement
    const file = { sees: 'request' } as const
    const content: Outlets['content'] = {
      has: (key) => !isBlank(slots.get(key)),
      fill: (key) => [{ kind: 'slot', file, body: this.steps(slots.get(key) ?? [], setting), site }],
      readAsValue: false,
    }
    const outlets = shadowed(
      { names: ['slot', 'slots'], content },
      statement.bindings.map(({ name }) => name),
    )
    const body = this.#inline(statement, site, { ...setting, outlets })

    const bindings: Assignment[] = []
    if (!body || content.readAsValue) {
      const deferred = (key: string) => (content.has(key) ? this.steps(slots.get(key) ?? [], setting) : [])
      const named = [...slots.keys()].filter((key) => key !== '')
      bindings.push({ name: 'slot', value: { kind: 'deferred', body: deferred('') } })
      bindings.push({
        name: 'slots',
        value: { kind: 'slots', bodies: new Map(named.map((key) => [key, deferred(key)])) },
      })
    }
    bindings.push(...statement.bindings)
    return body
      ? { kind: 'scope', bindings, body, file, site }
      : this.#call(statement, bindings, file.sees, site, setting)
  }

  #call(
    { name }: StatementOf<'include' | 'component'>,
    bindings: readonly Assignment[],
    sees: Visibility,
    site: Site,
    { autoescape, files }: Setting,
  ): Step {
    return { kind: 'call', name, bindings, sees, autoescape, language: 'html', depth: files.length, site }
  }

  /** The steps of the named file, or nothing if it has to be called while rendering. */
  #inline(statement: StatementOf<'include' | 'component'>, site: Site, setting: Setting): Steps | undefined {
    const name = literalText(statement.name)
    if (name === undefined) return undefined
    const file = this.#files.load(name, { span: statement.name.span, via: site.via })
    const files = [...setting.files, file.source.name]
    const isRecursive = setting.files.includes(file.source.name)
    const fits = this.#size < INLINE_BUDGET || !this.#seen.has(file.source) || isSmallLeaf(file)
    if (isRecursive || !fits || this.#nesting > this.#files.nesting || files.length > this.#files.includeDepth)
      return undefined
    const family = resolveFamily(file, site, this.#files, [])
    if (family.undecided) return undefined
    this.inlined++
    return this.steps(family.body, { ...setting, via: site, files })
  }

  #count(statement: Statement, site: Site): void {
    const { source } = statement.span
    if (!this.#seen.has(source)) this.#sizeBound += source.text.length * SIZE_BOUND.perCharacter
    this.#seen.add(source)
    this.#size += 1 + (statement.kind === 'text' ? statement.text.length / CHARACTERS_PER_STATEMENT : 0)
    if (this.#size > this.#sizeBound) {
      throw errorAt(site, 'limit', 'the page repeats a slot or block.super at too many levels (see limits.nesting)')
    }
  }
}

function isSmallLeaf({ source, body }: ParsedFile): boolean {
  if (source.text.length > SMALL_FILE.characters) return false
  let statements = 0
  walk(body, ({ kind }) => {
    statements += kind === 'include' || kind === 'component' || kind === 'extends' ? Infinity : 1
  })
  return statements <= SMALL_FILE.statements
}
