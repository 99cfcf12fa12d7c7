import { locate, type Site, TemplateError } from '../../errors/errors.js'
import { arrange } from '../../runtime/macros.js'
import type { Visibility } from '../../runtime/program.js'
import { MISSING } from '../../runtime/values/lookup.js'
import type { Files } from '../analysis/ancestors.js'
import type { ParsedFile } from '../syntax/ast.js'
import {
  type Body,
  constant,
  type Expression,
  type ExpressionOf,
  literalText,
  type Parameter,
  type Slots,
  type StatementOf,
} from '../syntax/ast.js'
import { OPAQUE_BODY } from '../syntax/names.js'
import { walk } from '../syntax/walk.js'
import type { Budget } from './budget.js'
import { resolveFamily } from './inheritance.js'
import { type KnownMacro, macroNamed, NO_NAMES, signatureOf } from './known-macros.js'
import { handedOutlets, isBlank, type Outlets, outletKey, showsAnything } from './outlets.js'
import { binding, type Setting } from './setting.js'
import type { Assignment, Boundary, Step, Steps } from './steps.js'

/** What the embedder needs of the inliner that calls it. */
export interface Linker {
  readonly budget: Budget
  readonly nesting: number
  /** The steps of a body that runs in a scope of its own. */
  scope(body: Body, setting: Setting): Steps
}

/** What a tag hands to a component or a macro to show. */
interface Given {
  readonly slots: Slots
  readonly outlet: 'slot' | 'caller'
  readonly parameters: readonly Parameter[]
  readonly site: Site
  readonly setting: Setting
}

interface SlotOutlets extends Outlets {
  /** The keys of the slots that a condition has to render. */
  readonly tested: ReadonlySet<string>
}

type Embedding = StatementOf<'include' | 'component'>

const outlines = new WeakMap<Body, string>()

/** Puts includes, components and macros in a page: copied in where that is possible and useful, and otherwise called. */
export class Embedder {
  /** How many files were copied in. */
  inlined = 0
  readonly #linker: Linker
  readonly #files: Files

  constructor(linker: Linker, files: Files) {
    this.#linker = linker
    this.#files = files
  }

  include(statement: StatementOf<'include'>, site: Site, setting: Setting): Step {
    const { bindings, only } = statement
    const inner = only ? { ...setting, outlets: undefined, macros: NO_NAMES } : binding(setting, bindings)
    const sees = only ? 'globals' : 'caller'
    const body = this.#file(statement, site, inner)
    if (body) return { kind: 'scope', bindings, body, file: { sees }, site }
    if (inner.outlets) inner.outlets.content.readAsValue = true
    return calling(statement, bindings, sees, site, setting)
  }

  component(statement: StatementOf<'component'>, site: Site, setting: Setting): Step {
    const given: Given = { slots: statement.slots, outlet: 'slot', parameters: [], site, setting }
    const file = { sees: 'request' } as const
    const outlets = this.#outlets(given, file, 'slot')
    const body = this.#file(statement, site, binding({ ...setting, outlets, macros: NO_NAMES }, statement.bindings))
    const content = !body || outlets.content.readAsValue ? this.#content(given) : this.#tested(given, outlets.tested)
    const bindings = [...content, ...statement.bindings]
    return body ? { kind: 'scope', bindings, body, file, site } : calling(statement, bindings, file.sees, site, setting)
  }

  /**
   * A macro's call where its result is printed. Content is escaped for where the macro puts it, so a macro that gets
   * or prints some is copied in as a component is. Any other is left for the escaping stage, which knows the place.
   */
  macro(call: ExpressionOf<'call'>, given: Given): Step {
    const { slots, site, setting } = given
    const { autoescape, files } = setting
    const known = macroNamed(call.callee, setting.macros)
    const macro = known && this.#mayEnter(signatureOf(known.definition).id, setting) ? known : undefined
    if (macro) {
      const { body, span } = macro.definition
      const takesContent =
        (slots.size > 0 || printsSlot(macro.definition)) && this.#linker.budget.hasRoomFor(body, span.source)
      if (takesContent || macro.autoescape !== autoescape) return this.#expanded(macro, call, given)
    }
    let expanded: Step | undefined
    const expansion = macro && {
      outline: outlineOf(macro.definition.body),
      step: () => (expanded ??= this.#expanded(macro, call, given)),
    }
    const content = slots.size > 0 ? this.#filled(given) : []
    return { kind: 'invoke', call, content, expansion, autoescape, depth: files.length, site }
  }

  #expanded({ definition, names }: KnownMacro, call: ExpressionOf<'call'>, given: Given): Step {
    const { site, setting, slots } = given
    const { parameters, outlet } = definition
    this.#linker.budget.countMacro(site)
    const { id } = signatureOf(definition)
    const file = { sees: { macro: call.callee, id } }
    const outlets = this.#outlets(given, file, outlet)
    const files = [...setting.files, id]
    const inner = {
      via: site,
      autoescape: setting.autoescape,
      files,
      outlets: slots.size > 0 || outlet === 'slot' ? outlets : undefined,
      macros: names,
    }
    const { bindings, defaults } = matched(parameters, argumentsFor(definition, call, site.via), site)
    const body = this.#linker.scope(definition.body, binding(inner, [...parameters]))
    const filled = () => (outlets.content.readAsValue ? this.#filled(given) : this.#tested(given, outlets.tested))
    const content = slots.size === 0 ? noContent(site) : filled()
    const offered = outlet === 'slot' ? content : content.slice(0, 1).map(({ value }) => ({ name: outlet, value }))
    return { kind: 'scope', bindings: [...offered, ...bindings], body: [...defaults, ...body], file, site }
  }

  #outlets({ slots, parameters, site, setting }: Given, file: Boundary, outlet: 'slot' | 'caller'): SlotOutlets {
    const tested = new Set<string>()
    /** What was linked to answer a test, for the first print to use. */
    const linked = new Map<string, Steps>()
    const link = (key: string) =>
      this.#linker.scope(slots.get(key) ?? [], binding(setting, key === '' ? parameters : []))
    const fill: Outlets['content']['fill'] = (key, print, args) => {
      const { bindings, defaults } = matched(key === '' ? parameters : [], args, site)
      const body = [...defaults, ...(linked.get(key) ?? link(key))]
      linked.delete(key)
      return [
        { kind: 'slot', file, bindings, body, tested: tested.has(key) ? { key, value: print.value } : undefined, site },
      ]
    }
    const has = (key: string) => {
      if (outlet === 'caller') return true
      const steps = linked.get(key) ?? link(key)
      linked.set(key, steps)
      const shows = showsAnything(steps)
      if (shows === undefined) tested.add(key)
      return shows
    }
    const names = outlet === 'slot' ? ['slot', 'slots'] : [outlet]
    return { names, content: { has, fill, readAsValue: false }, tested }
  }

  /** The slots as the variables `slot` and `slots`. */
  #content({ slots, parameters, setting }: Given, isOnlyTested = false): Assignment[] {
    const steps = (body: Body | undefined, inner: Setting) =>
      isBlank(body) ? [] : this.#linker.scope(body ?? [], inner)
    const named = [...slots].filter(([key]) => key !== '').map(([key, body]) => [key, steps(body, setting)] as const)
    const body = steps(slots.get(''), binding(setting, parameters))
    return [
      { name: 'slot', value: { kind: 'deferred', parameters, isOnlyTested, body } },
      { name: 'slots', value: { kind: 'slots', isOnlyTested, bodies: new Map(named) } },
    ]
  }

  /** The same, with only the slots that a condition has to render. */
  #tested(given: Given, keys: ReadonlySet<string>): Assignment[] {
    if (keys.size === 0) return []
    return this.#content({ ...given, slots: new Map([...given.slots].filter(([key]) => keys.has(key))) }, true)
  }

  /** The same for a macro, where a blank slot is not there at all. Nunjucks's `caller` is always there. */
  #filled(given: Given): Assignment[] {
    const slots = new Map([...given.slots].filter(([, body]) => !isBlank(body)))
    const content = this.#content({ ...given, slots })
    return slots.has('') || given.outlet === 'caller'
      ? content
      : [noContent(given.site)[0] as Assignment, ...content.slice(1)]
  }

  /** The steps of the named file, or nothing if it has to be called while rendering. */
  #file(statement: Embedding, site: Site, setting: Setting): Steps | undefined {
    const file = this.#load(statement, site)
    if (!file || file.body === OPAQUE_BODY || !this.#mayEnter(file.source.name, setting)) return undefined
    if (!this.#linker.budget.hasRoomFor(file.body, file.source)) return undefined
    const family = resolveFamily(file, site, this.#files, [])
    if (family.undecided) return undefined
    this.inlined++
    return this.#linker.scope(family.body, { ...setting, via: site, files: [...setting.files, file.source.name] })
  }

  #load(statement: Embedding, { via }: Site): ParsedFile | undefined {
    const name = literalText(statement.name)
    try {
      return name === undefined ? undefined : this.#files.load(name, { span: statement.name.span, via })
    } catch (error) {
      const canWait = statement.kind === 'include' && statement.ifMissing !== 'refuse'
      if (canWait && error instanceof TemplateError && error.code === 'template-not-found') return undefined
      throw error
    }
  }

  #mayEnter(name: string, { files }: Setting): boolean {
    const { nesting, includeDepth } = this.#files
    return !files.includes(name) && this.#linker.nesting <= nesting && files.length < includeDepth
  }
}

/** The argument for each parameter, or `MISSING`. A wrong call is an error. */
export function argumentsFor(
  definition: StatementOf<'macro'>,
  { args, kwargs, span }: ExpressionOf<'call'>,
  via: Site | undefined,
) {
  try {
    return arrange(signatureOf(definition), args, Object.fromEntries(kwargs.map(({ name, value }) => [name, value])))
  } catch (error) {
    throw locate(error, { span, via })
  }
}

/** Arguments are evaluated outside the scope. Defaults are set inside it, where they see the other parameters. */
function matched(parameters: readonly Parameter[], args: readonly (Expression | typeof MISSING)[], site: Site) {
  const bindings: { name: string; value: Expression }[] = []
  const defaults: Step[] = []
  parameters.forEach(({ name, fallback }, index) => {
    const value = args.at(index) ?? MISSING
    if (value !== MISSING) bindings.push({ name, value })
    else if (fallback) defaults.push({ kind: 'set', name, value: fallback, reach: 'local', site })
  })
  // Named arguments are evaluated as they are written.
  return { bindings: bindings.sort((a, b) => a.value.span.start - b.value.span.start), defaults }
}

function printsSlot({ body, outlet }: StatementOf<'macro'>): boolean {
  if (outlet !== 'slot') return false
  const outlets = handedOutlets()
  let found = false
  walk(body, (statement) => {
    found ||= statement.kind === 'print' && outletKey(statement.value, outlets) !== undefined
  })
  return found
}

function noContent({ span }: Site): Assignment[] {
  return [
    { name: 'slot', value: constant(undefined, span) },
    { name: 'slots', value: { kind: 'slots', isOnlyTested: false, bodies: new Map() } },
  ]
}

function calling(
  statement: Embedding,
  bindings: readonly Assignment[],
  sees: Visibility,
  site: Site,
  setting: Setting,
): Step {
  const { autoescape, files } = setting
  const { name } = statement
  return {
    kind: 'call',
    name,
    bindings,
    sees,
    mayBeMissing: statement.kind === 'include' && statement.ifMissing === 'skip',
    autoescape,
    language: 'html',
    depth: files.length,
    site,
  }
}

function outlineOf(body: Body): string {
  let outline = outlines.get(body)
  if (outline === undefined) {
    outline = ''
    walk(body, (statement) => {
      outline += statement.kind === 'text' ? statement.text : statement.kind === 'print' ? 'x' : ''
    })
    outlines.set(body, outline)
  }
  return outline
}
