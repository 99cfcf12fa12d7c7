/**
 * Its constructor gives back the object that it is handed, so a subclass adds its private fields to that object. Such a
 * field is much cheaper than a WeakMap's entry, and no other code can see it.
 */
export class Stamp {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is what the class is for
    return object
  }
}
