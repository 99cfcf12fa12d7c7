import type { RenderOptions } from '#core'

/** Where a response keeps its `viewOptions`, once they have been used. */
export const VIEW_OPTIONS = Symbol('strana.viewOptions')

/** What has been set on a response, without making an object for a request that has set nothing. */
export function viewOptionsOn(response: object): RenderOptions | undefined {
  // An app that Strana does not serve may have assigned a plain property before passing the request on.
  return ownValue(response, 'viewOptions') ?? ownValue(response, VIEW_OPTIONS)
}

/** The getter of `viewOptions`, for the prototype that responses share. */
export function getViewOptions(this: object): RenderOptions {
  const options = ownValue(this, VIEW_OPTIONS) ?? {}
  Reflect.set(this, VIEW_OPTIONS, options)
  return options
}

/** Its setter keeps a copy, since middleware often gives every request the same object, and a route then changes it. */
export function setViewOptions(this: object, options: RenderOptions | null | undefined): void {
  if (typeof (options ?? {}) !== 'object' || Array.isArray(options))
    throw new TypeError('viewOptions must be an object of render options')
  Reflect.set(this, VIEW_OPTIONS, { ...options })
}

function ownValue(response: object, key: string | symbol): RenderOptions | undefined {
  return Object.hasOwn(response, key) ? (Reflect.get(response, key) ?? undefined) : undefined
}
