import type { Site } from '../../errors/errors.js'
import type { Treatment } from '../../runtime/escape/compatible/print.js'
import type { EscaperName } from '../../runtime/escape/escapers.js'
import type { NameSite } from '../../runtime/escape/name-guard.js'

/** How a value is escaped for its place. The escaping phase chooses it. */
export interface Escaping {
  /** The place in a reader's words, for an editor to show. Empty where no value is escaped. */
  readonly where: string
  readonly escapers: readonly EscaperName[]
  /** Under the compatible profile, what takes the place of `escapers`, and the site that its warnings name. */
  readonly compatible: { readonly treatment: Treatment; readonly site: Site } | undefined
  /** Set where the value is one piece of a word that is checked whole. */
  readonly guard: Guard | undefined
  /** The error for an action that writes text of its own here, where only its body is safe. */
  readonly refusal: string | undefined
  /** The triggers that the print spells out, which are the author's and may hold filters. */
  readonly ownTriggers: readonly string[]
  /** What a safe string stands for here, in a syntax that trusts one everywhere. */
  readonly safeMeans: 'code' | 'link' | 'text'
  /** Set where the value is all of a boolean attribute: what to write around it, unless the attribute is left out. */
  readonly booleanAttribute: { readonly before: string; readonly after: string } | undefined
  /** Whether it is in HTML text, where no word of a tag or a URL can be open. */
  readonly isInText: boolean
  /** Whether it is in the text of SVG or MathML, where markup that was escaped for HTML may be read otherwise. */
  readonly isInForeignText: boolean
}

export type Guard =
  | { readonly kind: 'scheme'; readonly written: string; readonly allowsImages: boolean }
  | { readonly kind: 'name'; readonly site: NameSite }
  | { readonly kind: 'line' }
  /** The compatible profile's guard for names. A raw print has no `site`. */
  | { readonly kind: 'tag'; readonly site: NameSite | undefined }
  /** The whole value of an attribute whose name that guard holds. `opening` is the author's `="`. */
  | { readonly kind: 'pair'; readonly opening: string }

/** The guards that the author's text goes through too. */
export type WordGuard = 'scheme' | 'name' | 'line' | 'tag'

/** What a template tells the render, for the sake of prints in other templates and functions. */
export type Note =
  | { readonly kind: 'spelled-out'; readonly strings: readonly string[] }
  /** What follows has prints whose escaping holds only if it is read as HTML. */
  | { readonly kind: 'html-only' }
  /** These stand around a start tag that may get an attribute twice. */
  | { readonly kind: 'hold-tag' }
  | { readonly kind: 'release-tag'; readonly keepsCase: boolean }
  /** These stand around what another function writes into SVG or MathML. */
  | { readonly kind: 'enter-foreign' | 'leave-foreign' }

export const NO_ESCAPING: Escaping = {
  where: '',
  escapers: [],
  compatible: undefined,
  guard: undefined,
  refusal: undefined,
  ownTriggers: [],
  safeMeans: 'text',
  booleanAttribute: undefined,
  isInText: false,
  isInForeignText: false,
}

/** Stands for a value in a print's pattern. It is a number, so that the pattern reads as code. */
export const HOLE = '0'
