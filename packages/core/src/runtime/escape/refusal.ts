import { Fault } from '../../errors/errors.js'

/** For a value that no escaping can make harmless in its place. */
export function refuse(reason: string): never {
  throw new Fault('unsafe-context', reason)
}
