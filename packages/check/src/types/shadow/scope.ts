import type { Parameter, ParsedFile, StatementOf } from '#internal'
import type { Code } from './text.js'

export interface Variable {
  readonly kind: 'variable'
  /** Its name in the shadow. */
  readonly id: string
  /** Set while it has the type that this declares. */
  declaration: Parameter | undefined
  /** While it has been set just once, the condition that its being true stands for. */
  implies: Code | undefined
}

export type Meaning =
  | Variable
  | { readonly kind: 'macro'; readonly definition: StatementOf<'macro'> }
  | { readonly kind: 'macros'; readonly file: ParsedFile }

/** What names mean at one place in a template. */
export class Scope {
  /** Whether something that cannot be followed may have made more variables. */
  isOpen = false
  readonly #names = new Map<string, Meaning>()
  readonly #parent: Scope | undefined
  /** Whether it is the top of a file, which `set` does not reach past. */
  readonly #isFile: boolean

  constructor(parent?: Scope, isFile = false) {
    this.#parent = parent
    this.#isFile = isFile
  }

  get mayHaveMore(): boolean {
    return this.isOpen || (this.#parent?.mayHaveMore ?? false)
  }

  define(name: string, meaning: Meaning): void {
    this.#names.set(name, meaning)
  }

  own(name: string): Meaning | undefined {
    return this.#names.get(name)
  }

  find(name: string): Meaning | undefined {
    return this.own(name) ?? this.#parent?.find(name)
  }

  inFile(name: string): Meaning | undefined {
    return this.own(name) ?? (this.#isFile ? undefined : this.#parent?.inFile(name))
  }

  /** Those that a template can write. */
  names(): string[] {
    return [...[...this.#names.keys()].filter((name) => !name.includes(' ')), ...(this.#parent?.names() ?? [])]
  }
}
