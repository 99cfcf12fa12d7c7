import { Fault } from '../errors/errors.js'
import { Context } from './context.js'
import { Notes } from './escape/notes.js'
import type { Loop } from './loops/loop.js'
import type { Output } from './output/output.js'
import type { StreamSender } from './output/stream.js'
import { refuseStack } from './parts/cache-entry.js'
import type { Part } from './parts/part.js'
import type { PartOptions, Recipient } from './parts/recipient.js'
import type { FormName, RenderSettings, Traits } from './program.js'
import { holdsPlaceholder, type Push, Stacks } from './stacks.js'
import { Markup } from './values/markup.js'
import { isText, kindOf, toText } from './values/values.js'
import { Variables } from './variables.js'
import type { Waiter } from './waiter.js'

/** A program that is bound to an engine. */
export interface CompiledTemplate extends Traits {
  /** `depth` counts the includes that led to it. An import gives its exports. */
  run(render: Render, context: Context, output: Output, depth: number): unknown
}

/** Finds the template that one tag names while rendering. */
export type Resolver = (name: string) => CompiledTemplate

/** What a resolver has found in one render. Nearly every tag names one file, which then needs no map. */
interface Resolved {
  readonly name: string
  readonly compiled: CompiledTemplate
  others: Map<string, CompiledTemplate> | undefined
}

type Imports = Record<'request' | 'globals', Map<CompiledTemplate, object>>

/** What a render shares with its forks. With counts of its own, a part could start each limit again. */
interface Shared {
  readonly resolved: Map<Resolver, Resolved>
  imports: Imports | undefined
  passes: number
  openRepeats: number
  includes: number
}

export interface Receiving {
  /** Makes the `this` of the app's functions, in place of a `Variables`. */
  readonly receiver: ((render: Render, context: Context) => object) | undefined
}

/** The state of one render, shared by every template that takes part in it. A `defer`, `try` or `cache` forks it. */
export class Render {
  // Keep these few and first. Where private fields come after two dozen others, V8 makes the object a slow dictionary.
  #shared: Shared | undefined
  /** For a fork: the render that it came from, and whether it leaves out what that one has pushed once. */
  #origin: { readonly render: Render; readonly seesPushes: boolean } | undefined
  #ownImports: Imports | undefined
  #stacks: Stacks | undefined
  #notes: Notes | undefined
  #variables: object | undefined
  #openLoops: Set<Loop> | undefined
  #plainBodies = 0

  readonly settings: RenderSettings & Receiving
  /** The request's data. */
  readonly root: Context
  /** Left out, they are the process's. */
  locale: string | undefined
  timeZone: string | undefined
  /** Whether the page's values are escaped. */
  escapes = true
  /** Set in an async render. */
  waiter: Waiter | undefined = undefined
  /** The page, when a layout is rendered around it. */
  page: ((form: FormName) => CompiledTemplate) | undefined = undefined
  options: PartOptions | undefined = undefined
  recipient: Recipient | undefined = undefined
  /** Where the page goes, and for a stream what stands behind that. A fork has neither. */
  output: Output | undefined = undefined
  sender: StreamSender | undefined = undefined
  part: Part | undefined = undefined
  /** How many slots are being rendered as values. They run at their caller's depth, though below an include. */
  openSlots = 0

  constructor(settings: RenderSettings & Receiving, data: object | null | undefined) {
    this.settings = settings
    this.locale = settings.locale
    this.timeZone = settings.timeZone
    this.root = data instanceof Context ? data.over(settings.globals) : new Context(settings, data)
  }

  /** A render for one part of this one's page, with waits, pushes, iterators and notes of its own. */
  fork(seesPushes: boolean): Render {
    const fork = new Render(this.settings, this.root)
    const { root, locale, timeZone, escapes, page, options, recipient, openSlots } = this
    Object.assign(fork, { root, locale, timeZone, escapes, page, options, recipient, openSlots })
    fork.waiter = this.waiter?.fork()
    fork.#shared = this.#whole
    fork.#origin = { render: this, seesPushes }
    fork.#notes = new Notes(this.notes)
    fork.#plainBodies = this.#plainBodies
    return fork
  }

  get #whole(): Shared {
    this.#shared ??= { resolved: new Map(), imports: undefined, passes: 0, openRepeats: 0, includes: 0 }
    return this.#shared
  }

  get canWait(): boolean {
    return this.waiter !== undefined && this.#plainBodies === 0
  }

  /** Keeps the promises in a value from ending the process if they fail before an async render gets to them. */
  watch<Value>(value: Value): Value {
    return this.waiter ? this.waiter.watch(value) : value
  }

  /** Takes in what one of the app's functions has returned, which may be markup that it kept from another render. */
  received(value: unknown): unknown {
    if (typeof value !== 'object') return value
    const isStale = value instanceof Markup && holdsPlaceholder(value.toString())
    return isStale ? new Markup(this.stacks.adopt(value.toString())) : this.watch(value)
  }

  /** What an include with `only` sees. */
  get globals(): Context {
    return new Context(this.settings)
  }

  /** The iterators that are being read. */
  get openLoops(): Set<Loop> {
    this.#openLoops ??= new Set()
    return this.#openLoops
  }

  get hasOpenLoops(): boolean {
    return this.#openLoops !== undefined && this.#openLoops.size > 0
  }

  /** Closes those that a fault has left open, innermost first. That fault is the one to report, and not theirs. */
  closeLoops(): Promise<unknown> {
    return Promise.allSettled([...this.openLoops].reverse().map(async (loop) => loop.close()))
  }

  /** `this` for a library's modifiers. */
  get variables(): object {
    this.#variables ??= this.variablesIn(this.root)
    return this.#variables
  }

  /** `this` for a function that sees the variables of `context`. */
  variablesIn(context: Context): object {
    return this.settings.receiver?.(this, context) ?? new Variables(context)
  }

  get notes(): Notes {
    this.#notes ??= new Notes()
    return this.#notes
  }

  get stacks(): Stacks {
    this.#stacks ??= this.#origin
      ? this.#origin.render.stacks.fork(this.#origin.seesPushes, this.part?.recording && refuseStack)
      : new Stacks(this.settings.limits.outputBytes, this.sender?.hold)
    return this.#stacks
  }

  /** A point to take pushes back to. */
  markPushes(): number {
    return this.#stacks?.mark() ?? 0
  }

  takePushesBack(mark: number): readonly Push[] {
    return this.#stacks?.takeBack(mark) ?? []
  }

  /** Gives a condition's answer. The content that it rendered is not shown, so what that pushed is taken back. */
  withoutPushes(mark: number, answer: unknown): unknown {
    this.takePushesBack(mark)
    return answer
  }

  /** The stacks, if the output has placeholders for them. */
  get shownStacks(): Stacks | undefined {
    return this.#stacks?.isShown ? this.#stacks : undefined
  }

  /** The exports of the files that need not run again. */
  imported(sees: 'request' | 'globals'): Map<CompiledTemplate, object> {
    // A `cache` must see every file that its body needs.
    if (this.part?.recording) {
      this.#ownImports ??= noImports()
      return this.#ownImports[sees]
    }
    const whole = this.#whole
    whole.imports ??= noImports()
    return whole.imports[sees]
  }

  /** Runs code of the byte form, such as an action's `body.render`, which cannot wait even in an async render. */
  withoutWaiting<Result>(run: () => Result): Result {
    this.#plainBodies++
    try {
      return run()
    } finally {
      this.#plainBodies--
    }
  }

  /** The number of passes for a `do`. Nested ones count together, or two legal counts would multiply into a hang. */
  startRepeat(count: unknown): number {
    const isNumeral = isText(count) && /^\s*-?\d+\s*$/.test(toText(count))
    const passes = typeof count === 'bigint' || isNumeral ? Number(count) : (count ?? 0)
    if (typeof passes !== 'number' || Number.isNaN(passes)) {
      throw new Fault(
        'invalid-call',
        `"do" takes a number, and was given ${Number.isNaN(passes) ? 'NaN' : kindOf(count)}`,
      )
    }
    const rounded = Math.max(0, Math.trunc(passes))
    const whole = this.#whole
    whole.passes = rounded + (whole.openRepeats === 0 ? 0 : whole.passes)
    const { repeat } = this.settings.limits
    if (whole.passes > repeat) throw new Fault('limit', `"do" makes too many passes (limits.repeat is ${repeat})`)
    whole.openRepeats++
    return rounded
  }

  endRepeat(): void {
    this.#whole.openRepeats--
  }

  /** The template for an include at `depth`, made from one at `outerDepth`. Each name is looked up once in a render. */
  include(resolve: Resolver, name: unknown, outerDepth: number, depth: number): CompiledTemplate {
    const compiled = this.resolve(resolve, name)
    this.descend(outerDepth, depth, 1 + compiled.inlined, 'includes')
    return compiled
  }

  /** Counts `files` that run at `depth`, for a caller at `outerDepth`. */
  descend(outerDepth: number, depth: number, files: number, what: 'includes' | 'macros' | 'imports'): void {
    const { includeDepth, repeat } = this.settings.limits
    if (depth > includeDepth)
      throw new Fault('limit', `${what} loop or go too deep (limits.includeDepth is ${includeDepth})`)
    const whole = this.#whole
    whole.includes = files + (outerDepth === 0 && this.openSlots === 0 ? 0 : whole.includes)
    if (whole.includes > repeat) throw new Fault('limit', `${what} multiply too far (limits.repeat is ${repeat})`)
  }

  resolve(resolve: Resolver, name: unknown): CompiledTemplate {
    if (!isText(name)) throw new Fault('template-not-found', `a template's name must be a string, not ${kindOf(name)}`)
    const whole = this.#whole
    const text = toText(name)
    const first = whole.resolved.get(resolve)
    let compiled = first?.name === text ? first.compiled : first?.others?.get(text)
    if (!compiled) {
      compiled = resolve(text)
      if (first) first.others = (first.others ?? new Map()).set(text, compiled)
      else whole.resolved.set(resolve, { name: text, compiled, others: undefined })
    }
    this.part?.recording?.templates.add(compiled)
    return compiled
  }
}

function noImports(): Imports {
  return { request: new Map(), globals: new Map() }
}
