import { isStringObject } from '../../realms.js'
import { Markup, Trusted } from './markup.js'

/*
 * Filters that were written for Nunjucks take and give its safe strings: objects with a string's methods, and the text
 * under `val`.
 */

const classes = new Map<typeof Markup, typeof Markup>()

/** The same markup, with a string's methods and length. */
export function stringLike(markup: Markup): Markup {
  const Base = markup instanceof Trusted ? Trusted : Markup
  const Like = classes.get(Base) ?? withStringMethods(Base)
  classes.set(Base, Like)
  return markup instanceof Like ? markup : new Like(String(markup))
}

function withStringMethods(Base: typeof Markup): typeof Markup {
  class StringLike extends Base {
    get length(): number {
      return this.toString().length
    }

    get val(): string {
      return this.toString()
    }
  }
  // These are generic: they read their receiver through `toString`.
  for (const name of Object.getOwnPropertyNames(String.prototype)) {
    if (!(name in StringLike.prototype)) Reflect.set(StringLike.prototype, name, Reflect.get(String.prototype, name))
  }
  return StringLike
}

/** One of Nunjucks's safe strings as trusted markup. Any other value passes through; JSON cannot make such an object. */
export function adopted(value: unknown): unknown {
  if (!isStringObject(value) || !Object.hasOwn(value, 'val')) return value
  return new Trusted(String(Reflect.get(value, 'val')))
}
