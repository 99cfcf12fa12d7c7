import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { findChromium, launchChromium, openPage } from '../support/browser.js'
import { PATIENTLY, Reader } from './reader.js'
import { sectionsOf } from './steps.js'

const { executablePath, whyMissing } = findChromium()

/** Follows docs/tutorial.md in order, with its app open in Chromium. */
export function testTutorial(install) {
  describe.skipIf(whyMissing)('the tutorial', () => {
    let reader
    let browser
    let page

    beforeAll(async () => {
      reader = new Reader(install)
      browser = await launchChromium(executablePath)
    })
    afterAll(() => Promise.all([browser?.close(), reader.leave()]))

    async function openHome() {
      await page?.context().close()
      page = (await openPage(browser, await reader.origin())).page
      await page.goto('/')
    }

    async function shows(text) {
      const lines = async () => (await page.innerText('body')).replace(/\n+/g, '\n')
      await expect.poll(lines, PATIENTLY).toContain(text)
    }

    const looks = {
      async 'first-page'(text) {
        await openHome()
        await shows(text)
      },
      // In the page that is open, with no reload by hand.
      'error-page': shows,
      async 'with-layout'(text) {
        await shows(text)
        expect(await page.title()).toBe('Reading list')
      },
      async source(html) {
        expect(await (await page.request.get('/')).text()).toContain(html)
      },
      async 'form-error'(text) {
        await openHome()
        await page.getByRole('link', { name: 'Add a book' }).click()
        await page.getByLabel('Title').fill('Emma')
        await page.getByRole('button', { name: 'Save' }).click()
        await shows(text)
        expect(await page.getByRole('alert').allInnerTexts()).toEqual([text])
        expect(await page.getByLabel('Title').inputValue()).toBe('Emma')
      },
      async 'form-saved'(text) {
        await page.getByLabel('Author').fill('Jane Austen')
        await page.getByRole('button', { name: 'Save' }).click()
        await shows(text)
      },
      async search(text) {
        await openHome()
        await page.getByRole('searchbox').fill('frank')
        await shows(text)
        expect(await page.getByRole('navigation').count()).toBe(1)
      },
      async production(text) {
        await openHome()
        await shows(text)
        expect(await page.content()).not.toContain('reload.js')
      },
    }

    let isStuck = false
    test.for(Object.entries(sectionsOf('docs/tutorial.md')))('%s', async ([, steps], { skip }) => {
      skip(isStuck, 'an earlier section failed')
      isStuck = true
      await reader.follow(steps, looks)
      isStuck = false
    })
  })
}
