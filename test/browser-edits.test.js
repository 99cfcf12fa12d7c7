import { Engine } from 'strana'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { collectWarnings } from '../packages/core/test/support/warnings.js'
import { findChromium, launchChromium, openPage } from './support/browser.js'

// browser.test.js says so if Chromium is missing.
const { executablePath, whyMissing } = findChromium()

/** Each has a hole at `VOUCH` if `safe` is put there, which shows that its data is live. */
const CASES = [
  [
    'a cut that the length of a name moves into a tag',
    'page.njk',
    '{% macro by(n) %}{{ n }} <a href="/u">profile</a>{% endmacro %}<p>{{ by(name) | truncate(30) VOUCH }} {{ bio }}</p>',
    { name: 'a'.repeat(25), bio: 'onclick=alarm() ' },
  ],
  [
    'a URL that is put into a link',
    'page.njk',
    '{% macro link() %}<a href="URL">profile</a>{% endmacro %}<p>{{ link() | replace("URL", url) VOUCH }}</p>',
    { url: 'javascript:alarm()' },
  ],
  [
    'a quote that is cut from a script',
    'page.ptm',
    '{> macro run(v) <}<script>String("{= v =}")</script>{> /macro <}<p>{= run(v)>>cut(word) VOUCH =}</p>',
    { v: 'alarm()', word: '"' },
  ],
]

describe.skipIf(whyMissing)('in Chromium, an edit of markup runs no data', () => {
  let browser
  beforeAll(async () => {
    browser = await launchChromium(executablePath)
  })
  afterAll(() => browser?.close())

  async function runsData(html) {
    const { page } = await openPage(browser, 'http://127.0.0.1')
    await page.setContent(`<script>ran = false; alarm = () => { ran = true }</script>${html}`)
    const ran = await page.evaluate(async () => {
      for (const element of document.querySelectorAll('body *')) element.click()
      // A javascript: URL runs in a task of its own.
      await new Promise((resolve) => setTimeout(resolve, 300))
      return window.ran
    })
    await page.context().close()
    return ran
  }

  test.each(CASES)('%s', async (_, name, source, data) => {
    collectWarnings()
    const render = (vouch) => new Engine({ templates: { [name]: source.replace('VOUCH', vouch) } }).render(name, data)
    expect(await runsData(render(name.endsWith('.njk') ? '| safe' : '>>safe'))).toBe(true)
    expect(await runsData(render(''))).toBe(false)
  })
})
