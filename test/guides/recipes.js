import { once } from 'node:events'
import { simpleParser } from 'mailparser'
import { SMTPServer } from 'smtp-server'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { findChromium, launchChromium, openPage } from '../support/browser.js'
import { PATIENTLY, Reader } from './reader.js'
import { sectionsOf } from './steps.js'

const { executablePath, whyMissing } = findChromium()
const { 'Where each recipe starts': START, ...RECIPES } = sectionsOf('docs/recipes.md')

let browser

/** How each recipe is followed, with what the page says of it in words. */
const TRIALS = {
  'Testing views in Vitest': (reader, steps) => reader.follow(steps),

  'Testing views in Jest': (reader, steps) => reader.follow(steps),

  async 'Vite and Tailwind'(reader, steps) {
    const styleOf = (page) =>
      page.getByRole('heading').evaluate((heading) => {
        const { fontWeight, textDecorationLine, marginTop } = getComputedStyle(heading)
        return [fontWeight, textDecorationLine, marginTop]
      })
    const TAILWIND = ['700', 'underline', '0px']
    await reader.follow(steps, {
      async styled(text) {
        const page = await visit(reader)
        expect(await page.innerText('h1')).toBe(text)
        await expect.poll(() => styleOf(page), PATIENTLY).toEqual(TAILWIND)

        // Vite's socket shares the app's port, and brings an edit to the open page.
        const logged = async () => (await page.consoleMessages()).map((message) => message.text())
        await expect.poll(logged, PATIENTLY).toContain('[vite] connected.')
        reader.write('client/main.js', `${reader.read('client/main.js')}document.title = 'edited'\n`)
        await expect.poll(() => page.title(), PATIENTLY).toBe('edited')
      },
    })
    const page = await visit(reader, { javaScriptEnabled: false })
    expect(await styleOf(page)).toEqual(TAILWIND)
  },

  async 'Helmet with nonces'(reader, steps) {
    await reader.follow(steps, {
      scripted: async (text) => expect(await (await visit(reader)).innerText('p')).toBe(text),
    })
    reader.write('views/home.ptm', reader.read('views/home.ptm').replace(/ nonce=".*"/, ''))
    expect(await (await visit(reader)).textContent('p')).toBe('')
  },

  async 'Translating with i18next'(reader, steps) {
    await reader.follow(steps, {
      german: async (text) => expect(await (await visit(reader, { locale: 'de-DE' })).innerText('p')).toBe(text),
    })
    await reader.follow([{ kind: 'change', file: 'app.js', code: '-  interpolation: { escapeValue: false },' }])
    expect(await (await visit(reader, { locale: 'en-GB' })).innerHTML('p')).toBe('O&amp;#39;Neil has 2 cups: €7.50')
  },

  'Forms with zod': (reader, steps) =>
    reader.follow(steps, {
      async refused(text) {
        const page = await visit(reader)
        const [email, age] = [page.getByLabel('Email'), page.getByLabel('Age')]
        await email.fill('ada@example.com')
        await age.fill('17')
        await page.getByRole('button').click()
        expect(await page.getByRole('alert').innerText()).toBe(text)
        const stateOf = async (input) => [await input.inputValue(), await input.getAttribute('aria-invalid')]
        expect(await stateOf(email)).toEqual(['ada@example.com', 'false'])
        expect(await stateOf(age)).toEqual(['17', 'true'])

        await age.fill('18')
        await page.getByRole('button').click()
        expect(JSON.parse(await page.innerText('pre'))).toEqual({ email: 'ada@example.com', age: 18 })
      },
    }),

  async 'An HTML email'(reader, steps) {
    const { url, inbox } = await startMailServer()
    reader.setEnv({ SMTP_URL: url })
    await reader.follow(steps, { mailed: (text) => expect(inbox.map((mail) => mail.text.trim())).toEqual([text]) })
    expect(inbox[0].html).toContain(
      'Welcome, Tom &amp; Jo</h1>\n<a href="https://example.com/confirm?token=a%2Bb%3D%3D">',
    )
  },
}

/** Follows each recipe of docs/recipes.md in a project of its own. `strana` is how `install` names the package. */
export function testRecipes({ install, strana, except = [] }) {
  describe.skipIf(whyMissing)('the recipes', () => {
    beforeAll(async () => {
      browser = await launchChromium(executablePath)
    })
    afterAll(() => browser?.close())

    test.each(Object.keys(RECIPES).filter((name) => !except.includes(name)))('%s', async (name) => {
      const reader = new Reader(install)
      onTestFinished(() => reader.leave())
      reader.write('package.json', '{}')
      await install(reader, `npm install ${strana}`)
      await reader.follow(START)
      await TRIALS[name](reader, RECIPES[name])
    })
  })
}

async function visit(reader, contextOptions) {
  const { page } = await openPage(browser, await reader.origin(), contextOptions)
  onTestFinished(() => page.context().close())
  // A recipe that awaits something adds its route a moment after the app listens.
  await expect.poll(async () => (await page.goto('/')).status(), PATIENTLY).toBe(200)
  return page
}

async function startMailServer() {
  const inbox = []
  const smtp = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    async onData(stream, _session, accept) {
      inbox.push(await simpleParser(stream))
      accept()
    },
  })
  const server = smtp.listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => smtp.close())
  return { url: `smtp://127.0.0.1:${server.address().port}`, inbox }
}
