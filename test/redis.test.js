import { fork, spawn } from 'node:child_process'
import { once } from 'node:events'
import { connect } from 'node:net'
import { expect, onTestFinished, test, vi } from 'vitest'
import { folderWith } from '../packages/core/test/support/folder.js'
import { PATIENCE } from './support/patience.js'
import { findProgram, reportMissing } from './support/programs.js'
import { freePort } from './support/servers.js'

const redis = findProgram('redis-server')
if (!redis) reportMissing('Redis', 'there is no redis-server on PATH')

async function startRedis() {
  const port = await freePort()
  const flags = ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '', '--dir', folderWith({}).root]
  const server = spawn(redis, flags, { stdio: 'ignore' })
  const exited = once(server, 'exit')
  const stop = () => server.kill('SIGKILL') && exited
  onTestFinished(stop)
  const ask = async (command) => {
    const socket = connect(port, '127.0.0.1')
    socket.write(`${command}\r\n`)
    const [answer] = await once(socket, 'data').finally(() => socket.destroy())
    return answer.toString().trim()
  }
  await vi.waitFor(() => ask('PING'), PATIENCE)
  return { url: `redis://127.0.0.1:${port}`, server, stop }
}

function startWorker(url, name) {
  const worker = fork(new URL('support/cache-worker.js', import.meta.url), [url, name], { execArgv: ['--no-warnings'] })
  onTestFinished(() => void worker.kill())
  return async (message) => {
    worker.send(message)
    return (await once(worker, 'message'))[0]
  }
}

test.skipIf(!redis)('two processes share entries through Redis, and keep serving without it', async () => {
  const { url, server, stop } = await startRedis()
  const [a, b] = ['a', 'b'].map((name) => startWorker(url, name))
  // A first render may come before the connection does.
  for (const worker of [a, b]) await worker({ id: 'connect' })

  const first = await a({ id: 1 })
  expect(first).toMatch(/^<b>a\d$/)
  // No page waits for a write, but the next read on that connection does.
  await a({ id: 'after' })
  expect(await b({ id: 1 })).toBe(first)

  const second = await b({ id: 1, drop: [1] })
  expect(second).toMatch(/^<b>b\d+$/)
  await b({ id: 'after' })
  expect(await a({ id: 1 })).toBe(second)

  server.kill('SIGSTOP')
  expect(await a({ id: 1 })).toMatch(/^<b>a\d+$/)
  await stop()
  expect(await Promise.all([a({ id: 1 }), b({ id: 2 })])).toEqual([
    expect.stringMatching(/^<b>a/),
    expect.stringMatching(/^<b>b/),
  ])
})
