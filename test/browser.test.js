import express from 'express'
import { Template } from 'strana'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { buildExpressApp } from '../examples/src/express-app.js'
import { buildFastifyApp } from '../examples/src/fastify-app.js'
import { assetFolders } from '../examples/src/shop/assets.js'
import { findChromium, launchChromium, openPage } from './support/browser.js'
import { reportMissing } from './support/programs.js'
import { serve } from './support/servers.js'

const { executablePath, whyMissing } = findChromium()

if (whyMissing) reportMissing('browser', whyMissing)

/** Each calls `alarm` if it gets out of the place that it is made for. */
const ATTACKS = {
  element: '<img src=/none onerror=alarm()>',
  endTitle: '</title><script>alarm()</script>',
  endTextarea: '</textarea><script>alarm()</script>',
  endComment: '--><script>alarm()</script>',
  endCommentWithBang: '--!><script>alarm()</script>',
  endScript: '</ScRiPt ><script>alarm()</script>',
  endStyle: '</style><script>alarm()</script>',
  doubleQuote: '" onclick="alarm()" rest="',
  singleQuote: "' onclick='alarm()' rest='",
  space: 'x onclick=alarm()',
  code: 'alarm()',
  endDoubleString: '"+alarm()+"',
  endSingleString: "'+alarm()+'",
  endStringByEntity: '&#39;+alarm()+&#39;',
  endStringByBackslash: "\\'+alarm())//",
  endTemplateLiteral: '`+alarm()+`',
  // biome-ignore lint/suspicious/noTemplateCurlyInString: the browser is the one that must not expand it
  substitution: '${alarm()}',
  entities: '&lt;script&gt;alarm()&lt;/script&gt;',
}

const BLOCKED_URLS = {
  plain: 'javascript:alarm()',
  disguised: ' \u0001JaVa\tScRi\npt:alarm()',
  htmx: 'js:alarm()',
  document: 'data:text/html,<script>top.alarm()</script>',
}

const VALUES = [
  ...Object.values(ATTACKS),
  ...Object.values(BLOCKED_URLS),
  '',
  '\\',
  '<!--<script>',
  ']]>',
  'a&b=c#d+e%20f?g/h',
  'red; position: fixed',
  '} body { position: fixed } /*',
  'two\nlines\u2028\u2029\t\u00a0',
  'é 茶 🍵',
  '/products/tea?size=2',
  'https://shop.invalid/',
]

const asUrl = (value) => (Object.values(BLOCKED_URLS).includes(value) ? 'about:invalid#blocked' : value)
const textOf = (element) => element.textContent
const titleOf = (element) => element.title
const hrefOf = (element) => element.getAttribute('href')
const keptBy = (element) => element.kept

/**
 * `VALUE` stands for a print. `read` runs in the browser on the element that `html` makes, and should give `expected`
 * of the value, by default the value itself. `attack` is a value that runs code there when it is not escaped.
 */
const PLACES = {
  text: { html: '<p>VALUE</p>', read: textOf, attack: ATTACKS.element },
  'SVG text': { html: '<svg><text>VALUE</text></svg>', read: textOf, attack: ATTACKS.endScript },
  title: { html: '<title>VALUE</title>', read: textOf, attack: ATTACKS.endTitle },
  textarea: { html: '<textarea>VALUE</textarea>', read: (area) => area.value, attack: ATTACKS.endTextarea },
  comment: {
    html: '<p><!-- VALUE --></p>',
    read: (p) => window.decodeEntities(p.firstChild.data.slice(1, -1)),
    attack: ATTACKS.endComment,
  },
  'double-quoted attribute': { html: '<p title="VALUE"></p>', read: titleOf, attack: ATTACKS.doubleQuote },
  'single-quoted attribute': { html: "<p title='VALUE'></p>", read: titleOf, attack: ATTACKS.singleQuote },
  'unquoted attribute': { html: '<p title=VALUE lang=en></p>', read: titleOf, attack: ATTACKS.space },
  'inside a tag': { html: '<p {= attributes>>attrs =}></p>', read: titleOf },
  link: { html: '<a href="VALUE"></a>', read: hrefOf, expected: asUrl, attack: BLOCKED_URLS.disguised },
  'link in two prints': {
    html: '<a href="{= value>>slice=>":4" =}{= value>>slice=>"4:" =}"></a>',
    read: (link) => (link.protocol === 'about:' ? 'about:invalid#blocked' : link.getAttribute('href')),
    expected: asUrl,
  },
  'SVG link': {
    html: '<svg><a xlink:href="VALUE"></a></svg>',
    read: (svg) => svg.firstChild.href.baseVal,
    expected: asUrl,
    attack: BLOCKED_URLS.plain,
  },
  'form action': {
    html: '<form action="VALUE"><button></button></form>',
    read: (form) => form.getAttribute('action'),
    expected: asUrl,
    attack: BLOCKED_URLS.plain,
  },
  'button action': {
    html: '<form><button formaction="VALUE"></button></form>',
    read: (form) => form.firstChild.getAttribute('formaction'),
    expected: asUrl,
    attack: BLOCKED_URLS.plain,
  },
  'image source': {
    html: '<img src="VALUE">',
    read: (image) => image.getAttribute('src'),
    expected: asUrl,
    attack: ATTACKS.doubleQuote,
  },
  'srcset entry': {
    html: '<img srcset="/small 1x, VALUE 2x">',
    read: (image) => image.srcset.includes('about:invalid#blocked'),
    expected: (value) => asUrl(value) !== value,
    attack: ATTACKS.doubleQuote,
  },
  'hx-get': {
    html: '<p hx-get="VALUE" hx-swap="none"></p>',
    read: (p) => p.getAttribute('hx-get'),
    expected: asUrl,
    attack: BLOCKED_URLS.htmx,
  },
  'URL path': {
    html: '<a href="/to/VALUE"></a>',
    read: hrefOf,
    expected: (value) => `/to/${value}`,
    attack: ATTACKS.doubleQuote,
  },
  'URL query': {
    html: '<a href="/to?q=VALUE&amp;page=2"></a>',
    read: (link) => Array.from(new URL(link.href).searchParams.values()),
    expected: (value) => [value, '2'],
    attack: ATTACKS.doubleQuote,
  },
  'URL fragment': {
    html: '<a href="/to#VALUE"></a>',
    read: (link) => decodeURIComponent(link.hash.slice(1)),
    attack: ATTACKS.doubleQuote,
  },
  'script value': { html: '<script>keep(VALUE)</script>', read: keptBy, attack: ATTACKS.code },
  'double-quoted string': { html: '<script>keep("VALUE")</script>', read: keptBy, attack: ATTACKS.endDoubleString },
  'single-quoted string': { html: "<script>keep('VALUE')</script>", read: keptBy, attack: ATTACKS.endSingleString },
  'template literal': { html: '<script>keep(`VALUE`)</script>', read: keptBy, attack: ATTACKS.substitution },
  module: {
    html: '<script type="module" id="m{= index =}">keep(VALUE, document.getElementById("m{= index =}"))</script>',
    read: keptBy,
    attack: ATTACKS.code,
  },
  'JSON-LD': {
    html: '<script type="application/ld+json">{"name": VALUE}</script>',
    read: (script) => JSON.parse(script.text).name,
    attack: ATTACKS.endScript,
  },
  'import map': {
    html: '<script type="importmap">{"imports": {"name{= index =}": "/VALUE"}}</script>',
    read: (script) => Object.values(JSON.parse(script.text).imports)[0].slice(1),
    attack: ATTACKS.endScript,
  },
  'script of another type': {
    html: '<script type="text/template">VALUE</script>',
    read: (script) => window.decodeEntities(script.text),
    attack: ATTACKS.endScript,
  },
  'handler value': { html: '<p onclick="keep(VALUE, this)"></p>', read: keptBy, attack: ATTACKS.code },
  'handler string': { html: `<p onclick="keep('VALUE', this)"></p>`, read: keptBy, attack: ATTACKS.endStringByEntity },
  'hx-on': { html: `<p hx-on:click="keep('VALUE', this)"></p>`, read: keptBy, attack: ATTACKS.endSingleString },
  'hx-vals': {
    html: `<p hx-vals='{"name": VALUE}'></p>`,
    read: (p) => JSON.parse(p.getAttribute('hx-vals')).name,
    attack: ATTACKS.singleQuote,
  },
  'Alpine expression': { html: '<p x-init="keep(VALUE, $el)"></p>', read: keptBy, attack: ATTACKS.code },
  'style sheet string': {
    html: '<style>#s{= index =} { --name: "VALUE" }</style>',
    read: ({ sheet }) => Array.from(sheet.cssRules, ({ style }) => window.readCssString(style)),
    expected: (value) => [value],
    attack: ATTACKS.endStyle,
  },
  'style sheet value': {
    html: '<style>#s{= index =} { color: VALUE; top: 1px }</style>',
    read: ({ sheet }) => Array.from(sheet.cssRules, ({ style }) => [...style].filter((name) => name !== 'color')),
    expected: () => [['top']],
    attack: ATTACKS.endStyle,
  },
  'style attribute string': {
    html: `<p style="--name: 'VALUE'"></p>`,
    read: ({ style }) => window.readCssString(style),
    attack: ATTACKS.doubleQuote,
  },
  'style attribute value': {
    html: '<p style="color: VALUE; top: 1px"></p>',
    read: ({ style }) => [...style].filter((name) => name !== 'color'),
    expected: () => ['top'],
    attack: ATTACKS.doubleQuote,
  },
  'style URL': {
    html: '<p style="background-image: url(VALUE); top: 1px"></p>',
    read: ({ style }) => [[...style], style.backgroundImage.includes('about:invalid')],
    expected: (value) => [['background-image', 'top'], asUrl(value) !== value],
    attack: ATTACKS.doubleQuote,
  },
  srcdoc: {
    html: '<iframe srcdoc="<p>VALUE</p>"></iframe>',
    read: (frame) => frame.contentDocument.body.textContent,
    attack: ATTACKS.entities,
  },
}

function pageWith(places, values, print) {
  const cells = places.map((name) => `<div data-place="${name}">${PLACES[name].html.replace('VALUE', print)}</div>`)
  const source = `<!doctype html><meta charset="utf-8"><script src="/htmx/htmx.min.js"></script>
    {> for index, value, attributes in rows <}<section>${cells.join('\n')}</section>{> /for <}`
  return new Template(source).render({ rows: values.map((value, index) => [index, value, { title: value }]) })
}

/** Runs in each frame, ahead of the page's own scripts. */
function installProbes() {
  window.alarms = 0
  window.alarm = () => void window.top.alarms++
  window.keep = (value, element = document.currentScript) => {
    element.kept = value
  }
  window.decodeEntities = (text) => new DOMParser().parseFromString(`<p>${text}`, 'text/html').body.textContent
  // Chromium gives a custom property back as it was written, with its escapes.
  window.readCssString = (style) =>
    style
      .getPropertyValue('--name')
      .slice(1, -1)
      .replace(/\\(?:([\da-f]{1,6}) ?|(.))/gi, (_, hex, char) => char ?? String.fromCodePoint(Number.parseInt(hex, 16)))
}

/** Runs in the page. */
async function clickEverything() {
  // This keeps the page in place. A javascript: URL fires no such event, and still runs.
  window.navigation.addEventListener('navigate', (event) => event.preventDefault())
  // What Alpine does with the attribute.
  for (const element of document.querySelectorAll('[x-init]')) {
    new Function('$el', element.getAttribute('x-init'))(element)
  }
  for (const element of document.querySelectorAll('[data-place] :is(p, img, a, button)')) {
    element.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }))
    // A javascript: URL runs in a later task, and the next link would cancel it.
    if (element.matches('a, button')) await new Promise((resolve) => setTimeout(resolve))
  }
}

/** Runs in the page. */
function shapesOfSections() {
  const shapeOf = (element) => `${element.localName}[${element.getAttributeNames()}]`
  return Array.from(document.querySelectorAll('section'), (section) =>
    Array.from(section.querySelectorAll('*'), shapeOf),
  )
}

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

  describe('awkward values', () => {
    /** Gives a tab, and a function that loads HTML in it. */
    async function openProbedTab() {
      let served
      const app = express()
        .use('/htmx', express.static(assetFolders['/assets/htmx/']))
        .get('/page', (_req, res) => res.send(served))
        .use((_req, res) => res.sendStatus(204))
      const tab = await visit(app)
      await tab.page.addInitScript(installProbes)
      async function load(html) {
        served = html
        await tab.page.goto('/page')
      }
      return { ...tab, load }
    }

    test('run no code, change no element, and read back in every place', async () => {
      const { page, errors, load } = await openProbedTab()
      await load(pageWith(Object.keys(PLACES), ['harmless'], '{= value =}'))
      const [harmlessShape] = await page.evaluate(shapesOfSections)
      await load(pageWith(Object.keys(PLACES), VALUES, '{= value =}'))
      expect(await page.evaluate(shapesOfSections)).toEqual(VALUES.map(() => harmlessShape))

      await page.evaluate(clickEverything)
      for (const [name, { read, expected = (value) => value }] of Object.entries(PLACES)) {
        const found = await page.evaluate(
          `Array.from(document.querySelectorAll('[data-place="${name}"] > *'), ${read})`,
        )
        expect.soft(found, name).toEqual(VALUES.map(expected))
      }
      expect(await page.evaluate('alarms')).toBe(0)
      expect(errors).toEqual([])
    })

    test('are refused as a name inside a tag, where plain names and style values work', async () => {
      const template = new Template('<h{= level =} {= flag =} style="color: {= colour =}">Tea</h{= level =}>')
      const plain = { level: 2, flag: 'hidden', colour: 'rgb(0 0 0 / 50%)' }
      for (const flag of Object.values(ATTACKS)) {
        expect(() => template.render({ ...plain, flag })).toThrow(expect.objectContaining({ code: 'unsafe-context' }))
      }
      const { page, load } = await openProbedTab()
      await load(template.render(plain))
      expect(await page.locator('h2[hidden]').evaluate(({ style }) => style.color)).toBe('rgba(0, 0, 0, 0.5)')
    })

    test('do set off the alarm when they are printed with safe', async () => {
      const { page, load } = await openProbedTab()
      for (const [name, { attack }] of Object.entries(PLACES).filter(([, place]) => place.attack)) {
        await load(pageWith([name], [attack], '{= value>>safe =}'))
        await page.evaluate(clickEverything)
        expect.soft(await page.evaluate('alarms'), name).toBeGreaterThan(0)
      }
    })
  })

  const SHOPS = { Express: buildExpressApp, Fastify: buildFastifyApp }

  test.each(Object.keys(SHOPS))("the shop's live search swaps the results alone, on %s", async (framework) => {
    const { page, errors, blocked } = await visit(await SHOPS[framework]())
    const searchBox = page.getByRole('searchbox')
    const productNames = () => page.locator('#results h3').allTextContents()
    await page.goto('/')
    expect(await productNames()).toHaveLength(6)
    await searchBox.evaluate((input) => Object.assign(input, { isOriginal: true }))

    await searchBox.pressSequentially('cup')
    await page.getByText('3 products for “cup”').waitFor()
    expect(await productNames()).toEqual(['Chamomile', 'Porcelain Teapot', 'Breakfast Cup'])
    expect(await searchBox.evaluate((input) => input.isOriginal && input.matches(':focus'))).toBe(true)
    expect(await page.locator('header nav').count()).toBe(1)

    await page.getByLabel('Category').selectOption('Tea')
    await page.getByText('1 product for “cup”').waitFor()
    await page.waitForURL('/?q=cup&category=Tea')
    await page.reload()
    expect(await productNames()).toEqual(['Chamomile'])

    await searchBox.fill('<b>none</b>')
    await page.getByText('No product matches “<b>none</b>”').waitFor()
    expect(await productNames()).toEqual([])
    expect({ errors, blocked }).toEqual({ errors: [], blocked: [] })
  })
})
