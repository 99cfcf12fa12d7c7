import { connect } from 'node:net'

const connections = 10
const graceMs = 10_000

/** Sends one request after another until the deadline, and resolves to the number answered. */
function keepAsking(port, path, deadline) {
  const request = Buffer.from(`GET ${path} HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n`)
  return new Promise((resolve, reject) => {
    let answered = 0
    let head = ''
    let bodyLeft = 0

    function readHead(bytes) {
      head += bytes.toString('latin1', 0, 1024)
      const headEnd = head.indexOf('\r\n\r\n')
      if (headEnd < 0 && bytes.length <= 1024) return false
      const contentLength = /\r\ncontent-length: (\d+)/i.exec(head)
      if (headEnd < 0 || !head.startsWith('HTTP/1.1 200') || !contentLength) {
        socket.destroy(new Error(`${path}: unexpected response: ${head.slice(0, 200)}`))
        return false
      }
      const bytesSeen = head.length + Math.max(0, bytes.length - 1024)
      bodyLeft = Number(contentLength[1]) - (bytesSeen - headEnd - 4)
      head = ''
      return true
    }

    function onBytes(length, buffer) {
      if (bodyLeft > 0) bodyLeft -= length
      else if (!readHead(buffer.subarray(0, length))) return
      if (bodyLeft > 0) return
      answered++
      if (performance.now() < deadline) {
        socket.write(request)
      } else {
        resolve(answered)
        socket.destroy()
      }
    }

    const onread = { buffer: Buffer.allocUnsafe(128 * 1024), callback: onBytes }
    const socket = connect({ host: '127.0.0.1', port, noDelay: true, onread }, () => socket.write(request))
    socket.setTimeout(graceMs, () => socket.destroy(new Error(`${path}: no answer`)))
    socket.on('error', reject)
    socket.on('close', () => reject(new Error(`${path}: the server closed the connection`)))
  })
}

/**
 * Loads a local server over keep-alive connections and returns milliseconds per request.
 * Bodies are only counted: a client that decodes them is slower than the fastest servers here.
 */
export async function timeRequests(port, path, durationMs) {
  const start = performance.now()
  const counts = await Promise.all(
    Array.from({ length: connections }, () => keepAsking(port, path, start + durationMs)),
  )
  return (performance.now() - start) / counts.reduce((sum, count) => sum + count)
}
