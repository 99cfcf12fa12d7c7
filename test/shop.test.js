import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { buildExpressApp } from '../examples/src/express-app.js'
import { buildFastifyApp } from '../examples/src/fastify-app.js'
import { categories, products, searchProducts } from '../examples/src/shop/catalog.js'

const FRAMEWORKS = {
  async express(options) {
    const server = buildExpressApp(options).listen(0, '127.0.0.1')
    await once(server, 'listening')
    return server
  },
  async fastify(options) {
    const app = await buildFastifyApp(options)
    await app.listen({ port: 0, host: '127.0.0.1' })
    return app.server
  },
}

async function startShop(framework, stockReports) {
  const log = []
  const server = await FRAMEWORKS[framework]({ stockReports, logError: (entry) => log.push(entry) })
  return {
    log,
    fetch: (path, init) => fetch(`http://127.0.0.1:${server.address().port}${path}`, { redirect: 'manual', ...init }),
    stop: () => server.close().closeAllConnections(),
  }
}

const reportOn = (category) => ({ category, products: searchProducts({ category }) })

async function* quickReports() {
  yield reportOn('Tea')
  yield reportOn('Pantry')
}

let shops

beforeAll(async () => {
  shops = await Promise.all(Object.keys(FRAMEWORKS).map((framework) => startShop(framework, quickReports)))
})

afterAll(() => {
  for (const shop of shops) shop.stop()
})

/** Asks both apps, and gives the answer once it has checked that they agree. */
async function visit(path, init) {
  const [fromExpress, fromFastify] = await Promise.all(
    shops.map(async (shop) => {
      const response = await shop.fetch(path, init)
      const { status, headers } = response
      const body = await response.text()
      // A redirect's body is the framework's own.
      if (headers.has('location')) return { status, location: headers.get('location') }
      const [cookie] = headers.get('set-cookie').split(';')
      return { status, body, cookie, type: headers.get('content-type'), vary: headers.get('vary') }
    }),
  )
  expect(fromFastify).toEqual(fromExpress)
  return fromExpress
}

const postOrder = (fields, headers) =>
  visit('/products/teapot/order', { method: 'POST', headers, body: new URLSearchParams(fields) })
const slugsIn = (body) => Array.from(body.matchAll(/<h3><a href="\/products\/([\w-]+)">/g), (match) => match[1])
const inputNamed = (name, body) => body.match(new RegExp(`<input\\s+id="${name}"[^>]*>`))[0]

describe('the product list', () => {
  test('shows the first products inside the layout', async () => {
    const { status, type, body } = await visit('/')
    expect([status, type]).toEqual([200, 'text/html; charset=utf-8'])
    expect(slugsIn(body)).toEqual(products.slice(0, 6).map(({ slug }) => slug))
    expect(body).toContain('8 products')
    expect(body).toContain('<title>Shop · Leaf &amp; Kettle</title>')
    expect(body).toContain('<a href="/" aria-current="page">')
    expect(body).toContain('<strong>€9.50</strong>')
    expect(body).toContain('<span class="badge warning">Few left</span>')
  })

  test('filters by text and category, and marks the match', async () => {
    const { body } = await visit('/?q=CUP&category=Teaware')
    expect(slugsIn(body)).toEqual(['teapot', 'cup'])
    expect(body).toContain('2 products for “CUP”')
    expect(body).toContain('Breakfast <mark>Cup</mark>')
    expect(body).toContain('<option value="Teaware" selected>Teaware</option>')
  })

  test('escapes a match once', async () => {
    expect((await visit('/?q=%26')).body).toContain('Mint <mark>&amp;</mark> Nettle')
  })

  test('gives htmx the results alone, as they stand in the whole page', async () => {
    const fragment = await visit('/?q=honey', { headers: { 'HX-Request-Type': 'partial' } })
    const whole = await visit('/?q=honey', { headers: { 'HX-Request-Type': 'full' } })
    expect(slugsIn(fragment.body)).toEqual(['honey'])
    expect(fragment.body).not.toMatch(/<html|<form|id="results"/)
    expect(fragment.vary).toBe('Accept-Language, Cookie, HX-Request-Type')
    expect(whole.body).toMatch(/^<!doctype html>/)
    expect(whole.body).toContain(fragment.body)
  })

  test('escapes a search that finds nothing, for each place where it shows', async () => {
    const { body } = await visit(`/?${new URLSearchParams({ q: '"><b>&', category: 'Tea' })}`)
    expect(body).toContain('value="&quot;&gt;&lt;b&gt;&amp;"')
    expect(body).toContain('No product matches “&quot;&gt;&lt;b&gt;&amp;”.')
    expect(body).toContain('href="/?q=%22%3E%3Cb%3E%26"')
  })

  test('links to each page, and keeps the search', async () => {
    const { body } = await visit('/?q=e&page=2')
    expect(slugsIn(body)).toEqual(['honey', 'biscuits'])
    expect(body.match(/<a href="\?.*/g)).toEqual([
      '<a href="?q=e&amp;page=1">1</a>',
      '<a href="?q=e&amp;page=2" aria-current="page">2</a>',
    ])
    expect((await visit('/?category=Tea')).body).not.toContain('class="pager"')
  })

  test.each([
    ['0', 1],
    ['-3', 1],
    ['last', 1],
    ['1&page=2', 1],
    ['99', 2],
  ])('page=%s is page %i', async (given, page) => {
    expect(await visit(`/?page=${given}`)).toEqual(await visit(`/?page=${page}`))
  })

  test('is the only page that loads htmx', async () => {
    expect((await visit('/')).body).toMatch(/<script src="[^"]*htmx.min.js"><\/script>\s*<\/body>/)
    expect((await visit('/stock')).body).not.toContain('htmx')
  })

  test('ignores repeated and unknown parameters', async () => {
    expect(await visit('/?q=a&q=b&block=results&layout=error')).toEqual(await visit('/'))
  })
})

describe('a product page', () => {
  test.each(products)('describes $name in JSON-LD', async ({ slug, name, price, stock }) => {
    const { status, body } = await visit(`/products/${slug}`)
    const [, json] = body.match(/<script type="application\/ld\+json">(.*?)<\/script>/s)
    const availability = `https://schema.org/${stock ? 'InStock' : 'OutOfStock'}`
    expect(status).toBe(200)
    expect(JSON.parse(json)).toMatchObject({ name, offers: { price, priceCurrency: 'EUR', availability } })
    expect(body.includes('Order now')).toBe(stock > 0)
  })

  test('lists details, and the rest of the category', async () => {
    const { body } = await visit('/products/teapot')
    expect(body).toMatch(/<th scope="row">Volume<\/th>\s*<td>900 ml<\/td>/)
    expect(slugsIn(body)).toEqual(['cup'])
    expect(body).not.toContain('Thank you')
  })
})

describe('the order form', () => {
  const validOrder = { name: 'Tom & "Jo"', email: 'you@example.com', quantity: '2' }

  test('starts with a hint and no errors', async () => {
    const { status, body } = await visit('/products/teapot/order')
    expect(status).toBe(200)
    expect(body).toContain('<small id="quantity-help">12 in stock</small>')
    expect(body).not.toMatch(/aria-invalid|role="alert"/)
  })

  test('marks the wrong fields and keeps what was typed', async () => {
    const { status, body } = await postOrder({ ...validOrder, email: 'nope', quantity: '13' })
    expect(status).toBe(422)
    expect(body).toContain('Please correct 2 fields.')
    expect(body).toContain('<small id="quantity-help">We have 12 in stock.</small>')
    expect(inputNamed('email', body)).toMatch(/value="nope".*aria-invalid="true"/s)
    expect(inputNamed('name', body)).toContain('value="Tom &amp; &quot;Jo&quot;"')
    expect(inputNamed('name', body)).not.toContain('aria-invalid')
  })

  test.each(['0', '1.5', 'two', ''])('asks for a whole number in place of %j', async (quantity) => {
    const { body } = await postOrder({ ...validOrder, quantity })
    expect(body).toContain('Please correct 1 field.')
    expect(body).toContain('<small id="quantity-help">Enter a whole number, 1 or more.</small>')
  })

  test('takes a post with no body as an empty form', async () => {
    const { status, body } = await visit('/products/teapot/order', { method: 'POST' })
    expect(status).toBe(422)
    expect(body).toContain('Please correct 3 fields.')
  })

  test('redirects a valid order to a note of thanks', async () => {
    const { status, location } = await postOrder(validOrder)
    expect(status).toBe(303)
    expect((await visit(location)).body).toContain('Thank you! A real shop would be packing your Porcelain Teapot now.')
  })
})

describe('in German', () => {
  const headers = { 'Accept-Language': 'de-AT, en;q=0.5' }

  test('texts, plurals and prices follow the header', async () => {
    const { body } = await visit('/products/teapot', { headers })
    expect(body).toContain('<html lang="de">')
    expect(body).toContain('<td>4 Tassen</td>')
    expect(body).toContain('<strong>38,00\u00a0€</strong>')
    expect((await visit('/products/cup', { headers })).body).toContain('<td>1 Tasse</td>')
    expect((await visit('/products/cup')).body).toContain('<td>1 cup</td>')
  })

  test('so do a fragment, a stream, the messages of a form and the 404 page', async () => {
    const fragment = await visit('/?q=honey', { headers: { ...headers, 'HX-Request-Type': 'partial' } })
    expect(fragment.body).toMatch(/1 Produkt für „honey“.*8,40/s)
    expect((await visit('/stock', { headers })).body).toContain('Alle Lager haben geantwortet.')
    expect((await postOrder({ quantity: '13' }, headers)).body).toMatch(/3 Felder.*Wir haben 12 auf Lager/s)
    expect((await visit('/nowhere', { headers })).body).toContain('Seite nicht gefunden')
  })

  test('the link chooses it, and a cookie keeps it', async () => {
    expect((await visit('/')).body).toContain('href="?lng=de" lang="de">Deutsch</a>')
    const { cookie } = await visit('/?lng=de')
    expect((await visit('/', { headers: { cookie } })).body).toContain('8 Produkte')
  })

  test.each(['fr', 'not_a_locale!', '__proto__', 'cimode'])('the language %j gives English', async (language) => {
    const { body } = await visit(`/?lng=${language}`, { headers: { 'Accept-Language': language } })
    expect(body).toBe((await visit('/')).body)
  })

  test("i18next leaves a visitor's text alone", async () => {
    const text = '$t(Shop) {{count}} $&'
    const { body } = await visit(`/?${new URLSearchParams({ q: text })}`, { headers })
    expect(body).toContain('Kein Produkt passt zu „$t(Shop) {{count}} $&amp;“.')
  })

  test('every text has a translation', () => {
    const read = (name) => readFileSync(new URL(`../examples/${name}`, import.meta.url), 'utf8')
    const views = readdirSync(new URL('../examples/views', import.meta.url), { recursive: true })
    const files = [
      ...views.filter((name) => name.endsWith('.ptm')).map((name) => `views/${name}`),
      'src/shop/orders.ts',
    ]
    const used = files.flatMap((name) => read(name).match(/(?<=\bt\(["'])[^"']+/g) ?? [])
    const translated = Object.keys(JSON.parse(read('locales/de.json'))).map((key) => key.replace(/_(?:one|other)$/, ''))
    expect(new Set(translated)).toEqual(new Set([...used, ...categories]))
  })
})

describe('the stock page', () => {
  test('adds up each report', async () => {
    const { status, body } = await visit('/stock')
    expect(status).toBe(200)
    expect(body.match(/(?<=Total<\/th>\s*<td>)\d+/g)).toEqual(['138', '73'])
    expect(body).toContain('<a href="/stock" aria-current="page">')
  })

  test.each(Object.keys(FRAMEWORKS))('sends its heading before any report is in, from %s', async (framework) => {
    let answer
    const pendingReport = new Promise((resolve) => {
      answer = resolve
    })
    const shop = await startShop(framework, async function* () {
      yield await pendingReport
    })
    onTestFinished(shop.stop)

    let received = ''
    for await (const text of (await shop.fetch('/stock')).body.pipeThrough(new TextDecoderStream())) {
      received += text
      // An app that held the page back would never get its report.
      if (received.includes('Asking the warehouses')) answer(reportOn('Pantry'))
    }
    expect(received).toMatch(/Asking the warehouses.*Heather Honey.*<\/html>/s)
  })
})

describe('faults', () => {
  test.each(['/nowhere', '/products/kettle', '/products/kettle/order', '/assets/shop/none.css'])(
    '%s is the 404 page',
    async (path) => {
      const { status, body } = await visit(`${path}?from=test`)
      expect(status).toBe(404)
      expect(body).toContain(`There is nothing at this address: <code>${path}</code>`)
      expect(body).toContain('Back to the shop')
    },
  )

  test('a wrong request for a file is the error page', async () => {
    for (const shop of shops) {
      const response = await shop.fetch('/assets/shop/shop.css', { headers: { Range: 'bytes=999999-' } })
      expect(response.status).toBe(416)
      expect(await response.text()).toContain('We could not make sense of that request.')
    }
  })

  test('a broken view is the error page, with the place in the log alone', async () => {
    const { status, body } = await visit('/broken')
    expect(status).toBe(500)
    expect(body).toContain('The fault is ours')
    expect(body).not.toContain('shopNmae')
    for (const { log } of shops) {
      expect(log).toEqual([
        expect.stringContaining('broken.ptm:2:19: no variable "shopNmae"; did you mean "shopName"?'),
      ])
    }
  })
})

test('the apps serve every file that the layout names, and every picture', async () => {
  const pages = await Promise.all(['/', '/?page=2', '/?q=none', '/nowhere', '/broken'].map((path) => visit(path)))
  const body = pages.map((page) => page.body).join('')
  const files = new Set(body.match(/(?<=<(?:link|script|img)\b[^>]*(?:href|src)=")[^"]+/g))
  const pictures = readdirSync(new URL('../examples/public/pictures', import.meta.url))
  expect(files.size).toBe(4 + pictures.length)
  for (const file of files) {
    expect(file).toMatch(/^\/assets\//)
    const responses = await Promise.all(shops.map((shop) => shop.fetch(file)))
    const [fromExpress, fromFastify] = await Promise.all(responses.map((response) => response.text()))
    expect(responses.map(({ status }) => status)).toEqual([200, 200])
    expect(fromFastify).toBe(fromExpress)
  }
})

describe('with the built package', () => {
  function runNode(args, env) {
    const cwd = fileURLToPath(new URL('..', import.meta.url))
    const child = spawn(process.execPath, args, {
      cwd,
      env: { ...process.env, ...env },
      stdio: ['ignore', 'pipe', 'inherit'],
    })
    onTestFinished(() => child.kill())
    return child
  }

  test.each(Object.keys(FRAMEWORKS))('examples/dist/%s.js prints the address that it serves', async (framework) => {
    const child = runNode([`examples/dist/${framework}.js`], { PORT: '0' })
    const [output] = await Promise.race([once(child.stdout, 'data'), once(child, 'close')])
    const address = String(output).match(/http:\/\/localhost:[1-9]\d*/)?.[0]
    expect(address).toBeDefined()
    expect(await (await fetch(address)).text()).toBe((await visit('/')).body)
  })

  test('strana check finds no fault in the views', async () => {
    const command = 'dist/tools/bin.js check examples/views --config examples/dist/strana.config.js --types'
    const output = await runNode(command.split(' '), { NO_COLOR: '1' }).stdout.toArray()
    expect(output.join('')).toMatch(/^\d+ templates, 0 errors, 0 warnings\n$/)
  })
})
