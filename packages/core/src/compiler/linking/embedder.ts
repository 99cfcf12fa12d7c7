import { type Site, TemplateError } from '../../errors/errors.js'
import type { Visibility } from '../../runtime/program.js'
import type { Files } from '../analysis/ancestors.js'
import {
  type Body,
  constant,
  type ExpressionOf,
  hiddenName,
  isSpread,
  literalText,
  type ParsedFile,
  type SlotParameters,
  type Slots,
  type StatementOf,
  variable,
} from '../syntax/ast.js'
import { OPAQUE_BODY } from '../syntax/names.js'
import type { Budget } from './budget.js'
import { type KnownRest, type LinkContext, withVariables } from './context.js'
import { type Family, resolveFamily } from './inheritance.js'
import { type KnownMacro, macroNamed, NO_NAMES, signatureOf } from './known-macros.js'
import { onlySafePrint, outlineOf, printsSlot, type SafePrint, usesAttrs, variablesOf } from './macro-traits.js'
import { argumentsFor, inWrittenOrder, matched, slotArguments } from './matching.js'
import { isBlank, type Outlets, showsAnything, valuesOf } from './outlets.js'
import {
  hasSpread,
  type IsBuiltIn,
  preparedArguments,
  preparedBindings,
  restIn,
  restWithin,
  takeRest,
  withRestVariable,
} from './passing.js'
import type { Assignment, Boundary, Step, StepOf, Steps } from './steps.js'

/** What the embedder needs of the inliner that calls it. */
export interface Linker {
  readonly budget: Budget
  readonly nesting: number
  readonly isBuiltIn: IsBuiltIn
  writesAttributes: boolean
  /** The steps of a body that runs in a scope of its own. */
  scope(body: Body, context: LinkContext): Steps
}

/** The content that a tag passes to a component or a macro, and where that tag stands. */
interface PassedContent {
  readonly slots: Slots
  readonly outlet: 'slot' | 'caller'
  readonly parameters: SlotParameters
  readonly site: Site
  readonly context: LinkContext
}

interface SlotOutlets extends Outlets {
  /** The keys of the slots that a condition has to render. */
  readonly tested: ReadonlySet<string>
}

interface FoundFile {
  readonly file: ParsedFile
  readonly family: Family
}

type Embedding = StatementOf<'include' | 'component'>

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

  include(statement: StatementOf<'include'>, site: Site, context: LinkContext): Step {
    const { only } = statement
    const found = this.#find(statement, site)
    const bindings = preparedBindings(statement.bindings, found?.family.props ?? [], site)
    const inner = only
      ? { ...context, outlets: undefined, macros: NO_NAMES, rest: undefined }
      : withVariables(context, bindings)
    const sees = only ? 'globals' : 'caller'
    const body = found && this.#file(found, site, inner, takeRest([], found.family.props).rest)
    if (body) return { kind: 'scope', bindings, body, file: { sees }, site }
    if (inner.outlets) inner.outlets.content.readAsValue = true
    return calling(statement, bindings, sees, site, context)
  }

  component(statement: StatementOf<'component'>, site: Site, context: LinkContext): Step {
    const given: PassedContent = {
      slots: statement.slots,
      outlet: 'slot',
      parameters: statement.parameters,
      site,
      context,
    }
    const file = { sees: 'request' } as const
    const found = this.#find(statement, site)
    const props = found?.family.props
    const named = preparedArguments(statement.bindings, props, site, context, this.#linker.isBuiltIn)
    if (found && !named.some(({ value }) => isSpread(value))) {
      const { declared, variables, rest } = takeRest(named, found.family.props)
      const outlets = this.#outlets(given, file, 'slot')
      const inner = withVariables({ ...context, outlets, macros: NO_NAMES, rest: undefined }, declared)
      const body = this.#file(found, site, inner, rest)
      if (body) {
        const content = outlets.content.readAsValue ? this.#content(given) : this.#tested(given, outlets.tested)
        const own = rest ? inWrittenOrder([...declared, ...variables]) : declared
        return { kind: 'scope', bindings: [...content, ...own], body, file, site }
      }
    }
    const content = this.#content(given)
    if (!named.some(({ value }) => value.kind === 'passed' || isSpread(value)))
      return calling(statement, [...content, ...named], file.sees, site, context)
    return { ...calling(statement, content, file.sees, site, context), passed: named }
  }

  /**
   * Links a macro's call whose result is printed. Content is escaped for where the macro puts it, so a macro that gets or
   * prints some is copied in as a component is, and so is one that takes attributes. For any other, the escaping phase
   * decides, since it knows the place.
   */
  macro(call: ExpressionOf<'call'>, given: PassedContent): Step {
    const { slots, site, context } = given
    const { autoescape, files } = context
    const known = hasSpread(call) ? undefined : macroNamed(call.callee, context.macros)
    const macro = known && this.#mayEnter(signatureOf(known.definition).id, context) ? known : undefined
    if (macro) {
      const { body, span, parameters } = macro.definition
      this.#linker.writesAttributes ||= usesAttrs(body)
      const takesMore = slots.size > 0 || restIn(parameters) !== undefined || printsSlot(macro.definition)
      if ((takesMore && this.#linker.budget.hasRoomFor(body, span.source)) || macro.autoescape !== autoescape)
        return this.#expanded(macro, call, given)
    }
    let expanded: Step | undefined
    const safePrint =
      macro && slots.size === 0 && this.#linker.isBuiltIn('safe') && onlySafePrint(macro.definition.body)
    const expansion = macro && {
      unescapedCall: safePrint
        ? {
            inputs: [...valuesOf(call), ...variablesOf(macro.definition.body)],
            step: () => this.#unescapedCall(macro, call, safePrint, given),
          }
        : undefined,
      outline: outlineOf(macro.definition.body),
      step: () => (expanded ??= this.#expanded(macro, call, given)),
    }
    const content = slots.size > 0 ? this.#filled(given) : []
    return { kind: 'invoke', call, content, expansion, autoescape, depth: files.length, site }
  }

  /** The scope makes sure that the name still holds this macro, since no other's result may go unescaped. */
  #unescapedCall(
    { definition }: KnownMacro,
    call: ExpressionOf<'call'>,
    print: SafePrint,
    { site }: PassedContent,
  ): Step {
    const name = hiddenName('result', call.span)
    const value = { ...print.value, input: variable(name, print.value.input.span) }
    const printSite = { span: print.span, via: site }
    return {
      kind: 'scope',
      bindings: [{ name, value: { ...call, convention: 'strana' } }],
      body: [{ kind: 'print', value, rules: print.rules, autoescape: false, escaping: undefined, site: printSite }],
      file: { sees: { macro: call.callee, id: signatureOf(definition).id } },
      site,
    }
  }

  #expanded({ definition, names }: KnownMacro, call: ExpressionOf<'call'>, given: PassedContent): Step {
    const { site, context, slots } = given
    const { parameters, outlet } = definition
    this.#linker.budget.countMacro(site)
    const { id } = signatureOf(definition)
    const file = { sees: { macro: call.callee, id } }
    const outlets = this.#outlets(given, file, outlet)
    const files = [...context.files, id]
    const inner = {
      via: site,
      autoescape: context.autoescape,
      files,
      outlets: slots.size > 0 || outlet === 'slot' ? outlets : undefined,
      macros: names,
      rest: undefined,
    }
    const { bindings, defaults } = matched(parameters, argumentsFor(definition, call, site.via), site)
    const { variables, rest } = takeRest(call.kwargs, parameters)
    const steps = this.#linker.scope(definition.body, {
      ...withVariables(inner, parameters),
      rest: restWithin(definition.body, rest),
    })
    const body = withRestVariable(steps, rest, site)
    const filled = () => (outlets.content.readAsValue ? this.#filled(given) : this.#tested(given, outlets.tested))
    const content = slots.size === 0 ? noContent(site) : filled()
    const offered = outlet === 'slot' ? content : content.slice(0, 1).map(({ value }) => ({ name: outlet, value }))
    return {
      kind: 'scope',
      bindings: [...offered, ...inWrittenOrder([...bindings, ...variables])],
      body: [...defaults, ...body],
      file,
      site,
    }
  }

  #outlets(
    { slots, parameters, site, context }: PassedContent,
    file: Boundary,
    outlet: 'slot' | 'caller',
  ): SlotOutlets {
    const tested = new Set<string>()
    /** Slots that were linked to answer a test. The first print of each reuses its steps. */
    const linked = new Map<string, Steps>()
    /** In a loop, a print that stands above a test also runs after it. So a test tells the prints that are linked already. */
    const prints: { readonly key: string; readonly useTest: () => void }[] = []
    const link = (key: string) =>
      this.#linker.scope(slots.get(key) ?? [], withVariables(context, parameters.get(key) ?? []))
    const fill: Outlets['content']['fill'] = (key, print, given) => {
      const own = parameters.get(key) ?? []
      const { bindings, defaults } = matched(own, slotArguments(own, given), site)
      const body = [...defaults, ...(linked.get(key) ?? link(key))]
      linked.delete(key)
      const step = { kind: 'slot' as const, file, bindings, body, tested: undefined as StepOf<'slot'>['tested'], site }
      const useTest = () => {
        step.tested = { key, value: print.value }
      }
      if (tested.has(key)) useTest()
      else prints.push({ key, useTest })
      return [step]
    }
    const has = (key: string) => {
      if (outlet === 'caller') return true
      // A slot with parameters cannot be rendered without its arguments, so only its source is tested.
      if (parameters.has(key)) return !isBlank(slots.get(key))
      const steps = linked.get(key) ?? link(key)
      linked.set(key, steps)
      const shows = showsAnything(steps)
      if (shows !== undefined) return shows
      tested.add(key)
      for (const print of prints) if (print.key === key) print.useTest()
      return undefined
    }
    const names = outlet === 'slot' ? ['slot', 'slots'] : [outlet]
    return { names, content: { has, fill, readAsValue: false }, tested }
  }

  /** The slots as the variables `slot` and `slots`. */
  #content({ slots, parameters, context }: PassedContent, isOnlyTested = false): Assignment[] {
    const steps = (key: string) =>
      isBlank(slots.get(key))
        ? []
        : this.#linker.scope(slots.get(key) ?? [], withVariables(context, parameters.get(key) ?? []))
    const named = [...slots.keys()].filter((key) => key !== '').map((key) => [key, steps(key)] as const)
    const body = steps('')
    return [
      { name: 'slot', value: { kind: 'lazy', parameters: parameters.get('') ?? [], isOnlyTested, body } },
      { name: 'slots', value: { kind: 'slots', isOnlyTested, bodies: new Map(named), parameters } },
    ]
  }

  /** Those variables, with only the slots that a condition has to render. */
  #tested(given: PassedContent, keys: ReadonlySet<string>): Assignment[] {
    if (keys.size === 0) return []
    return this.#content({ ...given, slots: new Map([...given.slots].filter(([key]) => keys.has(key))) }, true)
  }

  /** Those variables for a macro, where a blank slot is not there at all. Nunjucks's `caller` is always there. */
  #filled(given: PassedContent): Assignment[] {
    const slots = new Map([...given.slots].filter(([, body]) => !isBlank(body)))
    const content = this.#content({ ...given, slots })
    return slots.has('') || given.outlet === 'caller'
      ? content
      : [noContent(given.site)[0] as Assignment, ...content.slice(1)]
  }

  /** The file that a tag names, or nothing if that file or its parent is known only while rendering. */
  #find(statement: Embedding, site: Site): FoundFile | undefined {
    const file = this.#load(statement, site)
    if (!file || file.body === OPAQUE_BODY) return undefined
    const family = resolveFamily(file, site, this.#files, [])
    return family.undecided ? undefined : { file, family }
  }

  /** A file's steps, or nothing if it cannot be copied in. `own` is its `...rest`. */
  #file({ file, family }: FoundFile, site: Site, context: LinkContext, own: KnownRest | undefined): Steps | undefined {
    if (!this.#mayEnter(file.source.name, context)) return undefined
    if (!this.#linker.budget.hasRoomFor(file.body, file.source)) return undefined
    this.inlined++
    const rest = restWithin(family.body, own ?? context.rest)
    const inner = { ...context, via: site, files: [...context.files, file.source.name], rest }
    return withRestVariable(this.#linker.scope(family.body, inner), own, site)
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

  #mayEnter(name: string, { files }: LinkContext): boolean {
    const { nesting, includeDepth } = this.#files
    return !files.includes(name) && this.#linker.nesting <= nesting && files.length < includeDepth
  }
}

function noContent({ span }: Site): Assignment[] {
  return [
    { name: 'slot', value: constant(undefined, span) },
    { name: 'slots', value: { kind: 'slots', isOnlyTested: false, bodies: new Map(), parameters: new Map() } },
  ]
}

function calling(
  statement: Embedding,
  bindings: readonly Assignment[],
  sees: Visibility,
  site: Site,
  context: LinkContext,
): StepOf<'call'> {
  const { autoescape, files } = context
  const { name } = statement
  return {
    kind: 'call',
    name,
    bindings,
    passed: undefined,
    sees,
    mayBeMissing: statement.kind === 'include' && statement.ifMissing === 'skip',
    autoescape,
    language: 'html',
    depth: files.length,
    site,
  }
}
