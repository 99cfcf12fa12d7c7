import { Fault } from '../../errors/errors.js'
import type { Render } from '../../runtime/render.js'

/** To be called before the text is built. No character takes less than a byte, so a longer text fits on no page. */
export function checkLength({ settings }: Render, name: string, length: number): void {
  const { outputBytes } = settings.limits
  if (length > outputBytes) {
    throw new Fault('limit', `"${name}" makes too long a text (limits.outputBytes is ${outputBytes})`)
  }
}

export function checkCount({ settings }: Render, name: string, count: number): void {
  const { repeat } = settings.limits
  if (count > repeat) throw new Fault('limit', `"${name}" makes too many items (limits.repeat is ${repeat})`)
}

/** An empty list takes the memory of about this many items. */
const ITEMS_PER_LIST = 10

export function checkListCount({ settings }: Render, name: string, count: number): void {
  const { repeat } = settings.limits
  if (count * ITEMS_PER_LIST > repeat) {
    const reason = `"${name}" makes too many lists (limits.repeat is ${repeat}, and each counts as ${ITEMS_PER_LIST})`
    throw new Fault('limit', reason)
  }
}
