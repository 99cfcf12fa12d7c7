import type { Context } from './context.js'
import { own } from './own.js'
import { Markup } from './values/markup.js'

/** What an action may return. Text is escaped for its place, and `Markup` is kept. */
export type ActionResult = unknown

/** A node of an action's body. */
export interface BodyNode extends Node {
  /** Without a context, it renders in the one that the action was called in. */
  render(context?: Context): Markup
  renderAsync(context?: Context): Promise<Markup>
}

/** The nodes between an action's tag and its end tag. */
export interface Body extends ReadonlyArray<BodyNode> {
  render(context?: Context): Markup
  renderAsync(context?: Context): Promise<Markup>
}

/** One use of an action's tag. */
export interface NodeInit {
  readonly id?: string
  readonly args?: readonly unknown[]
  readonly kwargs?: Readonly<Record<string, unknown>>
  readonly body?: Body | undefined
  /** Runs the function that the action was registered with. */
  readonly handle?: (context: Context) => ActionResult
}

const NOTHING = new Markup('')
const NO_BODY: Body = Object.freeze(Object.assign([], { render: () => NOTHING, renderAsync: async () => NOTHING }))

/** A part of a template. Subclass it to render a tag with a class, or to return one from an action. */
export class Node {
  readonly id: string
  readonly args: readonly unknown[]
  readonly kwargs: Readonly<Record<string, unknown>>
  /** Empty for a tag that has none. */
  readonly body: Body
  readonly #handle: NodeInit['handle']

  constructor(init?: NodeInit) {
    const given = own(init ?? {})
    this.id = given.id ?? 'node'
    this.args = given.args ?? []
    this.kwargs = given.kwargs ?? {}
    this.body = given.body ?? NO_BODY
    this.#handle = given.handle
  }

  /** Gives the result of the action's function. */
  render(context: Context): ActionResult {
    return this.#handle?.(context)
  }
}
