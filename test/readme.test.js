import { expect, test } from 'vitest'
import { readPage } from './support/docs.js'
import { projectWith, startApp } from './support/examples.js'

const doors = Object.fromEntries(readPage('README.md').rows('To', 'Do this', 'Then read'))
const codeIn = (door) => [...doors[`**${door}**`].matchAll(/`(.*?)`/g)].map(([, code]) => code)

/** Serves a link whose URL is a script, which EJS and Nunjucks themselves let through. */
async function servedWith(setUp, view) {
  const { root } = projectWith({
    'views/link.ejs': '<a href="<%= url %>">',
    'views/link.njk': '<a href="{{ url }}">',
    'app.cjs': `
      process.removeAllListeners('warning')
      const app = require('express')()
      ${setUp}
      app.get('/', (_req, res) => res.render('${view}', { url: 'javascript:go()' }))
      app.listen(process.env.PORT)`,
  })
  return (await startApp(root, 'app.cjs'))('/')
}

const BLOCKED = '<a href="about:invalid#blocked">'

test("the README's line moves an EJS app to Strana", async () => {
  const [added] = codeIn('Move from EJS')
  expect(await servedWith(added, 'link.ejs')).toBe(BLOCKED)
})

test("the README's change moves a Nunjucks app to Strana", async () => {
  const setUp = "require('nunjucks').configure('views', { express: app })".replace(...codeIn('Move from Nunjucks'))
  expect(await servedWith(setUp, 'link.njk')).toBe(BLOCKED)
})
