import { setTimeout as sleep } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { Engine } from 'strana'
import { Engine as RuntimeEngine } from 'strana/runtime'
import { describe, expect, test } from 'vitest'
import { folderWith } from '../packages/core/test/support/folder.js'
import { assembled } from '../packages/core/test/support/parts.js'
import { BIN, runNode } from './support/checkout.js'
import { consoleErrors } from './support/servers.js'
import { STREAMING_APPS } from './support/streaming.js'
import { WAYS } from './support/ways.js'

const templates = {
  'try.ptm': '{> try <}{= fail() =}{> catch <}sorry{> /try <}<a title="{> try <}{= fail() =}{> /try <}">',
  'defer.ptm': '{> defer <}{= slow() =}{> fallback <}…{> /defer <}',
  'nonce.ptm': '{> cache "n" <}<script nonce="{= nonce =}"></script>{> /cache <}',
}
const fail = () => {
  throw new Error('a secret')
}
const textAt = async (url, headers) => (await fetch(url, { headers })).text()

describe.each(WAYS.filter(([name]) => name.includes('async: true') && !name.includes('Express 4')))(
  '%s',
  (name, start) => {
    test('logs what a try catches, and never prints it', async () => {
      const log = consoleErrors()
      expect(await textAt(await start({ templates }, ({ render }) => render('try', { fail })))).toBe(
        'sorry<a title="">',
      )
      expect(log()).toMatch(/try\.ptm:1:13: Error: a secret/)
    })

    test.skipIf(name.includes('callback'))('shows the fault with dev, in HTML text and without its data', async () => {
      const page = await textAt(
        await start({ templates, dev: true, onError() {} }, ({ render }) => render('try', { fail })),
      )
      expect(page).toMatch(/<pre role="alert"[^>]*>try\.ptm:1:13.*<\/pre>sorry<a title="">/s)
      expect(page).not.toContain('secret')
    })

    test("gives a cached body each response's nonce", async () => {
      const url = await start({ templates }, ({ query: { nonce }, response, render }) => {
        response.header('Content-Security-Policy', `script-src 'nonce-${nonce}'`)
        return render('nonce', { nonce })
      })
      for (const nonce of ['first', 'second'])
        expect(await textAt(`${url}?nonce=${nonce}`)).toBe(`<script nonce="${nonce}"></script>`)
    })
  },
)

describe.each(WAYS.filter(([name]) => /Stream \(async: false/.test(name)))('%s', (_, start) => {
  const slow = () => sleep(50, 'done')

  test.each([
    [undefined, {}, {}, '<script>'],
    ["script-src 'nonce-abc'", {}, {}, '<script nonce="abc">'],
    ["script-src 'nonce-abc' 'nonce-own'", { nonce: 'own' }, {}, '<script nonce="own">'],
    ["default-src 'self' 'unsafe-inline'", {}, {}, '<script>'],
    ["img-src 'none'", {}, {}, '<script>'],
    ["default-src 'self'", {}, {}, undefined],
    ["script-src 'unsafe-inline' 'sha256-abc'", {}, {}, undefined],
    [undefined, { inOrder: true }, {}, undefined],
    [undefined, {}, { 'HX-Request': 'true' }, undefined],
  ])('under %s, with %j and the headers %j, sends the script %s', async (policy, options, headers, tag) => {
    // Two timers, so that the body is late however busy the machine is.
    const data = { slow: () => slow().then(slow) }
    const url = await start({ templates }, ({ response, render }) => {
      if (policy) response.header('Content-Security-Policy', policy)
      return render('defer', data, options)
    })
    const page = await textAt(url, headers)
    expect([/<script[^>]*>/.exec(page)?.[0], assembled(page)]).toEqual([tag, 'done'])
  })
})

test("Fastify's logger gets what a try catches", async () => {
  const [, start] = STREAMING_APPS.at(-1)
  const { url, log } = await start({ raw: '{> try <}{= fail() =}{> /try <}' }, { fail })
  await textAt(url)
  expect(JSON.parse(log())).toMatchObject({ level: 50, msg: expect.stringContaining('a secret') })
})

test('all three tags, and a theme, work precompiled and without the compiler', async () => {
  const { root, at } = folderWith({
    'site/page.ptm': `{> extends "page" <}{> block a <}{= block.super =}{> defer <}{> try <}{> cache "n" <}{= slow() =}{> include name <}{> /cache <}{= nope =}{> catch <}!{> /try <}{> cache "n" <}{= slow() =}{> /cache <}{> /defer <}{> /block <}`,
    'theme/page.ptm': '[{> block a <}theme{> /block <}]',
    'site/part.ptm': 'part',
    'config.mjs': 'export default { root: ["site", "theme"] }',
  })
  const flags = ['compile', 'site', '--config', 'config.mjs', '--out', 'views.mjs']
  const { status, stderr } = runNode(root, [BIN, ...flags])
  expect(status, stderr).toBe(0)
  const { default: precompiled } = await import(pathToFileURL(at('views.mjs')))
  for (const Class of [Engine, RuntimeEngine]) {
    let count = 0
    const engine = new Class({ precompiled, onError() {} })
    const data = { name: 'part', slow: () => sleep(20, ++count) }
    expect(assembled(await new Response(engine.stream('page', data)).text())).toBe('[theme!2]')
    expect([engine.render('page', data), count]).toEqual(['[theme!2]', 2])
  }
})
