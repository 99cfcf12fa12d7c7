/** A copy that inherits nothing, so that a polluted `Object.prototype` supplies no option. */
export function own<Options extends object>(options: Options): Options {
  return Object.assign(Object.create(null), options)
}
