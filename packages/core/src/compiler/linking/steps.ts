import type { Site } from '../../errors/errors.js'
import type { Signature } from '../../runtime/macros.js'
import type { PageLanguage, Visibility } from '../../runtime/program.js'
import type { Escaping, Note, WordGuard } from '../escaping/escaping.js'
import type {
  Expression,
  ExpressionOf,
  ImportTarget,
  NamedValue,
  Parameter,
  PrintRules,
  PushOptions,
  Reach,
  SlotParameters,
  StatementOf,
} from '../syntax/ast.js'
import { fallbacksOf } from '../syntax/walk.js'

export type Value = Expression | Content

/** A value that is made of steps. */
export type Content =
  /** Renders its body each time it is read. One that `isOnlyTested` is there for conditions such as `if slot`. */
  | {
      readonly kind: 'lazy'
      readonly parameters: readonly Parameter[]
      readonly isOnlyTested: boolean
      readonly body: Steps
    }
  /** Renders its body once, right here. */
  | { readonly kind: 'captured'; readonly asString: boolean; readonly body: Steps }
  /** A macro as a function, for calls in HTML text and for those whose result is used as a value. */
  | {
      readonly kind: 'macro'
      readonly signature: Signature
      readonly parameters: readonly Parameter[]
      readonly outlet: 'slot' | 'caller'
      readonly sees: ReadonlySet<string> | undefined
      readonly body: Steps
    }
  /** A component's `slots`: an object of lazy bodies. */
  | {
      readonly kind: 'slots'
      readonly isOnlyTested: boolean
      readonly bodies: ReadonlyMap<string, Steps>
      readonly parameters: SlotParameters
    }

export interface Assignment {
  readonly name: string
  readonly value: Value
}

/** The top of a file or macro that is copied in. A macro sees the variables at its definition, which its value holds. */
export interface Boundary {
  readonly sees: Visibility | { readonly macro: Expression; readonly id: string }
}

/** How to copy a macro into the page, where calling it will not do. */
export interface Expansion {
  /** The macro's own text, with a letter for each print. */
  readonly outline: string
  step(): Step
  /** Set for a macro that writes only white space and a value that it marks `safe`. */
  readonly unescapedCall: UnescapedCall | undefined
}

export interface UnescapedCall {
  /** What the value may come from: the call's arguments, and the variables that the macro reads. */
  readonly inputs: readonly Expression[]
  /** A step that calls the macro, and prints its result unescaped. */
  step(): Step
}

/** What one node of an action's body became. */
export interface BodyNode {
  readonly steps: Steps
  readonly site: Site
}

/** The macros that a cached body calls, directly or through others. A change to their sources outdates its entries. */
export interface Reached {
  readonly macros: readonly StatementOf<'macro'>[]
  /** The sources that they are written in, and those of the files that they name. */
  readonly texts: readonly string[]
}

export type Steps = readonly Step[]

/** A statement after linking: inheritance is resolved, and the files it names are in place. */
export type Step = { readonly site: Site } & (
  | { readonly kind: 'text'; readonly text: string }
  /** Text that continues or `ends` a word in which a value was printed. */
  | {
      readonly kind: 'guarded'
      readonly text: string
      readonly guard: WordGuard
      readonly ends: boolean
    }
  | { readonly kind: 'note'; readonly note: Note }
  | {
      readonly kind: 'print'
      readonly value: Expression
      readonly rules: PrintRules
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
      /** If its passes share a scope, the variables that they may make in it. */
      readonly shared: readonly string[] | undefined
      readonly body: Steps
      readonly empty: Steps
    }
  | { readonly kind: 'do'; readonly count: Expression; readonly body: Steps }
  | { readonly kind: 'break' | 'continue' | 'flush' }
  | { readonly kind: 'set'; readonly name: string; readonly value: Value; readonly reach: Reach }
  /** A `with`, or with `file` an inlined include, component or macro. */
  | {
      readonly kind: 'scope'
      readonly bindings: readonly Assignment[]
      readonly body: Steps
      readonly file: Boundary | undefined
    }
  /** A body passed to the inlined component `file`. It runs in the scope that the component was called from. */
  | {
      readonly kind: 'slot'
      readonly file: Boundary
      readonly bindings: readonly Assignment[]
      readonly body: Steps
      /** Set if a condition has rendered the slot already. In HTML text, `value` is then printed in place of `body`. */
      readonly tested: { readonly key: string; readonly value: Expression } | undefined
    }
  /** An include or component that is looked up while rendering. `depth` counts the includes around and with it. */
  | {
      readonly kind: 'call'
      readonly name: Expression
      readonly bindings: readonly Assignment[]
      /** A component's arguments, where they are not among `bindings` since they hold a spread or may be attributes. */
      readonly passed: readonly NamedValue[] | undefined
      readonly sees: Visibility
      readonly mayBeMissing: boolean
      readonly autoescape: boolean
      /** The language of the place where it lands. The escaping phase sets it. */
      readonly language: PageLanguage
      readonly depth: number
    }
  /** Runs a macro's function into the output. `content` holds the `slot` and `slots` of a `call`. */
  | {
      readonly kind: 'invoke'
      readonly call: ExpressionOf<'call'>
      readonly content: readonly Assignment[]
      readonly expansion: Expansion | undefined
      readonly autoescape: boolean
      readonly depth: number
    }
  | {
      readonly kind: 'import'
      readonly name: Expression
      readonly targets: readonly ImportTarget[]
      readonly sees: Visibility
      readonly autoescape: boolean
      readonly depth: number
    }
  | { readonly kind: 'export'; readonly names: readonly string[] }
  | ({ readonly kind: 'push'; readonly name: Expression; readonly content: Content } & PushOptions)
  /** The escaping phase sets `isInHtml`, where it is sure that the tag stands in the text of an HTML page. */
  | {
      readonly kind: 'defer' | 'try'
      readonly body: Steps
      readonly fallback: Steps
      readonly autoescape: boolean
      readonly isInHtml: boolean
    }
  | {
      readonly kind: 'cache'
      readonly key: readonly Expression[]
      readonly ttl: Expression
      readonly body: Steps
      readonly reached: Reached
    }
  /** The escaping phase sets `isInForeignText` and `isInHtml`. */
  | {
      readonly kind: 'stack'
      readonly name: Expression
      readonly autoescape: boolean
      readonly isInForeignText: boolean
      readonly isInHtml: boolean
    }
  /** A computed `extends`: renders the page as linked with the parent that `name` gives. */
  | { readonly kind: 'extend'; readonly name: Expression }
  /** A layout's `body`, which `value` prints where the page cannot be written straight to the output. */
  | { readonly kind: 'page'; readonly value: Expression; readonly autoescape: boolean }
  | {
      readonly kind: 'action'
      readonly name: string
      readonly args: Expression
      readonly kwargs: readonly NamedValue[]
      readonly needsContext: boolean
      readonly nodes: readonly BodyNode[] | undefined
      readonly target: string | undefined
      readonly autoescape: boolean
      readonly escaping: Escaping | undefined
    }
)

export type StepOf<Kind extends Step['kind']> = Step & { readonly kind: Kind }

export function localStep(name: string, value: Value, site: Site): Step {
  return { kind: 'set', name, value, reach: 'local', site }
}

export function isContent(value: Value): value is Content {
  return value.kind === 'lazy' || value.kind === 'captured' || value.kind === 'macro' || value.kind === 'slots'
}

/** The defaults of a macro's or a slot's parameters. */
export function defaultsIn(content: Content): Expression[] {
  if (content.kind === 'captured') return []
  return fallbacksOf(content.kind === 'slots' ? [...content.parameters.values()].flat() : content.parameters)
}

export function bodiesIn(value: Value): Steps[] {
  if (!isContent(value)) return []
  return value.kind === 'slots' ? [...value.bodies.values()] : [value.body]
}
