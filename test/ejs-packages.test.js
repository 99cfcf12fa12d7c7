import { readdirSync, readFileSync, realpathSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import realEjs from 'ejs3'
import { parse, serialize } from 'parse5'
import stranaEjs from 'strana/ejs'
import { expect, test } from 'vitest'
import { collectWarnings } from '../packages/core/test/support/warnings.js'
import { outcome } from '../packages/ejs/test/support.js'
import { standInsFor } from './support/stand-ins.js'

const folderOf = (name) => realpathSync(fileURLToPath(new URL(`node_modules/${name}`, import.meta.url)))

function viewsIn(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ejs'))
  return names
    .map((name) => path.join(folder, name))
    .map((filename) => ({ filename, source: readFileSync(filename, 'utf8') }))
}

test.each([
  ['ejs/index.ejs', { title: `Tom & "Jerry's"` }],
  [
    'ejs/error.ejs',
    { message: 'Not <found>', error: { status: 404, stack: '\nError: Not found\n    at <anonymous>' } },
  ],
  ['ejs/error.ejs', { message: 'In production', error: {} }],
  [
    'js/app.js.ejs',
    {
      modules: { path: 'path' },
      localModules: { index: './routes' },
      view: { engine: 'ejs' },
      uses: ["logger('dev')"],
      mounts: [{ path: '/', code: 'index' }],
    },
  ],
  ['js/www.ejs', { name: 'my-app' }],
])("express-generator's %s gives EJS's bytes", async (name, data) => {
  const file = path.join(folderOf('express-generator'), 'templates', name.replace('ejs/', 'views/'))
  expect(await stranaEjs.renderFile(file, data)).toBe(await realEjs.renderFile(file, data))
})

test.each([
  ['hexo-theme-landscape', 'layout'],
  ['sails-generate', 'lib/core-generators/new/templates/views'],
])("the views of %s give EJS's pages, with stand-ins for their data", (name, folder) => {
  collectWarnings()
  const views = viewsIn(path.join(folderOf(name), folder))
  const rendered = new Set()
  for (const { filename, source } of views) {
    const templates = [stranaEjs, realEjs].map((ejs) => ejs.compile(source, { filename }))
    for (let seed = 0; seed < 8; seed++) {
      const data = () => standInsFor([source], seed, seed === 0 ? 256 : 4)
      const [ours, theirs] = templates.map((template) => outcome(() => serialize(parse(template(data())))))
      expect(ours, `${filename}, seed ${seed}`).toEqual(theirs)
      if (!ours.throws) rendered.add(filename)
    }
  }
  expect(views.length).toBeGreaterThan(20)
  expect(rendered.size).toBe(views.length)
})
