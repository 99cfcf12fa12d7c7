import { Duplex, type Readable } from 'node:stream'
import zlib from 'node:zlib'

/*
 * A compressor holds back what it is given until it is flushed. @fastify/compress never flushes, and keeps its
 * compressor inside a stream that only passes writes on. But zlib's `flush()` is itself a write, of an empty buffer
 * that zlib knows again, so that buffer is sent after each part. Everything else stays the plugin's decision.
 */

type Compressor = Duplex & zlib.Zlib

/** Newer versions of Node have zstd. */
const { createZstdCompress } = zlib as { createZstdCompress?: () => Compressor }
const ZSTD_FLUSH = 1

const FLUSHES = new Map<unknown, readonly [create: (() => Compressor) | undefined, kind: number]>([
  ['gzip', [zlib.createGzip, zlib.constants.Z_SYNC_FLUSH]],
  ['deflate', [zlib.createDeflate, zlib.constants.Z_SYNC_FLUSH]],
  ['br', [zlib.createBrotliCompress, zlib.constants.BROTLI_OPERATION_FLUSH]],
  ['zstd', [createZstdCompress, ZSTD_FLUSH]],
])

const signals = new Map<unknown, Buffer | undefined>()

/** Has a stream that compresses with `encoding` give out each part as soon as it gets it. */
export function flushEachPart(stream: Readable, encoding: unknown): void {
  const signal = flushSignal(encoding)
  if (!signal || !(stream instanceof Duplex) || !stream.writable) return
  const write = stream.write.bind(stream) as (...args: unknown[]) => boolean
  stream.write = (...args: unknown[]) => {
    const hasRoom = write(...args)
    write(signal)
    return hasRoom
  }
  // A part may be inside already.
  write(signal)
}

/** What `flush()` writes, or nothing where it works in another way. */
function flushSignal(encoding: unknown): Buffer | undefined {
  const [create, kind] = FLUSHES.get(encoding) ?? []
  if (!create || signals.has(encoding)) return signals.get(encoding)
  const compressor = create()
  signals.set(encoding, undefined)
  compressor.write = (chunk: unknown) => {
    if (Buffer.isBuffer(chunk) && chunk.length === 0) signals.set(encoding, chunk)
    return true
  }
  compressor.flush(kind)
  compressor.destroy()
  return signals.get(encoding)
}
