import { Fault } from '../errors/errors.js'
import { isMap } from '../realms.js'
import { isOff } from './escape/boolean-attributes.js'
import { joinValues, SEPARATORS } from './escape/repeats.js'
import type { Render } from './render.js'
import { contentsOf, describe } from './values/instances.js'
import { ownList } from './values/own-lists.js'
import { Stamp } from './values/stamp.js'
import { isText, toText } from './values/values.js'

/*
 * Named arguments that may become attributes, and spreads. What an author wrote is kept in a private field, which
 * only generated code fills, so no value from the data can pass for it.
 */

/**
 * What the author wrote of an argument beside its name: the strings that are text of the tag if they are its value, and
 * `true` for a name that stands alone. After `safe`, any value is such text.
 */
export type Authored = readonly (string | true)[] | 'safe'

/** With nothing `authored`, its name comes from the data. */
export type Argument = readonly [name: string, value: unknown, authored: Authored | undefined]

/** An object that was made of arguments. */
class Made extends Stamp {
  readonly #of: readonly Argument[]

  constructor(object: object, of: readonly Argument[]) {
    super(object)
    this.#of = of
  }

  static of(object: object): readonly Argument[] | undefined {
    return #of in object ? object.#of : undefined
  }
}

/** The arguments that generated code has made this object of, if it has. */
export function argumentsBehind(object: object | undefined): readonly Argument[] | undefined {
  return object && Made.of(object)
}

/** What an object or a Map holds, or nothing for any other value. */
export function argumentsIn(value: unknown): readonly Argument[] | undefined {
  if (value === null || value === undefined) return []
  const contents = isText(value) ? undefined : contentsOf(value)
  if (contents === undefined || Array.isArray(contents)) return undefined
  const entries = () => [...(isMap(contents) ? contents : Object.entries(contents))]
  return Made.of(contents) ?? entries().map(([key, held]) => [toText(key), held, undefined])
}

/** `...value` among names. */
export function spreadNamed(value: unknown): readonly Argument[] {
  const named = value === false ? [] : isList(value) ? undefined : argumentsIn(value)
  if (!named) throw new Fault('invalid-call', `"..." takes an object or a Map here, and was given ${describe(value)}`)
  return named
}

/** `...value` in a list. */
export function spreadItems(value: unknown): Iterable<unknown> {
  if (isOff(value)) return []
  if (!isList(value)) throw new Fault('invalid-call', `"..." takes a list here, and was given ${describe(value)}`)
  return value
}

function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value && !isMap(value) && !isText(value)
}

export function joinedList({ settings }: Render, parts: readonly Iterable<unknown>[]): unknown[] {
  const { repeat } = settings.limits
  const list: unknown[] = []
  for (const part of parts) {
    for (const item of part)
      if (list.push(item) > repeat) throw new Fault('limit', `this list is too long (limits.repeat is ${repeat})`)
  }
  return ownList(list)
}

/** An object literal with spreads in it. A key of a later part replaces that of an earlier one. */
export function joinedObject(parts: readonly (readonly Argument[])[]): object {
  const keys = new Map<string, readonly Argument[]>()
  for (const part of parts) for (const [name, all] of byName(part)) keys.set(name, all)
  const named = [...keys.values()].flat()
  return named.some(([, , authored]) => authored) ? restOf(named) : Object.fromEntries(named)
}

/** A call's arguments. Each of `parts` is a list of them, or what a spread gives, which may be named ones. */
export function spreadCall(render: Render, parts: readonly unknown[], named: readonly Argument[]) {
  const all = [...parts.filter((part) => !isList(part)).flatMap(spreadNamed), ...named]
  return { args: joinedList(render, parts.filter(isList)), keywords: keywordsOf(all) }
}

/** Of two with one name, a parameter gets the last. */
export function keywordsOf(named: readonly Argument[]): Record<string, unknown> | undefined {
  return named.length === 0 ? undefined : standingFor(named, Object.fromEntries(named))
}

/** The object in `...rest`. A name that is there twice holds what a tag would show. */
export function restOf(named: readonly Argument[]): object {
  const plain = Object.fromEntries(named)
  if (Object.keys(plain).length === named.length) return standingFor(named, plain)
  const shown = (name: string, all: readonly Argument[]) => {
    const values = all.map(([, value]) => value).filter((value) => !isOff(value))
    const separator = values.length > 1 ? SEPARATORS.get(name) : undefined
    return separator ? joinValues(values.map(toText), separator) : (values.at(0) ?? all.at(0)?.[1])
  }
  return standingFor(named, Object.fromEntries([...byName(named)].map(([name, all]) => [name, shown(name, all)])))
}

function standingFor<Shown extends object>(named: readonly Argument[], object: Shown): Shown {
  new Made(object, named)
  return Object.freeze(object)
}

function byName(named: readonly Argument[]): Map<string, Argument[]> {
  const groups = new Map<string, Argument[]>()
  for (const one of named) if (!groups.get(one[0])?.push(one)) groups.set(one[0], [one])
  return groups
}
