import { configure } from 'strana/express'
import request from 'supertest'
import { describe, expect, test } from 'vitest'
import { barrier, get } from './support/servers.js'
import { EXPRESSES } from './support/streaming.js'
import { WAYS } from './support/ways.js'

const OPTIONS = {
  templates: {
    'page.ptm': '{> block n <}{= n>>number =}{> /block <} {= at>>date=>"H" =}',
    'plain.txt': '{= n>>number =}',
    'site.ptm': '<main>{= body =}</main>',
    'admin.ptm': '<div>{= body =}</div>',
  },
  layout: 'site',
  locale: 'en-US',
  timeZone: 'UTC',
}
const DATA = { n: 1000.5, at: new Date('2024-01-15T12:00:00Z') }
const USUAL = '<main>1,000.5 12</main>'

describe.each(WAYS)('%s', (_, start) => {
  async function pageFor(set, options, view = 'page', data = DATA) {
    const url = await start(OPTIONS, ({ response, render }) => {
      set(response)
      return render(view, data, options)
    })
    return (await get(url)).text
  }
  const assigning = (options) => (response) => {
    response.viewOptions = options
  }

  test('takes options that are set one by one, or all at once', async () => {
    const options = { locale: 'de', timeZone: 'Asia/Tokyo', layout: 'admin' }
    expect(await pageFor((response) => Object.assign(response.viewOptions, options))).toBe('<div>1.000,5 21</div>')
    expect(await pageFor(assigning(options))).toBe('<div>1.000,5 21</div>')
    expect(await pageFor(assigning({ layout: false }))).toBe('1,000.5 12')
    expect(await pageFor(assigning({ block: 'n' }))).toBe('1,000.5')
    expect(await pageFor(assigning(null))).toBe(USUAL)
  })

  test("puts the call's options over them", async () => {
    const set = assigning({ locale: 'de', timeZone: 'Asia/Tokyo', layout: 'admin' })
    expect(await pageFor(set, { locale: undefined, timeZone: 'UTC', layout: false })).toBe('1.000,5 12')
  })

  test("keeps a text page out of the request's layout", async () => {
    expect(await pageFor(assigning({ locale: 'de', layout: 'admin' }), undefined, 'plain.txt')).toBe('1.000,5')
  })

  test('takes nothing from the data or the locals', async () => {
    const forged = { locale: 'de', viewOptions: { locale: 'de' }, 'strana options': { options: { locale: 'de' } } }
    const set = (response) => Object.assign(response.locals, forged)
    expect(await pageFor(set, undefined, 'page', { ...DATA, ...forged })).toBe(USUAL)
  })

  test('keeps requests apart, though all are given one object and one has a bad locale', async () => {
    const shared = { layout: false }
    const allArrived = barrier(4)
    const url = await start(OPTIONS, async ({ query, response, render }) => {
      if (query.locale) {
        response.viewOptions = shared
        response.viewOptions.locale = query.locale
      }
      await allArrived()
      return render('page', DATA)
    })
    const pages = ['de', 'de DE', 'en', ''].map(async (locale) => (await get(`${url}/?locale=${locale}`)).text)
    expect(await Promise.all(pages)).toEqual([
      '1.000,5 12',
      'handled the option "locale" must be a language tag such as "en-GB", not "de DE"',
      '1,000.5 12',
      USUAL,
    ])
    expect(shared).toEqual({ layout: false })
  })

  test('says what is wrong with them', async () => {
    expect(await pageFor(assigning({ timezone: 'UTC' }))).toContain('did you mean "timeZone"')
    expect(await pageFor(assigning('de'))).toBe('handled viewOptions must be an object of render options')
  })
})

describe.each(EXPRESSES)('%s', (_, express) => {
  test('a sub-app sees what an app without Strana has assigned, and no response inherits any', async () => {
    const sub = express()
    configure(sub, OPTIONS)
    sub.response.viewOptions.locale = 'de'
    sub.get('/', (_req, res) => {
      res.viewOptions.layout = false
      res.render('page', DATA)
    })
    const app = express().use((req, res, next) => {
      if (req.query.zone) res.viewOptions = { timeZone: req.query.zone }
      next()
    }, sub)
    await request(app).get('/?zone=Asia/Tokyo').expect('1,000.5 21')
    await request(app).get('/').expect('1,000.5 12')
  })
})
