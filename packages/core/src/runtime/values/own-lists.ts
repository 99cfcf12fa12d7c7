import { Stamp } from './stamp.js'

class OwnList extends Stamp {
  readonly #isOwn = true

  static has(value: object): boolean {
    return #isOwn in value && value.#isOwn
  }
}

/** Marks a new list as one that the template made, and may therefore change. */
export function ownList<List extends unknown[]>(list: List): List {
  if (!OwnList.has(list)) new OwnList(list)
  return list
}

export function isOwnList(value: unknown): value is unknown[] {
  return Array.isArray(value) && OwnList.has(value)
}
