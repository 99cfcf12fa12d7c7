import { parse, serialize } from 'parse5'
import request from 'supertest'
import { expect, test } from 'vitest'
import { buildCookbook, id } from './ported/cookbook.js'

/** Without what the engines may spell differently: references, a script's escapes, blank lines and the random token. */
const normalized = (html) =>
  serialize(parse(html.replace(/\\u(\w{4})/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))))
    .replace(/\n+/g, '\n')
    .replace(/\b[\da-f]{64,}/g, 'token')

/** Makes one visit to each app, and gives the page once it has checked that they agree. */
async function onBoth(visit) {
  const answers = await Promise.all(['ejs', 'strana'].map((engine) => visit(request.agent(buildCookbook(engine)))))
  const [ejs, strana] = answers.map(({ status, text }) => ({ status, page: normalized(text) }))
  expect(strana).toEqual(ejs)
  return strana
}

const submit = (fields) => async (agent) => {
  const [, _csrf] = /name="_csrf" value="(\w+)"/.exec((await agent.get('/recipes/new')).text)
  return agent
    .post('/recipes')
    .type('form')
    .send({ ...fields, _csrf })
    .redirects(1)
}

test.each([
  ['/recipes', 'Mac &amp; cheese</a> ★'],
  ['/recipes?guest=1&q=a', 'Guest'],
  ['/print', '<body><h1>2 recipes</h1>'],
  ['/recipes/new', '<h1>New</h1>'],
  [`/recipes/${id(11)}`, 'Macaroni: 101 g'],
  [`/recipes/${id(12)}`, '<meta name="author" content="Bo">'],
  [`/recipes/${id(11)}/edit`, 'value="2026-03-04"'],
])('%s is the page that EJS gives', async (path, part) => {
  expect(await onBoth((agent) => agent.get(path))).toEqual({ status: 200, page: expect.stringContaining(part) })
})

test("a form's token is accepted, and the next page has the flash message", async () => {
  const { page } = await onBoth(submit({ title: 'A <b>' }))
  expect(page).toContain('<p class="alert alert-success">Saved "A &lt;b&gt;"</p>')
})

test("a wrong form comes back with Mongoose's messages", async () => {
  expect(await onBoth(submit({ serves: 0 }))).toEqual({ status: 422, page: expect.stringContaining('is required') })
})
