import type { Site } from '../errors.js'
import type { Context } from './context.js'
import type { AsyncOutput } from './output/async.js'

/** What a compiled template writes to: the shared buffer, or an output that can wait. */
export type FormName = 'bytes' | 'async'

export type Modifier = (value: unknown, ...args: unknown[]) => unknown

export interface Limits {
  /** The size of one template. */
  readonly sourceBytes: number
  /** Blocks inside blocks, and operators inside operators. */
  readonly nesting: number
  /** Includes, components and parents inside one another. */
  readonly includeDepth: number
  /** Passes of one `do` with those inside it, items of one iterator, and includes below one include. */
  readonly repeat: number
  /** The size of one page. */
  readonly outputBytes: number
}

/** The options that matter while rendering. */
export interface RenderSettings {
  readonly globals: object
  readonly strict: boolean
  readonly stringIfInvalid: string | undefined
  readonly urlSchemes: ReadonlySet<string>
  readonly limits: Limits
}

/** A place in a template that generated code can fail at. */
export interface CodeSite extends Site {
  /** Set on a tag that runs another template, whose errors then name the tag in their chain. */
  readonly leadsOn: boolean
}

/** What is known of a compiled template beside its code. */
export interface Traits {
  readonly inherits: boolean
  /** Whether what follows it can be taken for HTML text. */
  readonly endsInText: boolean
  /** How many files were copied into it. */
  readonly inlined: number
}

/** Generated code. `depth` counts the includes that led to it. Only the async form has an `output`. */
export type Entry<Render> = (
  render: Render,
  context: Context,
  output: AsyncOutput | undefined,
  depth: number,
) => void | Promise<void>

export interface Unit<Render> extends Traits {
  readonly run: Entry<Render>
}
