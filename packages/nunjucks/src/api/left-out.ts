import type { Untyped } from './base.js'

export function leftOutError(name: string, instead: string): Error {
  return new Error(`strana/nunjucks has no ${name}; ${instead}`)
}

/** Stands in for a function or a class, so that loading a plug-in works and using that part says what to do. */
export function leftOut(name: string, instead: string): Untyped {
  return function refuse() {
    throw leftOutError(name, instead)
  }
}

export function leftOutOf<Name extends string>(owner: string, names: Name[], instead: string): Record<Name, Untyped> {
  return Object.fromEntries(names.map((name) => [name, leftOut(`${owner}.${name}`, instead)])) as Record<Name, Untyped>
}

export const NO_BROWSER = 'it runs on a server, so keep the real package for templates that render in a browser'
export const NO_PRECOMPILING = `${NO_BROWSER}. For a server, use "strana compile" and an Engine`
export const NO_INTERNALS = 'write a filter, a global or a custom tag'
