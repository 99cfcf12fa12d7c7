import type { Response } from 'express'
import { cutShort, PageReader } from '../../serving/src/connection.js'
import { withUtf8 } from '../../serving/src/content-type.js'

/** Writes a page as it is rendered. It rejects with the page's fault, having cut the connection if a part was sent. */
export async function writeStream(res: Response, page: ReadableStream<Uint8Array>, type: string): Promise<void> {
  const reader = new PageReader(page, res)
  try {
    if (!res.headersSent && res.req.fresh) res.status(304)
    if (!res.headersSent && (res.statusCode === 204 || res.statusCode === 304)) endWithoutBody(res)
    else await copy(reader, res, type)
  } finally {
    reader.stop()
  }
}

async function copy(reader: PageReader, res: Response & { flush?: () => void }, type: string): Promise<void> {
  // The app may have sent the start itself. With a length, though, what it sent is a whole answer.
  let hasBegun = res.headersSent && !res.hasHeader('Content-Length')
  // A timeout handler may answer at any wait. Middleware can put off the end of its answer, but not the headers.
  const isOver = () => reader.isStopped || res.destroyed || res.writableEnded || (res.headersSent && !hasBegun)
  let resume = () => {}
  // One listener for all waits: the `compression` middleware cannot remove those added with `once`.
  res.on('drain', () => resume()).on('close', () => resume())

  try {
    for (let part = await reader.next(); !isOver(); part = await reader.next()) {
      if (!hasBegun) res.setHeader('Content-Type', withUtf8(res.get('Content-Type') ?? type))
      hasBegun = true
      if (!part || res.req.method === 'HEAD') return void res.end()
      const hasRoom = res.write(part)
      res.flush?.()
      if (!hasRoom) {
        await new Promise<void>((resolve) => {
          resume = resolve
        })
      }
    }
  } catch (error) {
    if (hasBegun && !isOver()) void cutShort(res, error)
    throw error
  }
}

function endWithoutBody(res: Response): void {
  for (const name of ['Content-Type', 'Content-Length', 'Transfer-Encoding']) res.removeHeader(name)
  res.end()
}
