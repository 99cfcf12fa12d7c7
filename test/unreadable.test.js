import { execFile } from 'node:child_process'
import { chmodSync, symlinkSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { describe, expect, onTestFinished, test } from 'vitest'
import { folderWith } from '../packages/core/test/support/folder.js'

const inTests = (name) => fileURLToPath(new URL(name, import.meta.url))

/** Root may read anything. The modules are loaded first, since another user may not be able to reach them. */
const AS_A_USER = 'if (process.getuid() === 0) { process.setgid(65534); process.setuid(65534) }'

const VIEWS = {
  'first/locked/page.ptm': 'first',
  'first/secret.ptm': 'first',
  'first/outer.ptm': '\n{> include "locked/page" <}',
  'second/locked/page.ptm': 'second',
  'second/secret.ptm': 'second',
  'second/open.ptm': 'open',
}

async function runWithLocks(script, ...args) {
  const { root, at } = folderWith({ ...VIEWS, 'script.mjs': script })
  symlinkSync(inTests('node_modules'), at('node_modules'))
  chmodSync(root, 0o755)
  for (const name of ['first/locked', 'first/secret.ptm']) chmodSync(at(name), 0)
  onTestFinished(() => chmodSync(at('first/locked'), 0o755))
  return promisify(execFile)(process.execPath, ['script.mjs', ...args], { cwd: root }).catch((failure) => failure)
}

const expressWith = (name, setUp) => `
  import express from '${name}'
  import strana, { configure } from 'strana/express'
  const app = express()
  ${setUp}
  const render = (name) => new Promise((resolve, reject) => app.render(name, (error, page) => error ? reject(error) : resolve(page)))`

describe.skipIf(process.platform === 'win32')('what may not be read', () => {
  test.each([
    ['an engine', "import { Engine } from 'strana'\nconst render = (name) => new Engine({ root }).renderAsync(name)"],
    ...['express4', 'express'].flatMap((name) => [
      [`${name} after configure`, expressWith(name, 'configure(app, { root })')],
      [
        `${name} with app.engine`,
        expressWith(name, "app.engine('ptm', strana()).set('view engine', 'ptm').set('views', root)"),
      ],
    ]),
    [
      'Fastify',
      `import Fastify from 'fastify'
       import strana from 'strana/fastify'
       const { view: render } = await Fastify().register(strana, { root })`,
    ],
  ])("is an error for %s, and not the next root's file", async (_, setUp) => {
    const { stdout, stderr } = await runWithLocks(`
      const root = ['first', 'second']
      ${setUp}
      ${AS_A_USER}
      for (const name of ['locked/page', 'secret', 'outer', 'open'])
        console.log(await render(name).catch((error) => [error.code, error.cause?.code, error.message].join(' ')))`)
    expect(stderr).toBe('')
    expect(stdout.trimEnd().split('\n')).toEqual([
      expect.stringMatching(/^unreadable EACCES locked\/page\S* cannot read "locked\/page(?:\.ptm)?" \(EACCES\)$/),
      expect.stringMatching(/^unreadable EACCES secret\S* cannot read "secret.ptm" \(EACCES\)$/),
      'unreadable EACCES outer.ptm:2:12: cannot read "locked/page" (EACCES)',
      'open',
    ])
  })

  test('stops strana check, which would otherwise pass over a folder', async () => {
    const bin = new URL('../dist/tools/bin.js', import.meta.url)
    const script = `
      import fs from 'node:fs'
      const { realpathSync } = fs
      // The command runs as it loads, and this is its first step into a folder.
      fs.realpathSync = (...args) => { ${AS_A_USER}; return realpathSync(...args) }
      await import('${bin}')`
    expect(await runWithLocks(script, 'check', 'first')).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/cannot list the templates: EACCES.*locked/),
    })
  })
})
