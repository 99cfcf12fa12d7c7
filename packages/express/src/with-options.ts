import type { RenderOptions } from '#core'

/** A string, since Express 4 drops symbol keys. No template can write it as a name. */
const KEY = 'strana options'

/** Only code can make one, so nothing in a request can pass for it. */
class Instructions {
  readonly options: RenderOptions | undefined
  readonly stream: boolean

  constructor(options: RenderOptions | undefined, stream: boolean) {
    this.options = options
    this.stream = stream
  }
}

/** Data for `res.render` that also picks a `layout` or a `block`. */
export function withOptions<Data extends object>(data: Data | null | undefined, options: RenderOptions): Data {
  return { ...(data as Data), [KEY]: new Instructions(options, false) }
}

/** Data for which the view engine answers with a stream. */
export function asStream(data: object | null | undefined, options: RenderOptions | undefined): object {
  return { ...data, [KEY]: new Instructions(options ?? instructionsIn(data ?? {})?.options, true) }
}

export function instructionsIn(data: object): Instructions | undefined {
  const instructions = (data as Record<string, unknown>)[KEY]
  return instructions instanceof Instructions ? instructions : undefined
}
