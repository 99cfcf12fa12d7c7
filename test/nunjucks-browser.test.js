import real from 'nunjucks'
import ours from 'strana/nunjucks'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { collectWarnings } from '../packages/core/test/support/warnings.js'
import { findChromium, launchChromium, openPage } from './support/browser.js'

// browser.test.js says so if Chromium is missing.
const { executablePath, whyMissing } = findChromium()

/** Each place, with `@` for the print, and a value that runs there under Nunjucks. */
const HOLES = [
  ['<script>[@]</script>', 'ran=1'],
  ['<script>`@`</script>', '$'.concat('{ran=1}')],
  [`<a onclick="['@']">a</a>`, "',ran=1,'"],
  ['<a title=@>a</a>', 'a onclick=ran=1'],
  ['<a @>a</a>', 'onclick=ran=1'],
  ['<a href="@">a</a>', 'javascript:void(ran=1)'],
]

/** The ways to a page that only the drop-in has. */
const PRINTS = ['{{ x | same }}', '{% give x %}', '{% pass %}{{ x }}{% endpass %}']

function render(nunjucks, source, x) {
  const tags = {
    tags: ['give', 'pass'],
    give: (_, value) => value,
    pass: (_, body) => nunjucks.runtime.markSafe(body()),
    parse(parser, nodes) {
      const { value: name } = parser.nextToken()
      const args = parser.parseSignature(null, true)
      parser.advanceAfterBlockEnd(name)
      const bodies = name === 'pass' ? [parser.parseUntilBlocks('endpass')] : []
      if (name === 'pass') parser.advanceAfterBlockEnd()
      return new nodes.CallExtension(this, name, args, bodies)
    },
  }
  const env = new nunjucks.Environment([]).addExtension('Tags', tags).addFilter('same', (value) => value)
  return env.renderString(source, { x })
}

describe.skipIf(whyMissing)('a value that runs under Nunjucks', () => {
  let browser
  let page
  beforeAll(async () => {
    browser = await launchChromium(executablePath)
    ;({ page } = await openPage(browser, 'http://127.0.0.1'))
  })
  afterAll(() => browser?.close())

  /** Whether it runs on loading or on a click. Each document has a frame of its own, and so its own globals. */
  const runs = (html) =>
    page.evaluate(async (source) => {
      const { contentWindow: frame } = document.body.appendChild(document.createElement('iframe'))
      frame.document.write(source)
      frame.document.close()
      const link = frame.document.querySelector('a')
      const isScript = link?.protocol === 'javascript:'
      // Any other link would only leave the page.
      if (!link?.hasAttribute('href') || isScript) link?.click()
      for (let waits = 0; isScript && !frame.ran && waits < 200; waits++) await new Promise((go) => setTimeout(go, 25))
      return frame.ran === 1
    }, html)

  test.each(HOLES)('is inert in %s', async (place, x) => {
    collectWarnings()
    for (const print of PRINTS) {
      const source = place.replace('@', print)
      expect([await runs(render(real, source, x)), await runs(render(ours, source, x))], source).toEqual([true, false])
    }
  })
})
