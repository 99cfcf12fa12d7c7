import type { Body } from './ast.js'

// Sources of regular expressions, for use with the `u` flag.
export const NAME_CHARACTER = String.raw`[\p{L}\p{M}\p{N}_$]`
export const NAME_SOURCE = String.raw`[\p{L}_$]${NAME_CHARACTER}*`
/** An action's name may also hold hyphens. */
export const ACTION_NAME_SOURCE = String.raw`${NAME_SOURCE}(?:-[\p{L}]${NAME_CHARACTER}*)*`

const ATTRIBUTE_PART = String.raw`[\p{L}\p{M}\p{N}_$@:#.-]`
/** An argument's name that needs no quotes, such as `hx-post`, `@click.stop` or `v-on:[event]`. */
export const ATTRIBUTE_NAME_SOURCE = String.raw`(?!\.\.)[\p{L}_$@:#.](?:${ATTRIBUTE_PART}|(?<=[:@#])\[\w+\])*`

/** The parent of a template whose `extends` did not run. No file has this name. */
export const NO_PARENT = '\0'

/** Stands for the body of a file in an added syntax, which can only be called. It is known by its identity. */
export const OPAQUE_BODY: Body = []
