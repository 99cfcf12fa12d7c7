import { Fault } from '../../errors/errors.js'

/**
 * A function that a Nunjucks template found under a computed key, which may come from a request. The template may test
 * for it and call it, and nothing else gets hold of it.
 */
export class KeyedFunction {
  readonly #target: unknown

  constructor(target: unknown) {
    this.#target = target
  }

  /** For a call that the template spells out. Any other value passes through. */
  static callee(value: unknown): unknown {
    return value instanceof KeyedFunction ? value.#target : value
  }

  toString(): never {
    return refuseKeyedFunction()
  }

  toJSON(): never {
    return refuseKeyedFunction()
  }

  [Symbol.toPrimitive](): never {
    return refuseKeyedFunction()
  }
}

export function refuseKeyedFunction(): never {
  const reason = 'a key from the data found a function, which can only be called; if you mean to, write owner[key]()'
  throw new Fault('invalid-call', reason)
}
