import type { Body } from '../view.js'

/*
 * The script goes at the top of the head. That place is known from a page's first bytes, so a stream sends it before
 * anything can go wrong, and nothing that the page leaves out or leaves open can swallow it. Pages are read as Latin-1,
 * in which an index is a count of bytes.
 */

type OnFault = (error: unknown) => Promise<void>

const BLANK = String.raw`(?:\xef\xbb\xbf|[\t\n\f\r ]|<!--(?:(?!-->)[^])*-->|<\?[^>]*>)*`
const tagNamed = (name: string) => String.raw`${BLANK}<${name}(?:\s(?:[^>"']|"[^"]*"|'[^']*')*)?>`

const OPENING = new RegExp(`^(?:${tagNamed('!doctype')})?(?:${tagNamed('html')})?(?:${tagNamed('head')})?`, 'i')
const DOCUMENT = new RegExp(String.raw`^${BLANK}<(?:!doctype|html|head|body)[\s>]`, 'i')
/** A doctype may yet follow, and a script before it would put the page in quirks mode. */
const UNDECIDED = new RegExp(`^${BLANK}(?:<!--(?:(?!-->)[^])*|<[!?][^>]*|<[a-z]{0,4})?$`, 'i')

/** An opening is looked for in this many bytes. */
const LONGEST_OPENING = 16 * 1024

/**
 * Adds `script` to a page that starts as a document does, or to any page that `isDocument`. The form is kept.
 * When a stream fails after its first part, the error waits for `onFault`.
 */
export function withScript<Page extends Body>(page: Page, script: string, isDocument: boolean, onFault: OnFault): Page {
  const insert = (bytes: Buffer) => {
    const start = startOf(bytes)
    if (!isDocument && !DOCUMENT.test(start)) return bytes
    const at = OPENING.exec(start)?.[0].length ?? 0
    return Buffer.concat([bytes.subarray(0, at), Buffer.from(script), bytes.subarray(at)])
  }
  if (typeof page === 'string') return insert(Buffer.from(page)).toString() as Page
  return (Buffer.isBuffer(page) ? insert(page) : withStartChanged(page, insert, onFault)) as Page
}

function startOf(bytes: Buffer): string {
  return bytes.toString('latin1', 0, LONGEST_OPENING)
}

/** The stream with its first bytes changed. It pulls on demand, since a pipe would read ahead and lose parts at a fault. */
function withStartChanged(page: ReadableStream<Uint8Array>, change: (start: Buffer) => Buffer, onFault: OnFault): Body {
  const reader = page.getReader()
  let hasStarted = false

  async function later(): Promise<Uint8Array | undefined> {
    try {
      return (await reader.read()).value
    } catch (error) {
      await onFault(error)
      throw error
    }
  }

  async function next(): Promise<Uint8Array | undefined> {
    if (hasStarted) return later()
    hasStarted = true
    let start = Buffer.alloc(0)
    while (start.length < LONGEST_OPENING && UNDECIDED.test(startOf(start))) {
      const { value } = await reader.read()
      if (!value) break
      start = Buffer.concat([start, value])
    }
    return change(start)
  }

  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const part = await next()
        if (part) controller.enqueue(part)
        else controller.close()
      },
      cancel: (reason) => reader.cancel(reason),
    },
    { highWaterMark: 0 },
  )
}
