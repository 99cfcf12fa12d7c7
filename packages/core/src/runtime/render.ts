import { Fault } from '../errors/errors.js'
import { Context } from './context.js'
import type { AsyncOutput } from './output/async.js'
import type { FormName, RenderSettings, Traits } from './program.js'
import { isText, kindOf, toText } from './values/values.js'
import type { Waiter } from './waiter.js'

/** A program that is bound to an engine. */
export interface CompiledTemplate extends Traits {
  /** `depth` counts the includes that led to it. Only the async form has an `output`. */
  run(render: Render, context: Context, output: AsyncOutput | undefined, depth: number): void | Promise<void>
}

/** Finds the template that one tag names while rendering. */
export type Resolver = (name: string) => CompiledTemplate

/** The state of one render, shared by every template that takes part in it. */
export class Render {
  readonly settings: RenderSettings
  /** The request's data. */
  readonly root: Context
  /** Left out, they are the process's. */
  locale: string | undefined
  timeZone: string | undefined
  /** Set in an async render. */
  waiter: Waiter | undefined = undefined
  /** How many bodies of users' actions are being rendered with `render`, which cannot wait even in an async render. */
  plainBodies = 0
  /** The page, when a layout is rendered around it. */
  page: ((form: FormName) => CompiledTemplate) | undefined = undefined
  #resolved: Map<Resolver, Map<string, CompiledTemplate>> | undefined
  #passes = 0
  #openRepeats = 0
  #includes = 0

  constructor(settings: RenderSettings, data: object | null | undefined) {
    this.settings = settings
    this.locale = settings.locale
    this.timeZone = settings.timeZone
    this.root = data instanceof Context ? data.over(settings.globals) : new Context(settings, data)
  }

  get canWait(): boolean {
    return this.waiter !== undefined && this.plainBodies === 0
  }

  /** What an include with `only` sees. */
  get globals(): Context {
    return new Context(this.settings)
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
    const whole = Math.max(0, Math.trunc(passes))
    this.#passes = whole + (this.#openRepeats === 0 ? 0 : this.#passes)
    const { repeat } = this.settings.limits
    if (this.#passes > repeat) throw new Fault('limit', `"do" makes too many passes (limits.repeat is ${repeat})`)
    this.#openRepeats++
    return whole
  }

  endRepeat(): void {
    this.#openRepeats--
  }

  /** The template for an include at `depth`, made from one at `outerDepth`. Each name is looked up once in a render. */
  include(resolve: Resolver, name: unknown, outerDepth: number, depth: number): CompiledTemplate {
    const { includeDepth, repeat } = this.settings.limits
    if (depth > includeDepth) {
      throw new Fault('limit', `includes loop or go too deep (limits.includeDepth is ${includeDepth})`)
    }
    const compiled = this.resolve(resolve, name)
    this.#includes = 1 + compiled.inlined + (outerDepth === 0 ? 0 : this.#includes)
    if (this.#includes > repeat) throw new Fault('limit', `includes multiply too far (limits.repeat is ${repeat})`)
    return compiled
  }

  resolve(resolve: Resolver, name: unknown): CompiledTemplate {
    if (!isText(name)) throw new Fault('template-not-found', `a template's name must be a string, not ${kindOf(name)}`)
    this.#resolved ??= new Map()
    const byName = this.#resolved.get(resolve) ?? new Map<string, CompiledTemplate>()
    const text = toText(name)
    let compiled = byName.get(text)
    if (!compiled) {
      compiled = resolve(text)
      this.#resolved.set(resolve, byName.set(text, compiled))
    }
    return compiled
  }
}
