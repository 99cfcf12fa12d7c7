import { mkdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { Consumer, checkout, pack, run, tool } from './consumer.js'

/** attw sees nothing outside its tarball, so an adapter's `@strana/core` resolves only if the peer is put inside. */
async function withCoreInside(tarball) {
  const work = new Consumer()
  const peer = work.path('package/node_modules/@strana/core')
  mkdirSync(peer, { recursive: true })
  await work.run('tar', '-xzf', tarball)
  await run(peer, 'tar', '-xzf', await pack('packages/core'), '--strip-components=1')
  await work.run('tar', '-czf', 'with-core.tgz', 'package/package.json', 'package/dist', 'package/node_modules')
  return work.path('with-core.tgz')
}

const FOLDERS = ['.', ...['core', 'express', 'fastify', 'nunjucks', 'ejs'].map((name) => `packages/${name}`)]

describe.each(FOLDERS)('the tarball of %s', (folder) => {
  let tarball
  beforeAll(async () => {
    tarball = await pack(folder)
  })

  test('passes publint', async () => {
    expect(await run(checkout, tool('test', 'publint'), 'run', tarball, '--strict')).toContain('All good!')
  })

  test('passes attw', async () => {
    const whole = /express|fastify/.test(folder) ? await withCoreInside(tarball) : tarball
    // The paths inside a drop-in have no types, as in the package that it replaces.
    const flags = /nunjucks|ejs/.test(folder) ? ['--entrypoints', '.'] : []
    const report = await run(checkout, tool('test', 'attw'), whole, '--no-color', ...flags)
    // It also exits with 0 for a package that has no types at all.
    expect(report).toContain('🟢 (ESM)')
  })

  test('holds the build, a README and the licence, and nothing else', async () => {
    const files = (await run(checkout, 'tar', '-tzf', tarball)).trim().split('\n')
    const isAbout = (file) => /^package\/(?:LICENSE|README\.md|(?:dist\/types\/)?package\.json)$/.test(file)
    expect(files).toEqual(expect.arrayContaining(['package/LICENSE', 'package/README.md']))
    expect(files.filter((file) => !isAbout(file) && !/\/dist\/.*\.(?:c?js|js\.map|d\.ts)$/.test(file))).toEqual([])
  })
})

test('the lock file names no registry, so it works with any', () => {
  expect(readFileSync(path.join(checkout, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/tarball:|registry:/)
})
