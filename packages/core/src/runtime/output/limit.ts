import { Fault } from '../../errors/errors.js'

export function checkOutputSize(bytes: number, limit: number): void {
  if (bytes > limit) throw new Fault('limit', `the page is too large (limits.outputBytes is ${limit})`)
}
