export interface ConfigureOptions {
  /** Default: true. */
  autoescape?: boolean | undefined
  /** Printing `undefined` or `null` is an error. */
  throwOnUndefined?: boolean | undefined
  trimBlocks?: boolean | undefined
  lstripBlocks?: boolean | undefined
  /** Load a file again when it changes. */
  watch?: boolean | undefined
  /** Read the files for each render. One that has not changed is not compiled again. */
  noCache?: boolean | undefined
  /** It changes nothing: errors always have their place and their cause. */
  dev?: boolean | undefined
  /** It changes nothing, as on any server. */
  web?: { useCache?: boolean | undefined; async?: boolean | undefined } | undefined
  /** An Express app to render for. */
  express?: object | undefined
  tags?: Tags | undefined
  /** `compatible`, the default, keeps what sound pages print. `place` escapes as Strana's own syntax does. */
  escaping?: 'compatible' | 'place' | undefined
  /** Schemes that a URL from the data may have, beside the usual ones. */
  urlSchemes?: readonly string[] | undefined
  /** These are as an `Engine`'s. */
  scriptAttributes?: readonly string[] | undefined
  urlAttributes?: readonly string[] | undefined
  limits?: Partial<Record<'sourceBytes' | 'nesting' | 'includeDepth' | 'repeat' | 'outputBytes', number>> | undefined
}

export interface Tags {
  blockStart?: string | undefined
  blockEnd?: string | undefined
  variableStart?: string | undefined
  variableEnd?: string | undefined
  commentStart?: string | undefined
  commentEnd?: string | undefined
}

export interface PrecompileOptions {
  name?: string | undefined
  asFunction?: boolean | undefined
  force?: boolean | undefined
  env?: object | undefined
  include?: string[] | undefined
  exclude?: string[] | undefined
  wrapper?(templates: { name: string; template: string }, options: PrecompileOptions): string
}
