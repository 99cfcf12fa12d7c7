import type { Response } from 'express'
import type { RenderOptions, WithBlocks } from '#core'
import type { DevRender } from './dev.js'

/** A string, since Express 4 drops symbol keys. No template can write it as a name. */
const KEY = 'strana options'

/** One call of `res.render` or `res.renderStream` after `configure`. */
export interface Exchange {
  readonly res: Response
  /** Where the page goes: to the app's callback, or to the client whole or in parts. */
  readonly goal: 'callback' | 'send' | 'stream'
  /** Whether only Express's own code lies between the call and the view. */
  isDirect: boolean
  /** Whether the data has reached Strana, which it does not if the view is missing. */
  hasArrived: boolean
  /** Set once a page for the client has reached an engine that has `dev` on. */
  dev: DevRender | undefined
}

/**
 * Express gives a view engine nothing but the data, so this travels in it. Only code can make one, so nothing in a
 * request can pass for it, and its fields are private, so whatever walks the data does not find the response.
 */
class Instructions {
  readonly #options: RenderOptions | undefined
  readonly #exchange: Exchange | undefined

  constructor(options: RenderOptions | undefined, exchange: Exchange | undefined) {
    this.#options = options
    this.#exchange = exchange
  }

  get options(): RenderOptions | undefined {
    return this.#options
  }

  get exchange(): Exchange | undefined {
    return this.#exchange
  }
}

const NONE = new Instructions(undefined, undefined)

/** Data for `res.render` that also gives render options, such as a `layout` or a `block`. */
export function withOptions<Data extends object, const Block extends string = string>(
  data: Data | null | undefined,
  options: RenderOptions & { block: Block | readonly Block[] },
  // biome-ignore lint/suspicious/noExplicitAny: a block needs only its own data, so this must pass for any view's
): NoInfer<string extends Block ? any : WithBlocks<Block>>
export function withOptions<Data extends object>(data: Data | null | undefined, options: RenderOptions): Data
export function withOptions<Data extends object>(data: Data | null | undefined, options: RenderOptions): Data {
  return { ...(data as Data), [KEY]: new Instructions(options, undefined) }
}

/** A copy of the data that leads the view engine to the response. */
export function withExchange(data: object | null | undefined, exchange: Exchange, options?: RenderOptions): object {
  // The key comes first: V8 is slow to add to an object that began as a spread, and Express adds to this one.
  const copy: Record<string, unknown> = { [KEY]: undefined, ...data }
  copy[KEY] = new Instructions(options ?? instructionsIn(data).options, exchange)
  // Express 4 passes on inherited values too.
  const inherits = data && typeof data === 'object' && Object.getPrototypeOf(data) !== Object.prototype
  return inherits ? Object.setPrototypeOf(copy, data) : copy
}

export function instructionsIn(data: object | null | undefined): Instructions {
  const instructions = (data as Record<string, unknown> | null | undefined)?.[KEY]
  return instructions instanceof Instructions ? instructions : NONE
}
