import type { Site, TemplateError } from '../errors/errors.js'
import type { Policy } from './escape/policy.js'

/** Code of the form `bytes` runs at once, whether it gives bytes or a string, and `async` code can wait. Precompiled modules store these names. */
export type FormName = 'bytes' | 'async'

/** What a page is written in. `text` is HTML-escaped and has no tags. A page that is not escaped counts as `html`. */
export type PageLanguage = 'html' | 'xml' | 'javascript' | 'json' | 'css' | 'text'

/** Which variables another file sees, beside those it is given. */
export type Visibility = 'caller' | 'request' | 'globals'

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
export interface RenderSettings extends Policy {
  readonly globals: object
  readonly strict: boolean
  /** Whether `strict: true` was given, as against being the default. */
  readonly strictByChoice: boolean
  readonly stringIfInvalid: string | undefined
  readonly locale: string | undefined
  readonly timeZone: string | undefined
  readonly limits: Limits
  readonly onError: ((error: TemplateError) => unknown) | undefined
}

/**
 * Whether a path may be missing. Where `stringIfInvalid` stands in for one, a step that is `printed` gives that text, and
 * one that is on its way `toPrint` gives it as an `Invalid`. One that is `omissible` gives `MISSING` where it would be an error.
 */
export type Need = (typeof NEEDS)[number]

export const NEEDS = ['required', 'optional', 'printed', 'toPrint', 'omissible'] as const

/** What the template says at a step of a path or at a call, for the helper that takes over from generated code there. */
export interface Lookup {
  readonly need: Need
  /** The variable, the key or the callee. For a key in brackets, its source text if it is computed. */
  readonly name: string
  /** The source text of what a key is read from. */
  readonly owner: string
  /** The method that is about to be called on the result, or one of the marks in `paths.ts` for another use of it. */
  readonly next: string | undefined
  /** The variables in reach that no context holds, for suggestions. */
  readonly locals: readonly string[]
}

export function lookupOf(
  need: Need,
  name: string,
  detail?: Partial<Pick<Lookup, 'owner' | 'next' | 'locals'>>,
): Lookup {
  return { need, name, owner: '', next: undefined, locals: [], ...detail }
}

/** A place in a template that generated code can fail at. */
export interface CodeSite extends Site {
  /** Set on a tag that runs another template, whose errors then name the tag in their chain. */
  readonly leadsOn: boolean
  readonly lookup: Lookup | undefined
}

export interface LookupSite extends CodeSite {
  readonly lookup: Lookup
}

/** What is known of a compiled template beside its code. */
export interface Traits {
  readonly inherits: boolean
  /** Whether what follows it can be taken for HTML text, or for code in a page that is a script or a style sheet. */
  readonly endsInText: boolean
  /** How many files were copied into it. */
  readonly inlined: number
}

/**
 * One variant of a template as JavaScript: source text from the compiler, or the function that the text is the body of.
 * It holds no reference to an engine, so it can be written to a module.
 */
export interface Program<Code> extends Traits {
  readonly code: Code
  readonly sites: readonly CodeSite[]
}
