/** A copy that inherits nothing, so that a polluted `Object.prototype` supplies no option. */
export function own<Options extends object>(options: Options): Options {
  return Object.assign(Object.create(null), options)
}

/** For a library that would otherwise read its options from `{}`, and so from a polluted `Object.prototype`. */
export const NO_OPTIONS = own({})
