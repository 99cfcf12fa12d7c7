import { mkdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { Consumer, checkout, pack, run, tool } from './consumer.js'

/** attw sees nothing outside its tarball, so an adapter's `#core` resolves only if the peer is put inside. */
async function withCoreInside(tarball) {
  const work = new Consumer()
  const peer = work.path('package/node_modules/@strana/core')
  mkdirSync(peer, { recursive: true })
  await work.run('tar', '-xzf', tarball)
  await run(peer, 'tar', '-xzf', await pack('packages/core'), '--strip-components=1')
  await work.run('tar', '-czf', 'with-core.tgz', 'package/package.json', 'package/dist', 'package/node_modules')
  return work.path('with-core.tgz')
}

describe.each(['.', 'packages/core', 'packages/express', 'packages/fastify'])('the tarball of %s', (folder) => {
  let tarball
  beforeAll(async () => {
    tarball = await pack(folder)
  })

  test('passes publint', async () => {
    expect(await run(checkout, tool('test', 'publint'), 'run', tarball, '--strict')).toContain('All good!')
  })

  test('passes attw', async () => {
    const whole = /express|fastify/.test(folder) ? await withCoreInside(tarball) : tarball
    const report = await run(checkout, tool('test', 'attw'), whole, '--profile', 'esm-only', '--no-color')
    // It also exits with 0 for a package that has no types at all.
    expect(report).toContain('🟢 (ESM)')
  })

  test('holds the build, a README and the licence, and nothing else', async () => {
    const files = (await run(checkout, 'tar', '-tzf', tarball)).trim().split('\n')
    const isAbout = (file) => /^package\/(?:packages\/\w+\/)?(?:LICENSE|README\.md|package\.json)$/.test(file)
    expect(files).toEqual(expect.arrayContaining(['package/LICENSE', 'package/README.md']))
    expect(files.filter((file) => !isAbout(file) && !/\/dist\/.*\.(?:js|js\.map|d\.ts)$/.test(file))).toEqual([])
  })
})

test('the lock file names no registry, so it works with any', () => {
  expect(readFileSync(path.join(checkout, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/tarball:|registry:/)
})
