import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import express from 'express'
import { Engine } from 'strana'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { assetFolders } from '../examples/src/shop/assets.js'
import { findChromium, launchChromium, openPage } from './support/browser.js'
import { PATIENCE } from './support/patience.js'

// browser.test.js says so if Chromium is missing.
const { executablePath, whyMissing } = findChromium()

const scripts = (...paths) => paths.map((path) => `<script src="${path}"></script>`).join('')
const ALPINE = ['@alpinejs/anchor', '@alpinejs/mask', '@alpinejs/sort', 'alpinejs']

/** Each wraps a body, and ends with something that sets `ready` once the library has been through the page. */
const PAGES = {
  'no library': (body) => `${body}<script>ready = true</script>`,
  Alpine: (body) =>
    `<div x-data>${body}<i x-init="window.ready = true"></i></div>${scripts(...ALPINE.map((name) => `/modules/${name}/dist/cdn.js`))}`,
  Vue: (body) =>
    `<div id="app">${body}</div>${scripts('/modules/vue/dist/vue.global.prod.js')}
    <script>Vue.createApp({ methods: { alarm, keep }, mounted: () => (window.ready = true) }).mount('#app')</script>`,
  Datastar: (body) =>
    `${body}<i data-on-load="window.ready = true"></i><script type="module" src="/modules/@starfederation/datastar/dist/datastar.js"></script>`,
  'htmx 2': (body) => withHtmx(body, '/modules/htmx2/dist/htmx.js'),
  'htmx 4': (body) => withHtmx(body, '/htmx/htmx.js', '/htmx/ext/hx-live.js'),
}

function withHtmx(body, ...paths) {
  return `${scripts(...paths)}${body}<i hx-get="/ready" hx-trigger="load delay:20ms"></i>`
}

/** How each print would come out if only HTML's own escaping applied. */
const UNESCAPED = {
  TEXT: ['x', (x) => escaped(x)],
  JSON: ['x', (x) => escaped(JSON.stringify(x))],
  ATTRS: [
    'x>>attrs',
    (x) =>
      Object.entries(x)
        .map(([name, value]) => `${name}="${escaped(typeof value === 'string' ? value : JSON.stringify(value))}"`)
        .join(' '),
  ],
}
const PRINT = /TEXT|JSON(?!\.)|ATTRS/
const escaped = (text) => text.replace(/[&<"']/g, (character) => `&#${character.charCodeAt(0)};`)

const CODE = 'alarm()'
const OUT_OF_STRING = "'+alarm()+'"
const SCRIPT_URL = 'javascript:alarm()'
const IMAGE_AS_CODE = 'data:image/png,alarm()'
const ELEMENT = '<img src=/none onerror=alarm()>'
const HOOKED = { init: CODE }

const HTMX = [
  ['<p hx-get="/none" hx-trigger="TEXT"></p>', 'click[alarm()]', 'refused'],
  ['<p hx-get="/none" ATTRS></p>', { 'hx-trigger': 'load[alarm()]' }, 'refused'],
  ['<p hx-get="/none" hx-trigger="load delay:TEXTms"></p>', '1ms, click[alarm()] delay:1', 'refused'],
  [`<p hx-get="/none" hx-trigger="click[type == 'TEXT']"></p>`, OUT_OF_STRING, 'inert'],
  [`<p hx-get="/none" hx-trigger="click[type == 'TEXT']"></p>`, "'], click[alarm()], a['", 'inert'],
  ['<p hx-get="/none" hx-vals="TEXT"></p>', 'js:{a: alarm()}', 'inert'],
  ['<p hx-get="/none" hx-headers="TEXT"></p>', 'js:{a: alarm()}', 'inert'],
  ['<p hx-on:click="TEXT"></p>', CODE, 'inert'],
]

/**
 * A body with one print, a value that calls `alarm` if it is not escaped there, and what becomes of it under the
 * place profile. Under the compatible profile each is inert, and one that is marked so is inert only there.
 */
const PAYLOADS = {
  'no library': [
    ['<script src="TEXT"></script>', IMAGE_AS_CODE, 'inert'],
    ['<script ATTRS></script>', { src: IMAGE_AS_CODE }, 'inert'],
    ['<svg><script href="TEXT"></script></svg>', IMAGE_AS_CODE, 'inert'],
    ['<svg><a><set attributeName="href" to="TEXT"/></a></svg>', SCRIPT_URL, 'inert'],
    ['<svg><a><set attributeName="href" ATTRS /></a></svg>', { to: SCRIPT_URL }, 'inert'],
    ['<svg><a><animate from="TEXT" to="#a" dur="99s" attributeName="href"/></a></svg>', SCRIPT_URL, 'inert'],
    [
      '<svg><a><animate attributeName="href" values="TEXT" begin="-60s" dur="99s"/></a></svg>',
      `#a;${SCRIPT_URL}`,
      'inert',
    ],
    ['<script>var chart_TEXT</script>', '1=alarm()', 'refused'],
    ['<script>keep(TEXT)</script>', CODE, 'inert'],
    ['<script>keep(`TEXT`)</script>', `\${${CODE}}`, 'inert'],
    ['<script>keep("TEXT")</script>', `</script>${ELEMENT}`, 'inert'],
    ['<script>keep(["TEXT", ",alarm()]) //"])</script>', '\\', 'inert'],
    ['<script>document.body.innerHTML = "TEXT"</script>', '\\x3cimg src=/none onerror=alarm()\\x3e', 'compatible'],
    ['<script>// TEXT\n</script>', `\n${CODE}`, 'refused'],
    ['<script>/* TEXT */</script>', `*/${CODE}/*`, 'refused'],
    ['<script>/TEXT/</script>', `a/;${CODE};/a`, 'refused'],
    ["<svg><script>keep('TEXT')</script></svg>", OUT_OF_STRING, 'inert'],
    ['<p onclick="keep(TEXT)"></p>', CODE, 'inert'],
    [`<p onclick="keep('TEXT')"></p>`, OUT_OF_STRING, 'inert'],
    [`<a href="javascript:keep('TEXT')"></a>`, '%27+alarm()+%27', 'inert'],
    ['<a href="TEXT"></a>', SCRIPT_URL, 'inert'],
    ['<p title=TEXT></p>', `a onclick=${CODE}`, 'inert'],
    ['<p TEXT></p>', `onclick=${CODE}`, 'refused'],
    ['<p TEXT="alarm()"></p>', 'onclick', 'refused'],
    ['<TEXT>alarm()</script>', 'script', 'refused'],
    ['<iframe srcdoc="TEXT"></iframe>', '<img src=/none onerror=parent.alarm()>', 'inert'],
  ],
  Datastar: [
    [`<p data-signals="{a: 'TEXT'}"></p>`, OUT_OF_STRING, 'inert'],
    ['<p data-signals-a="TEXT"></p>', CODE, 'inert'],
    [`<p data-computed-a="'TEXT'" data-text="$a"></p>`, OUT_OF_STRING, 'inert'],
    ['<p data-text="TEXT"></p>', CODE, 'inert'],
    [`<p data-on-click="keep('TEXT')"></p>`, OUT_OF_STRING, 'inert'],
    ['<p data-show="TEXT"></p>', CODE, 'inert'],
    ['<p ATTRS></p>', { 'data-on-click': CODE }, 'refused'],
  ],
  Alpine: [
    ['<p x-data="JSON"></p>', HOOKED, 'refused'],
    ['<p x-data="{ open: false, ...JSON }"></p>', HOOKED, 'refused'],
    ['<p x-data="JSON" @click="$el.remove()"></p>', { destroy: CODE }, 'refused'],
    ['<p x-data="{ init: JSON }"></p>', CODE, 'refused'],
    [`<p x-data="{ JSON: 'alarm()' }"></p>`, 'init', 'refused'],
    [`<p x-data="JSON.parse('TEXT')"></p>`, JSON.stringify(HOOKED), 'refused'],
    ['<p ATTRS></p>', { 'x-data': HOOKED }, 'refused'],
    ['<p x-bind="JSON"></p>', { 'x-init': CODE }, 'refused'],
    ['<p x-bind="JSON"></p>', { onclick: CODE }, 'refused'],
    ['<a x-bind="JSON"></a>', { href: SCRIPT_URL }, 'refused'],
    [`<p x-bind="{ '@click': JSON }"></p>`, CODE, 'refused'],
    ['<ul x-sort><li x-sort:item="TEXT"></li></ul>', CODE, 'inert'],
    ['<ul x-sort><li ATTRS></li></ul>', { 'x-sort:item': CODE }, 'refused'],
    [`<ul x-sort x-sort:config="{ a: 'TEXT' }"></ul>`, OUT_OF_STRING, 'inert'],
    [`<input value="1" x-mask:dynamic="'TEXT'">`, OUT_OF_STRING, 'inert'],
    [`<p x-anchor="document.getElementById('TEXT') ?? document.body"></p>`, OUT_OF_STRING, 'inert'],
    ['<input x-data="{ form: {} }" x-model="form.TEXT">', 'a[alarm()]', 'refused'],
  ],
  Vue: [
    ['<p v-if="TEXT"></p>', CODE, 'inert'],
    ['<p v-for="a in TEXT"></p>', CODE, 'inert'],
    [`<p v-on:click="keep('TEXT')"></p>`, OUT_OF_STRING, 'inert'],
    ['<p .title="TEXT"></p>', CODE, 'inert'],
    [`<transition><template #default="{ a = 'TEXT' } = {}"><p></p></template></transition>`, OUT_OF_STRING, 'inert'],
    ['<p v-bind="JSON"></p>', { innerHTML: ELEMENT }, 'refused'],
    ['<p v-bind="JSON"></p>', { onclick: CODE }, 'refused'],
    ['<p ATTRS></p>', { 'v-show': CODE }, 'refused'],
  ],
  'htmx 2': [
    ...HTMX,
    ['<p hx-get="/none" hx-vars="a: TEXT"></p>', CODE, 'inert'],
    ['<p hx-get="/none" hx-request="TEXT"></p>', 'js:{a: alarm()}', 'inert'],
  ],
  'htmx 4': [
    ...HTMX,
    ['<p hx-get="/none" hx-trigger="load TEXT"></p>', '{"name": "click\\u005balarm()\\u005d"}', 'refused'],
    ['<p hx-on="JSON -> keep(1)"></p>', 'a, click[alarm()], "', 'refused'],
    ['<p hx-get="js:keep(TEXT)"></p>', CODE, 'inert'],
    ['<p hx-get="TEXT"></p>', `data:image/png,${ELEMENT}`, 'inert'],
    ['<p hx-get="/none" hx-confirm="TEXT"></p>', 'js:alarm()', 'inert'],
    ['<p hx-get="/none" hx-config="timeout:TEXT"></p>', '5s action:js:alarm()', 'refused'],
    ['<a href="/none" hx-boost="TEXT"></a>', 'confirm:js:alarm()', 'refused'],
    ['<p hx-get="/ok" hx-status:200="TEXT"></p>', `text:"${ELEMENT}"`, 'refused'],
    ['<p hx-live="TEXT"></p>', CODE, 'inert'],
    ['<p hx-live:title="TEXT"></p>', CODE, 'inert'],
  ],
}

/** Runs in each frame, ahead of its own scripts. */
function installProbes() {
  window.alarms = 0
  window.kept = []
  window.alarm = () => void window.alarms++
  window.keep = (value) => void window.kept.push(value)
  window.clickEverything = async () => {
    // This keeps the page in place. A javascript: URL fires no such event, and still runs.
    window.navigation.addEventListener('navigate', (event) => event.preventDefault())
    // An animation takes effect with a frame.
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))
    for (const element of document.querySelectorAll('p, a')) {
      element.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }))
    }
  }
}

/**
 * Runs in the page. It loads each URL in a frame, clicks there, and gives whether each frame's alarm went off.
 * The last is the control. The others are watched until a while after its alarm, however slow the machine is.
 */
async function alarmsInFrames({ urls, patience }) {
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
  const frames = urls.map((src) => Object.assign(document.createElement('iframe'), { src }))
  const loads = frames.map((frame) => new Promise((resolve) => frame.addEventListener('load', resolve)))
  document.body.append(...frames)
  await Promise.all(loads)
  const windows = frames.map((frame) => frame.contentWindow)
  while (!windows.every(({ ready }) => ready)) await pause(20)
  await Promise.all(windows.map((one) => one.clickEverything()))
  const deadline = Date.now() + patience
  while (windows.at(-1).alarms === 0 && Date.now() < deadline) await pause(20)
  await pause(300)
  const found = windows.map(({ alarms }) => alarms > 0)
  for (const frame of frames) frame.remove()
  return found
}

/** The manual's recipe for Datastar, which changes nothing for the other libraries. */
const MANUAL = readFileSync(new URL('../docs/escaping.md', import.meta.url), 'utf8')
const scriptAttributes = [.../scriptAttributes: \[([^\]]*)\]/.exec(MANUAL)[1].matchAll(/'(.*?)'/g)].map(
  ([, name]) => name,
)

const render = (source, data, name = 'page', options = {}) =>
  new Engine({ templates: { [name]: source }, scriptAttributes, ...options }).render(name, data)

function renderCompatible(source, data) {
  const warnings = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  try {
    return render(source, data, 'page', { escaping: 'compatible' })
  } finally {
    warnings.mockRestore()
  }
}

describe.skipIf(whyMissing)('in Chromium', () => {
  const served = new Map()
  let browser
  let server
  let page

  beforeAll(async () => {
    server = express()
      .use('/modules', express.static(fileURLToPath(new URL('node_modules', import.meta.url))))
      .use('/htmx', express.static(assetFolders['/assets/htmx/']))
      .get('/ready', (_req, res) => res.send('<script>ready = true</script>'))
      .get('/ok', (_req, res) => res.send('ok'))
      .get('/served/:name', ({ params: { name } }, res) => res.type(name).send(served.get(name)))
      .use((_req, res) => res.sendStatus(204))
      .listen(0, '127.0.0.1')
    await once(server, 'listening')
    browser = await launchChromium(executablePath)
    ;({ page } = await openPage(browser, `http://127.0.0.1:${server.address().port}`))
    await page.addInitScript(installProbes)
    page.on('dialog', (dialog) => dialog.dismiss())
  })

  afterAll(async () => {
    await browser?.close()
    server?.close().closeAllConnections()
  })

  function urlOf(library, body) {
    const name = `${served.size}.html`
    served.set(name, `<!doctype html><meta charset="utf-8"><body>${PAGES[library](body)}`)
    return `/served/${name}`
  }

  async function load(library, body) {
    await page.goto(urlOf(library, body))
    await page.waitForFunction('window.ready')
  }

  /** The body `live` must set off the alarm, and none of `inert` may. */
  async function expectAlarmOnlyIn(library, live, inert) {
    const bodies = [...inert, live]
    const urls = bodies.map((body) => urlOf(library, body))
    const alarms = await page.evaluate(alarmsInFrames, { urls, patience: PATIENCE })
    expect(alarms, bodies.join('\n')).toEqual([...inert.map(() => false), true])
  }

  // A frame costs far less than a page, and several payloads can wait at once.
  describe('in frames', () => {
    beforeAll(() => load('no library', ''))

    describe.each(Object.keys(PAYLOADS))('with %s', (library) => {
      test.concurrent.each(PAYLOADS[library])(
        '%s with %j is %s, and runs if it is not escaped',
        async (body, x, outcome) => {
          const [print, unescaped] = UNESCAPED[PRINT.exec(body)[0]]
          const live = body.replace(PRINT, () => (body.startsWith('<script>') ? x : unescaped(x)))
          const source = body.replace(PRINT, `{= ${print} =}`)
          const inert = []
          if (outcome === 'refused')
            expect(() => render(source, { x })).toThrow(expect.objectContaining({ code: 'unsafe-context' }))
          else if (outcome === 'inert') inert.push(render(source, { x }))
          // `attrs` is no part of an older engine, and refuses under either profile.
          if (!(outcome === 'refused' && body.includes('ATTRS'))) inert.push(renderCompatible(source, { x }))
          await expectAlarmOnlyIn(library, live, inert)
        },
      )
    })

    test.each([
      ['<title><a href="TEXT"></title>', SCRIPT_URL],
      ['<textarea><a onclick="TEXT"></textarea>', CODE],
      ['<script>keep(&quot;TEXT&quot;)</script>', '+alarm()+'],
    ])('captured %s with %j is inert in HTML, would run in SVG, and is refused there', async (content, x) => {
      const capturedIn = (element) =>
        render(`{> set s <}${content.replace('TEXT', '{= x =}')}{> /set <}<${element}>{= s =}</${element}>`, { x })
      await expectAlarmOnlyIn('no library', capturedIn('div').replaceAll('div>', 'svg>'), [capturedIn('div')])
      expect(() => capturedIn('svg')).toThrow(expect.objectContaining({ code: 'unsafe-context' }))
    })

    test('a CDATA section is inert if its page is sent as HTML', async () => {
      const feed = (print) => render(`<a><![CDATA[${print}]]></a>`, { x: `>${ELEMENT}` }, 'feed.xml')
      await expectAlarmOnlyIn('no library', feed('{= x>>safe =}'), [feed('{= x =}')])
    })
  })

  test('plain data reaches Alpine, and what it does not evaluate keeps its text', async () => {
    const source = `<form x-data="{ form: {}, ...{= state =} }" x-init="$nextTick(() => keep([user, form]))">
      <input x-ref="{= name =}" x-model.fill="form.{= name =}" value="1" x-bind="{= bound =}" x-mask="{= mask =}">
      <p x-init="keep($refs.zip.localName)"></p></form>`
    const user = { init: CODE, name: `"'<` }
    await load('Alpine', render(source, { state: { user }, name: 'zip', bound: { title: 'Zip' }, mask: '9-9' }))
    await page.waitForFunction('kept.length === 2')
    expect(await page.evaluate('JSON.stringify(kept)')).toBe(JSON.stringify(['input', [user, { zip: '1' }]]))
    await page.getByTitle('Zip').fill('23')
    expect(await page.getByTitle('Zip').inputValue()).toBe('2-3')
    expect(await page.evaluate('alarms')).toBe(0)
  })

  test.each(['htmx 2', 'htmx 4'])("a printed trigger and a filter's value work in %s", async (library) => {
    const source = `<p hx-get="/ok" hx-trigger="{= event =}[target.title == {= title =}] delay:{= n =}ms" title="{= title =}">`
    await load(library, render(`${source}a</p>`, { event: 'click', title: 'a], b[', n: 5 }))
    await page.getByText('a', { exact: true }).click()
    await page.getByText('ok').waitFor()
    expect(await page.locator('p').textContent()).toBe('ok')
  })

  test('data reaches Datastar as it is, though it looks like a signal or an action', async () => {
    const source = `<div data-signals-a="'{= x =}'" data-signals-b="{= [x] =}"><p data-on-click="keep([$a, $b[0]]); keep('{= x =}')">a</p></div>`
    const x = `$a and @get('/ok'); "\\`
    for (const escaping of ['place', 'compatible']) {
      await load('Datastar', render(source, { x }, 'page', { escaping }))
      await page.locator('p').click()
      expect(await page.evaluate('kept')).toEqual([[x, x], x])
    }
  })

  test('a boolean attribute and a true-or-false one mean what the data says', async () => {
    const source = '<button disabled="{= off =}" {= { draggable: not off, "aria-expanded": off }>>attrs =}></button>'
    await load('no library', render(source, { off: false }))
    const found = await page
      .locator('button')
      .evaluate((button) => [button.disabled, button.draggable, button.ariaExpanded])
    expect(found).toEqual([false, true, 'false'])
  })

  test('every handler that Chromium knows is taken for a script', async () => {
    await load('no library', '')
    const handlers = await page.evaluate(() => {
      const classes = Object.getOwnPropertyNames(window).filter((name) => /Element$|^Document$/.test(name))
      const owners = [window, ...classes.map((name) => window[name]?.prototype ?? {})]
      return [...new Set(owners.flatMap(Object.getOwnPropertyNames))].filter((name) => /^on/.test(name))
    })
    expect(handlers).toContain('ononline')
    expect(handlers.filter((name) => !render(`<a ${name}="{= x =}">`, { x: 'a' }).includes('&quot;'))).toEqual([])
  })

  /** What a script in the page finds when `x` is printed, and when it is printed with `safe`. */
  async function escapedAndNot(source, x, find) {
    const found = []
    for (const print of ['{= x =}', '{= x>>safe =}']) {
      await load('no library', render(source.replace('TEXT', print), { x }))
      found.push(await page.evaluate(find))
    }
    return found
  }

  test.each([
    ['/TEXT', '/other.test'],
    ['/TEXT', '\t\\other.test'],
    ['/TEXT/other.test', ''],
    ['{= "" =}/TEXT', '/other.test'],
  ])('a link to %s with %j stays on its host', async (href, x) => {
    const source = `<a href="${href}"></a>`
    const hosts = []
    for (const html of [
      render(source.replace('TEXT', '{= x =}'), { x }),
      source.replace('{= "" =}', '').replace('TEXT', x),
    ]) {
      await load('no library', html)
      hosts.push(await page.evaluate('document.links[0].hostname'))
    }
    expect(hosts).toEqual(['127.0.0.1', 'other.test'])
  })

  // Chromium itself does not follow a refresh to a script. The template keeps it from following any.
  test('a refresh gets no script URL', async () => {
    const source = '<template><meta http-equiv="refresh" content="0;url=TEXT"></template>'
    const scheme = () => new URL(document.querySelector('template').content.firstChild.content.slice(6)).protocol
    expect(await escapedAndNot(source, SCRIPT_URL, scheme)).toEqual(['about:', 'javascript:'])
  })

  test('a value adds no selector, and matches the class that it names', async () => {
    const source = '<style>.u-TEXT{top:1px}</style><p class="u-a,body">'
    const tops = () => [document.body, document.querySelector('p')].map((element) => getComputedStyle(element).top)
    expect(await escapedAndNot(source, 'a,body', tops)).toEqual([
      ['auto', '1px'],
      ['1px', 'auto'],
    ])
  })

  test('whole declarations, priorities, products and conditions take effect', async () => {
    const source =
      '<style>@media {= query =} { p { top: {= top =}; color: {= colour =} } }</style><p style="{= style =}">'
    const data = { query: '(min-width: 1px) and (width < 9999px)', top: 'calc(2*10px)', colour: 'red !important' }
    await load('no library', render(source, { ...data, style: 'color: blue; width: 2px;' }))
    const found = await page
      .locator('p')
      .evaluate((p) => ['top', 'color', 'width'].map((name) => getComputedStyle(p)[name]))
    expect(found).toEqual(['20px', 'rgb(255, 0, 0)', '2px'])
  })

  test.each([
    ['page.js.ptm', { kept: ['1;alarm()'], alarms: 0 }],
    ['page.ptm', { kept: [1], alarms: 1 }],
  ])('a script that is rendered from %s gives %j', async (name, expected) => {
    served.set('page.js', render('const a = {= x =}; keep(a)', { x: '1;alarm()' }, name))
    await load('no library', scripts('/served/page.js'))
    expect(await page.evaluate('({ kept, alarms })')).toEqual(expected)
  })

  test.each([
    ['page.css.ptm', 'auto'],
    ['page.ptm', '1px'],
  ])('a style sheet that is rendered from %s leaves the body at %s', async (name, top) => {
    served.set('page.css', render('a { color: {= x =} }', { x: 'red } body { top: 1px' }, name))
    await load('no library', '<link rel="stylesheet" href="/served/page.css">')
    expect(await page.evaluate('getComputedStyle(document.body).top')).toBe(top)
  })
})
