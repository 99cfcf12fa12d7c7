import type { EscaperName } from '../../runtime/escape/escapers.js'

/** What one place asks of a value that is printed in it. Each key is its own, so a polluted prototype supplies none. */
export interface Demand {
  /** The place in a reader's words. Two places with the same words can share a print, which gets the escapers of both. */
  readonly where: string
  readonly escapers: readonly EscaperName[]
  /** Whether it is in a script or a style. */
  readonly isCode: boolean
  /** Set in a tag's or an attribute's name. See `NameSite`. */
  readonly name: { readonly start: string; readonly isActive: boolean; readonly isXml: boolean } | undefined
  /** Set if no value is safe here: the advice for the error. */
  readonly fix: string | undefined
}

export function demand(where: string, ...escapers: EscaperName[]): Demand {
  return { where, escapers, isCode: false, name: undefined, fix: undefined }
}

export function codeDemand(where: string, ...escapers: EscaperName[]): Demand {
  return { ...demand(where, ...escapers), isCode: true }
}

export function refusal(where: string, fix: string): Demand {
  return { ...demand(where), fix }
}

export function withMore(inner: Demand, ...escapers: EscaperName[]): Demand {
  return { ...inner, escapers: [...inner.escapers, ...escapers] }
}
