/** The attributes that an app names beside those that are known. A name that ends in `*` stands for all that start so. */
export interface NamedAttributes {
  readonly scriptAttributes: readonly string[]
  readonly urlAttributes: readonly string[]
}

export const NO_NAMED_ATTRIBUTES: NamedAttributes = { scriptAttributes: [], urlAttributes: [] }

/** The options that escaping reads while rendering. */
export interface Policy extends NamedAttributes {
  readonly urlSchemes: ReadonlySet<string>
}

/** `place` escapes each value for its place. `compatible` keeps another engine's entities, and closes the holes that they leave. */
export type Profile = 'place' | 'compatible'

/** The options that escaping reads while compiling. */
export interface EscapingSettings extends NamedAttributes {
  readonly escaping: Profile
}

export const BY_PLACE: EscapingSettings = { ...NO_NAMED_ATTRIBUTES, escaping: 'place' }
