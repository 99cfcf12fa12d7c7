import type { Analysis, Binding, Parameter, Referent } from '#internal'
import type { Code } from './text.js'

/** A variable of the shadow. */
export interface Variable {
  readonly kind: 'variable'
  readonly id: string
  /** Set while it has the type that this declares. */
  declaration: Parameter | undefined
  /** While it has been set just once, the condition that its being true stands for. */
  implies: Code | undefined
}

/** Macros and imports need no variable, since calls are checked against their definitions. */
export type Meaning = Variable | Referent

/** What the names of one template stand for in the shadow. A partial has a set of its own for each tag that includes it. */
export interface Names {
  readonly analysis: Analysis
  /** Those of the analysis's bindings that code has been written for. */
  readonly meanings: Map<Binding, Meaning>
  readonly outside: Outside
}

/** Where a name comes from when the template has not defined it. */
export interface Outside {
  /** Props, slots, and what the including tag passes. */
  readonly given: Map<string, Variable>
  /** The `include` tag, if the template sees the variables around it. */
  readonly includer: NameFinder | undefined
}

export interface NameFinder {
  find(name: string): Meaning | undefined
  visibleNames(): string[]
  /** Whether something that cannot be followed may have made more variables. */
  readonly mayHaveMore: boolean
}
