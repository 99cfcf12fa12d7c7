import type { Site } from '../../errors/errors.js'
import type { EscaperName } from '../../runtime/escape/escapers.js'
import type { PageLanguage } from '../../runtime/program.js'
import type { Binding, Expression } from '../syntax/ast.js'

/** How a value is escaped for its place. The escaping stage chooses it. */
export interface Escaping {
  readonly escapers: readonly EscaperName[]
  /** Set where the value is one piece of a word that is checked whole. */
  readonly guard:
    | { readonly kind: 'scheme'; readonly written: string }
    | { readonly kind: 'name'; readonly starts: readonly string[] }
    | undefined
  /** Set where an action may write its body, but no text of its own. It holds the reason. */
  readonly refusal: string | undefined
}

export type Value =
  | Expression
  /** Renders its body each time it is read. */
  | { readonly kind: 'deferred'; readonly body: Steps }
  /** A component's `slots`: an object of deferred bodies. */
  | { readonly kind: 'slots'; readonly bodies: ReadonlyMap<string, Steps> }

export interface Assignment {
  readonly name: string
  readonly value: Value
}

/** Which variables another file sees, beside those it is given. */
export type Visibility = 'caller' | 'request' | 'globals'

/** What one node of an action's body became. */
export interface BodyNode {
  readonly steps: Steps
  readonly site: Site
}

export type Steps = readonly Step[]

/** A page after linking: inheritance is resolved, and the files it names are in place. */
export type Step = { readonly site: Site } & (
  | { readonly kind: 'text'; readonly text: string }
  /** Text that continues or `ends` a word in which a value was printed. */
  | { readonly kind: 'guarded'; readonly text: string; readonly guard: 'scheme' | 'name'; readonly ends: boolean }
  | {
      readonly kind: 'print'
      readonly value: Expression
      readonly autoescape: boolean
      readonly escaping: Escaping | undefined
    }
  | {
      readonly kind: 'if'
      readonly branches: readonly { readonly test: Expression; readonly body: Steps }[]
      readonly otherwise: Steps
    }
  | {
      readonly kind: 'for'
      readonly targets: readonly string[]
      readonly source: Expression
      readonly reversed: boolean
      readonly body: Steps
      readonly empty: Steps
    }
  | { readonly kind: 'do'; readonly count: Expression; readonly body: Steps }
  | { readonly kind: 'break' | 'continue' | 'flush' }
  | { readonly kind: 'set'; readonly name: string; readonly value: Value; readonly local: boolean }
  /** A `with`, or with `file` an inlined include or component. */
  | {
      readonly kind: 'scope'
      readonly bindings: readonly Assignment[]
      readonly body: Steps
      readonly file: { readonly sees: Visibility } | undefined
    }
  /** A body passed to the inlined component `file`. It runs in the scope that the component was called from. */
  | { readonly kind: 'slot'; readonly file: object; readonly body: Steps }
  /** An include or component that is looked up while rendering. `depth` counts the includes around and with it. */
  | {
      readonly kind: 'call'
      readonly name: Expression
      readonly bindings: readonly Assignment[]
      readonly sees: Visibility
      readonly autoescape: boolean
      /** What it lands in. The escaping stage sets it. */
      readonly language: PageLanguage
      readonly depth: number
    }
  /** A computed `extends`: renders the page as linked with the parent that `name` gives. */
  | { readonly kind: 'extend'; readonly name: Expression }
  /** A layout's `body`, which `value` prints where the page cannot be written straight to the output. */
  | { readonly kind: 'page'; readonly value: Expression; readonly autoescape: boolean }
  | {
      readonly kind: 'action'
      readonly name: string
      readonly args: readonly Expression[]
      readonly kwargs: readonly Binding[]
      readonly needsContext: boolean
      readonly nodes: readonly BodyNode[] | undefined
      readonly target: string | undefined
      readonly autoescape: boolean
      readonly escaping: Escaping | undefined
    }
)

export type StepOf<Kind extends Step['kind']> = Step & { readonly kind: Kind }
