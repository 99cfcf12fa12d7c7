// The shop's kit, in Chromium: what is passed through it works, and what data spreads into it does nothing.
import { fileURLToPath } from 'node:url'
import express from 'express'
import { Engine } from 'strana'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { buildExpressApp } from '../examples/src/express-app.js'
import { buildFastifyApp } from '../examples/src/fastify-app.js'
import { assetFolders } from '../examples/src/shop/assets.js'
import { findChromium, launchChromium, openPage } from './support/browser.js'
import { PATIENCE } from './support/patience.js'
import { serve } from './support/servers.js'

const { executablePath, whyMissing } = findChromium()

const SHOPS = { Express: buildExpressApp, Fastify: buildFastifyApp }

/** Each part of the kit, with `GIVEN` among its arguments. */
const PARTS = {
  button: '{> component "kit/button" label="a" GIVEN /<}',
  field: '{> component "kit/field" name="a" label="a" GIVEN /<}',
  dialog: '{> component "kit/dialog" heading="a" open GIVEN /<}',
  table: '{> component "kit/table" rows=[1] GIVEN <}{> slot row(n) <}<td>{= n =}</td>{> /slot <}{> /component <}',
}

const HANDLERS = ['onclick', 'OnClick', '@click', 'x-on:click', 'x-init', 'x-effect', ':title', 'x-bind', 'hx-on:click']
const HOSTILE = [
  ...[...HANDLERS, 'a onclick', 'a/onclick', 'x-html', 'hx-vars'].map((name) => ({ [name]: 'alarm()' })),
  { '><img src=/none onerror=alarm()//': '' },
  ...['class', 'style', 'title', 'label', 'heading', 'name', 'slot', 'slots', 'rest'].map((name) => ({
    [name]: '" onclick="alarm()" \'><img src=/none onerror=alarm()>',
  })),
  { type: 'submit', formaction: 'javascript:alarm()' },
  { 'hx-get': 'js:alarm()' },
  { 'hx-get': '/none', 'hx-vals': 'js:{a: alarm()}', 'hx-confirm': 'js:alarm()', 'hx-swap': 'none' },
  { 'hx-get': '/none', 'hx-trigger': 'click[alarm()]' },
  { 'x-data': '{ init() { alarm() } }' },
  { 'x-data': { init: 'alarm()' } },
]

describe.skipIf(whyMissing)('in Chromium', () => {
  let browser

  beforeAll(async () => {
    browser = await launchChromium(executablePath)
  })

  afterAll(() => browser?.close())

  async function visit(app) {
    const tab = await openPage(browser, await serve(app))
    onTestFinished(() => tab.page.context().close())
    return tab
  }

  test.each(Object.keys(SHOPS))("the order page's Alpine and htmx attributes work, on %s", async (framework) => {
    const { page, errors, blocked } = await visit(await SHOPS[framework]())
    const button = (name) => page.getByRole('button', { name })
    await page.goto('/products/teapot/order')
    expect(await button('Start again').getAttribute('class')).toBe('button secondary outline')
    expect(await button('Start again').isDisabled()).toBe(true)

    await page.getByLabel('Name').fill('Ada')
    await page.getByLabel('Quantity').fill('3')
    await button('Start again').click()
    await page.getByRole('dialog').getByText('order of 3 × Porcelain Teapot').waitFor()
    await button('Keep it').click()
    await page.getByRole('dialog').waitFor({ state: 'hidden' })
    expect(await page.getByLabel('Name').inputValue()).toBe('Ada')

    await page.evaluate('window.isSamePage = true')
    await button('Start again').click()
    await button('Clear it').click()
    await expect.poll(() => page.getByLabel('Name').inputValue(), { timeout: PATIENCE }).toBe('')
    expect(await page.evaluate('window.isSamePage')).toBe(true)

    await button('Place order').click()
    await page.getByText('Please correct 2 fields.').waitFor()
    expect({ errors, blocked }).toEqual({ errors: [], blocked: [] })
  })

  test.each(Object.keys(PARTS))('hostile data that is spread into the %s is refused or inert', async (part) => {
    const engine = new Engine({
      root: fileURLToPath(new URL('../examples/views', import.meta.url)),
      templates: {
        spread: PARTS[part].replace('GIVEN', 'data-part ...query'),
        written: PARTS[part].replace('GIVEN', 'data-part onclick="alarm()" @click="alarm()" hx-on:click="alarm()"'),
      },
    })
    const shown = HOSTILE.flatMap((query) => {
      try {
        return engine.render('spread', { query })
      } catch (error) {
        expect(error.code).toBe('unsafe-context')
        return []
      }
    })
    expect(shown.length).toBeGreaterThan(10)

    const scripts = '<script src="/assets/htmx/htmx.min.js"></script><script src="/assets/alpine/cdn.min.js"></script>'
    const pages = { hostile: shown.map((html) => `<form>${html}</form>`).join(''), written: engine.render('written') }
    const app = express()
    for (const [prefix, root] of Object.entries(assetFolders)) app.use(prefix, express.static(root))
    for (const [name, html] of Object.entries(pages))
      app.get(`/${name}`, (_req, res) => res.send(`<!doctype html><main x-data>${html}</main>${scripts}`))
    const { page } = await visit(app.use((_req, res) => res.sendStatus(204)))
    await page.addInitScript('window.alarms = 0; window.alarm = () => void alarms++')

    async function alarmsOn(name) {
      await page.goto(`/${name}`)
      return page.evaluate(async () => {
        window.navigation.addEventListener('navigate', (event) => event.preventDefault())
        for (const element of document.querySelectorAll('[data-part]')) {
          element.click()
          // A javascript: URL runs in a later task.
          await new Promise((resolve) => setTimeout(resolve, 10))
        }
        return window.alarms
      })
    }
    expect(await alarmsOn('hostile')).toBe(0)
    expect(await page.locator('img').count()).toBe(0)
    expect(await alarmsOn('written')).toBe(3)
  })
})
