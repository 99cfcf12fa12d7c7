import { ACTION_NAME_SOURCE, NAME_SOURCE } from '../compiler/syntax/names.js'
import type { Action } from '../runtime/actions.js'
import type { Context } from '../runtime/context.js'
import type { ActionResult, Body, Node, NodeInit } from '../runtime/node.js'
import { own } from '../runtime/own.js'
import { Pattern } from '../runtime/pattern.js'
import type { Variables } from '../runtime/variables.js'

// biome-ignore lint/suspicious/noExplicitAny: templates are untyped, so each function declares the types that it expects
type Untyped = any

export type Modifier = (value: Untyped, ...args: Untyped[]) => unknown

export interface ActionOptions {
  readonly name: string
  /** Pass the handler the `context`. */
  readonly needContext?: boolean
  /** A subclass of `Node` that renders the tag. */
  readonly node?: new (
    init: NodeInit,
  ) => Node
}

export interface PatternActionOptions extends ActionOptions {
  /** The whole tag, starting with the action's name, with `<>` for each part that varies. */
  readonly pattern: string
  /** The tag has a body and an end tag. */
  readonly needBody?: boolean
}

/** The first parameter of an action's handler. What it holds follows the options. */
export type ActionCall<Options = unknown> = {
  readonly nodeId: string
  readonly kwargs: Readonly<Record<string, Untyped>>
} & (Options extends { needContext: true } ? { readonly context: Context } : unknown) &
  (Options extends { needBody: true } ? { readonly body: Body } : unknown)

type Handler<Options, Argument> = (call: ActionCall<Options>, ...args: Argument[]) => ActionResult

const MODIFIER_NAME = new Pattern(`^${NAME_SOURCE}$`, 'u')
const ACTION_NAME = new Pattern(`^${ACTION_NAME_SOURCE}$`, 'u')

/** A set of modifiers and actions. Each one replaces a built-in, or one in an earlier library, of the same name. */
export class Library {
  /** @internal */
  readonly modifiers = new Map<string, Modifier>()
  /** @internal */
  readonly actions = new Map<string, Action>()
  /** @internal Counts registrations, so that an engine notices later ones. */
  revision = 0

  registerModifier(name: string, modifier: (this: Variables, ...args: Parameters<Modifier>) => unknown): this {
    checkName(name, MODIFIER_NAME)
    if (typeof modifier !== 'function') throw new TypeError(`the modifier "${name}" must be a function`)
    this.modifiers.set(name, modifier)
    this.revision++
    return this
  }

  /** A tag with evaluated arguments and no body. */
  basicAction<const Options extends ActionOptions>(options: Options, handler?: Handler<Options, Untyped>): this {
    return this.#add(options, handler, {})
  }

  /** A tag with evaluated arguments, a body and an end tag. */
  loopAction<const Options extends ActionOptions>(
    options: Options,
    handler?: Handler<Options & { needBody: true }, Untyped>,
  ): this {
    return this.#add(options, handler, { needBody: true })
  }

  /** A tag in words of its own. The handler gets the text that matched each `<>`. */
  patternAction<const Options extends PatternActionOptions>(
    options: Options,
    handler?: Handler<Options, string>,
  ): this {
    const { name, pattern, needBody } = own(options)
    if (typeof pattern !== 'string' || !`${pattern.trim()} `.replace(/\s/g, ' ').startsWith(`${name} `)) {
      throw new TypeError(`the pattern of the action "${name}" must start with its name`)
    }
    return this.#add(options, handler, { pattern, needBody: needBody === true })
  }

  #add(options: ActionOptions, handler: unknown, shape: { pattern?: string; needBody?: boolean }): this {
    const { name, node, needContext } = own(options)
    const { pattern, needBody = false } = own(shape)
    checkName(name, ACTION_NAME)
    const allowed = [
      'name',
      'node',
      'needContext',
      ...(pattern ? ['pattern'] : []),
      ...(pattern || needBody ? ['needBody'] : []),
    ]
    const unknown = Object.keys(options).find((key) => !allowed.includes(key))
    if (unknown)
      throw new TypeError(`the action "${name}" has an unknown option "${unknown}"; it takes ${allowed.join(', ')}`)
    if (typeof (handler ?? node) !== 'function')
      throw new TypeError(`the action "${name}" needs a function or a node class`)
    const run = handler as Action['handler']
    this.actions.set(name, {
      handler: run,
      node,
      pattern,
      needBody,
      needContext: needContext === true || node !== undefined,
    })
    this.revision++
    return this
  }
}

function checkName(name: unknown, pattern: Pattern): void {
  if (typeof name !== 'string' || !pattern.test(name))
    throw new TypeError(`a template cannot write the name "${String(name)}"`)
}
