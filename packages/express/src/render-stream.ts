import type { Response } from 'express'
import type { RenderOptions } from '#core'
import { asStream } from './with-options.js'

/** `res.renderStream`. It goes through `res.render`, so views and locals are found in the same way. */
export function renderStream(this: Response, view: string, data?: object, options?: RenderOptions): void {
  const { next } = this.req
  this.render(view, asStream(data, options), (error, page: unknown) => {
    if (error) {
      // No render began, so nothing else will keep these from ending the process.
      for (const value of Object.values({ ...this.locals, ...data }))
        if (value instanceof Promise) value.catch(() => {})
      next?.(error)
    } else if (page instanceof ReadableStream) send(this, page).catch((failure) => fail(this, failure, next))
    else this.send(page)
  })
}

async function send(res: Response & { flush?: () => void }, page: ReadableStream<Uint8Array>): Promise<void> {
  const reader = page.getReader()
  let isGone = false
  let resume = () => {}
  const leave = () => {
    isGone = true
    reader.cancel().catch(() => {})
    resume()
  }
  // One listener for all waits: the `compression` middleware cannot remove those added with `once`.
  res.on('drain', () => resume()).on('close', leave)
  if (res.destroyed) leave()

  for (let chunk = await reader.read(); !isGone; chunk = await reader.read()) {
    if (!res.headersSent && !res.get('Content-Type')) res.type('html')
    if (chunk.done || res.req.method === 'HEAD') {
      res.end()
      return
    }
    const hasRoom = res.write(chunk.value)
    res.flush?.()
    if (!hasRoom) {
      await new Promise<void>((resolve) => {
        resume = resolve
      })
    }
  }
}

/** Once a part is sent, only a cut connection tells the client that the page is not whole. */
function fail(res: Response, error: unknown, next: ((error: unknown) => void) | undefined): void {
  if (!res.headersSent) {
    next?.(error)
    return
  }
  console.error(error instanceof Error ? error.stack : error)
  setImmediate(() => res.destroy())
}
