import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { buildExpressApp } from '../examples/express-app.js'
import { buildFastifyApp } from '../examples/fastify-app.js'
import { products, searchProducts } from '../examples/shop/catalog.js'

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
      return { status, body, type: headers.get('content-type'), vary: headers.get('vary') }
    }),
  )
  expect(fromFastify).toEqual(fromExpress)
  return fromExpress
}

const postOrder = (fields) => visit('/products/teapot/order', { method: 'POST', body: new URLSearchParams(fields) })
const slugsIn = (body) => Array.from(body.matchAll(/<h3><a href="\/products\/([\w-]+)">/g), (match) => match[1])
const inputNamed = (name, body) => body.match(new RegExp(`<input id="${name}"[^>]*>`))[0]

describe('the product list', () => {
  test('shows every product inside the layout', async () => {
    const { status, type, body } = await visit('/')
    expect([status, type]).toEqual([200, 'text/html; charset=utf-8'])
    expect(slugsIn(body)).toEqual(products.map(({ slug }) => slug))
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
    expect(body).toContain('<option selected>Teaware</option>')
  })

  test('escapes a match once', async () => {
    expect((await visit('/?q=%26')).body).toContain('Mint <mark>&amp;</mark> Nettle')
  })

  test('gives htmx the results alone, as they stand in the whole page', async () => {
    const fragment = await visit('/?q=honey', { headers: { 'HX-Request-Type': 'partial' } })
    const whole = await visit('/?q=honey', { headers: { 'HX-Request-Type': 'full' } })
    expect(slugsIn(fragment.body)).toEqual(['honey'])
    expect(fragment.body).not.toMatch(/<html|<form|id="results"/)
    expect(fragment.vary).toBe('HX-Request-Type')
    expect(whole.body).toMatch(/^<!doctype html>/)
    expect(whole.body).toContain(fragment.body)
  })

  test('escapes a search that finds nothing, for each place where it shows', async () => {
    const { body } = await visit(`/?${new URLSearchParams({ q: '"><b>&', category: 'Tea' })}`)
    expect(body).toContain('value="&quot;&gt;&lt;b&gt;&amp;"')
    expect(body).toContain('No product matches “&quot;&gt;&lt;b&gt;&amp;”.')
    expect(body).toContain('href="/?q=%22%3E%3Cb%3E%26"')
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
    expect(body).toContain('<th scope="row">Volume</th><td>900 ml</td>')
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

describe('the stock page', () => {
  test('adds up each report', async () => {
    const { status, body } = await visit('/stock')
    expect(status).toBe(200)
    expect(body.match(/(?<=Total<\/th><td>)\d+/g)).toEqual(['138', '73'])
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
      expect(body).toContain(`There is nothing at <code>${path}</code>`)
      expect(body).toContain('Back to the shop')
    },
  )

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

test('the apps serve every file that the layout names', async () => {
  const { body } = await visit('/')
  const files = new Set(body.match(/(?<=<(?:link|script|img)\b[^>]*(?:href|src)=")[^"]+/g))
  expect(files.size).toBe(4)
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

  test.each(Object.keys(FRAMEWORKS))('examples/%s.js prints the address that it serves', async (framework) => {
    const child = runNode([`examples/${framework}.js`], { PORT: '0' })
    const [output] = await Promise.race([once(child.stdout, 'data'), once(child, 'close')])
    const address = String(output).match(/http:\/\/localhost:[1-9]\d*/)?.[0]
    expect(address).toBeDefined()
    expect(await (await fetch(address)).text()).toBe((await visit('/')).body)
  })

  test('strana check finds no fault in the views', async () => {
    const command = 'packages/core/dist/tools/bin.js check examples/views --config examples/strana.config.js'
    const output = await runNode(command.split(' '), { NO_COLOR: '1' }).stdout.toArray()
    expect(output.join('')).toMatch(/^\d+ templates, 0 errors, 0 warnings\n$/)
  })
})
