/** Its constructor gives back the object that it is handed, so a subclass adds its private fields to that object. */
export class Stamp {
  constructor(list: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is what the class is for
    return list
  }
}

/** A private field is much cheaper than a WeakSet's entry, and no other code can see it. */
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
