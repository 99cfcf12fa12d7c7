import { expect, test } from 'vitest'
import { Consumer, pack, packDropIns } from './consumer.js'

const APP_TESTS = `
  jest.mock('morgan', () => () => (req, res, next) => next())
  const request = require('supertest')
  const app = require('./app')
  const index = require('./routes/index')

  index.get('/inner', (req, res) => res.render('inner', { name: '"A" & B', since: new Date(0), ids: [1, 2] }))
  index.get('/faulty', (req, res) => res.render('inner'))
  app.engine('ejs', require('ejs-mate'))

  test('the home page', () => request(app).get('/').expect(200, /<title>Express<\\/title>/))
  test('the error page', () => request(app).get('/none').expect(404, /<h1>Not Found<\\/h1>/))
  test('a fault', () => request(app).get('/faulty').expect(500, /name is not defined/))
  test('a layout', () =>
    request(app).get('/inner').expect(200, '<main>&#34;A&#34; &amp; B ' + new Date(0) + '<script>f([1,2])</script></main>'))`

test("express-generator's app, with ejs-mate, passes the same Jest tests once ours is installed as ejs", async () => {
  const consumer = await Consumer.with('express-generator@4')
  await consumer.run('node_modules/.bin/express', '--view', 'ejs', '--force', '.')
  consumer.write({
    'app.test.js': APP_TESTS,
    'views/outer.ejs': '<main><%- body %></main>',
    'views/inner.ejs': "<% layout('outer') %><%= name %> <%= since %><script>f([<%= ids %>])</script>",
  })
  await consumer.install('ejs@3', 'ejs-mate@4', 'jest@30', 'supertest@7')
  expect(await consumer.jest()).toEqual({ passed: 4, failed: 0 })

  await consumer.install((await packDropIns()).ejs)
  expect(await consumer.run('node', '-p', "require('ejs').syntax.extension")).toBe('.ejs\n')
  expect(await consumer.jest()).toEqual({ passed: 4, failed: 0 })
})

test('an app with no .ejs file needs neither the drop-in nor its parser', async () => {
  const consumer = await Consumer.with(await pack())
  consumer.write({
    'remove.cjs':
      "for (const name of ['acorn', 'strana/dist/ejs.js']) require('fs').rmSync('node_modules/' + name, { recursive: true })",
    'plain.mjs':
      "import { Engine } from 'strana'; import 'strana/express'; console.log(new Engine().renderString('{= 1 =}'))",
    'plain/page.ptm': '',
  })
  await consumer.run('node', 'remove.cjs')
  expect(await consumer.run('node', 'plain.mjs')).toBe('1\n')
  expect(await consumer.strana('check', 'plain')).toContain('0 errors')
  await expect(consumer.run('node', '-e', "import('strana/ejs')")).rejects.toThrow('ERR_MODULE_NOT_FOUND')
})
