import { EventEmitter } from 'node:events'

// biome-ignore lint/suspicious/noExplicitAny: Nunjucks's declarations leave these open, and code written for them must compile
export type Untyped = any

export type Callback<Failure, Result> = (error: Failure | null, result: Result | null) => void

type Members = Record<string, Untyped> & ThisType<Untyped>

/** The root of Nunjucks's classes. Each sets itself up in `init`, which a subclass may replace. */
export class Base extends EventEmitter {
  constructor(...args: Untyped[]) {
    super()
    this.init(...args)
  }

  init(..._args: Untyped[]): void {}

  /** A subclass with these members. In each method, `this.parent` is the one that it replaces. */
  static extend<Class extends typeof Base>(this: Class, ...given: [Members] | [name: string, members: Members]): Class {
    // biome-ignore lint/complexity/noThisInStatic: it extends whichever class it is called on
    return subclassOf(this, given.length === 1 ? given[0] : given[1]) as Class
  }
}

function subclassOf(Parent: typeof Base, members: Members): typeof Base {
  class Subclass extends Parent {}
  for (const [name, member] of Object.entries(members ?? {}))
    Reflect.set(Subclass.prototype, name, overriding(Reflect.get(Parent.prototype, name), member))
  return callable(Subclass)
}

function overriding(parent: unknown, member: unknown): unknown {
  if (typeof parent !== 'function' || typeof member !== 'function') return member
  return function (this: { parent: unknown }, ...args: unknown[]) {
    const outer = this.parent
    this.parent = parent
    try {
      return member.apply(this, args)
    } finally {
      this.parent = outer
    }
  }
}

/** A subclass that was written or compiled as ES5 calls its parent without `new`. */
export function callable<Class extends new (...args: never[]) => Base>(Class: Class): Class {
  return new Proxy(Class, {
    apply(_, instance: Base, args) {
      Reflect.apply(EventEmitter, instance, [])
      instance.init(...args)
    },
  })
}
