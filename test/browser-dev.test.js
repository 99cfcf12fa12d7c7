import fs from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { folderWith } from '../packages/core/test/support/folder.js'
import { findChromium, launchChromium } from './support/browser.js'
import { DEV_APPS } from './support/dev.js'
import { PATIENCE } from './support/patience.js'
import { consoleErrors } from './support/servers.js'

// browser.test.js says so if Chromium is missing.
const { executablePath } = findChromium()

function failsFromTheSecond() {
  let renders = 0
  return () => ({ slow: () => sleep(100, ''), late: () => (renders++ === 0 ? '' : 'x'.repeat(-1)) })
}

describe.skipIf(!executablePath).each(['Express 5', 'Fastify'])('dev on %s', (name) => {
  let browser
  beforeAll(async () => {
    browser = await launchChromium(executablePath)
  })
  afterAll(() => browser?.close())

  async function setUp(source, data) {
    consoleErrors()
    const { root, at, write } = folderWith({ 'page.ptm': `<!doctype html>${source}`, 'part.ptm': '<h1>One</h1>' })
    const app = await DEV_APPS[name]({ root }, data)
    const context = await browser.newContext({ baseURL: app.origin })
    context.setDefaultTimeout(PATIENCE)
    onTestFinished(() => context.close())
    const open = async (path) => {
      const page = await context.newPage()
      await page.goto(path, { waitUntil: 'commit' })
      return page
    }
    const save = (text) => {
      write('part.ptm.tmp', text)
      fs.renameSync(at('part.ptm.tmp'), at('part.ptm'))
    }
    return { ...app, root, open, save }
  }

  const shows = (page, heading) => page.getByRole('heading', { name: heading }).waitFor()

  test('the error page comes when a view is broken, and goes when it is mended', async () => {
    const { open, save } = await setUp('{> include "part" <}')
    const page = await open('/view/page')
    const refusals = []
    page.on('console', (message) => message.text().includes('Content Security') && refusals.push(message.text()))
    await shows(page, 'One')
    save('<h1>{= absent =}</h1>')
    await shows(page, 'no variable "absent"')
    expect(await page.locator('mark').first().textContent()).toBe('absent')
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor)
    const light = await background()
    await page.emulateMedia({ colorScheme: 'dark' })
    expect(await background()).not.toBe(light)
    save('<h1>Two</h1>')
    await shows(page, 'Two')
    expect([await page.evaluate(() => document.compatMode), refusals]).toEqual(['CSS1Compat', []])
  })

  test('a stream that was cut short reloads', async () => {
    const slow = () => sleep(300, '')
    const { open, save } = await setUp('<h2>Start</h2>{= slow =}{> include "part" <}', () => ({ slow }))
    const page = await open('/stream/page')
    await shows(page, 'One')
    const cut = page.waitForEvent('requestfailed', {
      predicate: (request) => request.isNavigationRequest(),
    })
    save('<h1>{= absent =}</h1>')
    await cut
    save('<h1>Two</h1>')
    await shows(page, 'Two')
  })

  const STRICT = "default-src 'self'; script-src 'nonce-c2VjcmV0' 'strict-dynamic'; require-trusted-types-for 'script'"
  const underPolicy = `?header=${encodeURIComponent(JSON.stringify({ 'content-security-policy': STRICT }))}`

  test.each(['view', 'stream'])("a %s reloads under a nonce with 'strict-dynamic'", async (way) => {
    const { open, save } = await setUp('{> include "part" <}')
    const page = await open(`/${way}/page${underPolicy}`)
    await shows(page, 'One')
    save('<h1>Two</h1>')
    await shows(page, 'Two')
  })

  test('a stream that fails part-way shows its fault, wherever it was cut, until it is mended', async () => {
    const data = () => ({ soon: () => sleep(5, ''), slow: () => sleep(300, '') })
    const { open, save } = await setUp('<h2>Start</h2>{> include "part" <}', data)
    for (const [before, after] of [
      ['<p>{= soon =}', '</p>'],
      ['<a title="{= slow =}', '"></a>'],
      ['<script>"{= slow =}', '"</script>'],
      ['<template><textarea>{= slow =}', '</textarea></template>'],
    ]) {
      save(`${before}{= absent =}${after}`)
      const page = await open(`/stream/page${underPolicy}`)
      await shows(page, 'no variable "absent"')
      expect(await page.locator('mark').first().textContent()).toBe('absent')
      expect(await page.evaluate(() => getComputedStyle(document.body).margin)).toBe('0px')
      save('<h1>Two</h1>')
      await shows(page, 'Two')
      await page.close()
    }
  })

  test('a stream that answers a form shows its fault', async () => {
    const { open } = await setUp(
      '<form method="post" enctype="text/plain"><button>Send</button></form>{= slow =}{= late() =}',
      failsFromTheSecond(),
    )
    const page = await open('/stream/page')
    await page.getByRole('button').click()
    await shows(page, 'a function or a promise failed here with RangeError')
    expect(await page.locator('footer').textContent()).toContain('send the request again')
  })

  test('eight tabs reload, let the server close, and see what changed while it was down', async () => {
    const { open, save, close, root, origin } = await setUp('{> include "part" <}')
    const pages = []
    for (let i = 0; i < 8; i++) pages.push(await open('/view/page'))
    save('<h1>Two</h1>')
    for (const page of pages) await shows(page, 'Two')
    await close()
    save('<h1>Three</h1>')
    await DEV_APPS[name]({ root }, undefined, Number(new URL(origin).port))
    for (const page of pages) await shows(page, 'Three')
  })
})
