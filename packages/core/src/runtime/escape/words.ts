import { TagGuard } from './compatible/tag-guard.js'
import { keepFirstLine } from './html.js'
import { NameGuard } from './name-guard.js'
import type { Policy } from './policy.js'
import { SchemeGuard } from './scheme-guard.js'

/*
 * A URL's start, a tag's name and an attribute's name can each be put together from several prints and pieces of
 * text, and only the whole word shows whether it is safe. Generated code hands these guards each piece in order, and
 * writes what they return.
 */

/** Knows whether a `<pre>` or `<textarea>` is still empty, since the browser drops a line end that comes first. */
class LineGuard {
  #isEmpty = false

  /** The author's text that leaves the element open and empty. */
  text(text: string): string {
    this.#isEmpty = true
    return text
  }

  value(escaped: string): string {
    return this.#isEmpty && escaped !== '' ? this.end(keepFirstLine(escaped)) : escaped
  }

  end(text: string): string {
    this.#isEmpty = false
    return text
  }
}

/** The guards of one stretch of output. Output that is made apart from it, or at the same time, has its own. */
export class Words {
  readonly scheme: SchemeGuard
  readonly name: NameGuard
  readonly tag: TagGuard
  readonly line = new LineGuard()

  constructor(policy: Policy) {
    this.scheme = new SchemeGuard(policy.urlSchemes)
    this.name = new NameGuard(policy)
    this.tag = new TagGuard(policy)
  }
}
