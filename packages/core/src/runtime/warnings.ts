import { formatPosition } from '../errors/errors.js'
import { positionOf, type Span } from '../errors/source.js'

/** The `code` of a process warning, which `node --disable-warning` takes. */
export type WarningCode = 'STRANA_UNREADABLE_VALUE' | 'STRANA_UNSAFE_VALUE' | 'STRANA_UNSAFE_EDIT' | 'STRANA_UNCACHED'

/** Reports a fault that the render survives. The reason must not show the data, since logs keep it. */
export type Warn = (code: WarningCode, reason: string) => void

/** An app that renders ever new strings has ever new sites. */
const MOST_REMEMBERED = 10_000

/** An engine's process warnings. Each site gives one of a code, however often its template is compiled or included. */
export class Warnings {
  readonly #given = new Set<string>()

  at(span: Span): Warn {
    let last: WarningCode | undefined
    return (code, reason) => {
      if (code === last) return
      last = code
      this.#emit(span, code, reason)
    }
  }

  #emit(span: Span, code: WarningCode, reason: string): void {
    // Templates that are given as strings share a name, so the length helps to tell them apart.
    const key = `${code} ${span.start} ${span.source.text.length} ${span.source.name}`
    if (this.#given.has(key)) return
    if (this.#given.size >= MOST_REMEMBERED) this.#given.clear()
    this.#given.add(key)
    process.emitWarning(`${formatPosition(positionOf(span))}: ${reason}`, { type: 'StranaWarning', code })
  }
}
