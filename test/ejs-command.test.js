import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { BIN, runNode } from './support/checkout.js'
import { projectWith } from './support/examples.js'

const CONFIG = "import ejs from 'strana/ejs'\nexport default { syntaxes: [ejs.syntax] }"

function project(files) {
  const { root, at } = projectWith(files)
  const node = (...args) => runNode(root, args)
  return { at, node, strana: (line) => node(BIN, ...line.split(' ')) }
}

function findings(files, flags = '') {
  const { findings } = JSON.parse(project(files).strana(`check views --json${flags}`).stdout)
  return findings.map(({ severity, code, path, line, column }) => `${path}:${line}:${column} ${severity} ${code}`)
}

test('check reads .ejs files with no config', () => {
  expect(
    findings({
      'views/broken.ejs': '\n<% if (a { %>',
      'views/missing.ejs': "<%- include('nope') %><% const text = include('parts/nope') %><%- include('../outside') %>",
      'views/sound.ejs':
        "<%= await a %><%- raw %><script><%- include('parts/code.js') %></script><%- include('/parts/row') %>",
      'views/parts/code.js': 'if (a <b) f(<%= a %>) // {> nope <}',
      'views/parts/row.ejs': '<a href="<%= a %>">',
      'views/unknown.ejs': '<% if (a) { %><script><% } %>\n<%= b %>',
      'views/function.ejs': '<% function f() { %><%= b %><% } %>\n<a title="<% f() %>">',
    }),
  ).toEqual([
    'views/broken.ejs:2:10 error syntax',
    'views/function.ejs:2:14 warning unsafe-context',
    'views/missing.ejs:1:13 error template-not-found',
    'views/missing.ejs:1:47 error template-not-found',
    'views/unknown.ejs:2:5 warning unsafe-context',
  ])
})

test('--raw lists each raw print once, also in a file that only a template includes, and no include', () => {
  const files = {
    'views/page.ejs': "<%- a %><%- include('part') %><%- include('part') %>",
    'views/part.ejs': '<%- b %>',
    'views/new.ptm': '{> include "other.ejs" <}',
    'views/other.ejs': '<%- c %>',
  }
  expect(findings(files, ' --raw')).toEqual(
    ['other', 'page', 'part'].map((name) => `views/${name}.ejs:1:5 warning unsafe-context`),
  )
})

test('render takes an .ejs file', () => {
  expect(project({ 'page.ejs': '<%= [1].map((a) => a + 1) %>' }).strana('render page.ejs').stdout).toBe('2')
})

test('compile and types say what they leave undone, and what they write still serves both kinds', () => {
  const { at, node, strana } = project({
    'strana.config.mjs': CONFIG,
    'views/new.ptm': 'new {> include "old" <}',
    'views/old.ejs': '<%= "old" %>',
    'app.mjs': `
      import { Engine } from 'strana'
      import config from './strana.config.mjs'
      import precompiled from './views.mjs'
      console.log(new Engine({ ...config, precompiled, root: 'views' }).render('new'))`,
  })
  expect(strana('compile views --out views.mjs')).toMatchObject({
    stdout: 'compiled 1 template to views.mjs\n',
    stderr: '1 .ejs file cannot be precompiled, and must be deployed with the app\n',
  })
  expect(node('app.mjs').stdout).toBe('new old\n')
  expect(strana('types views --out types.d.ts')).toMatchObject({ status: 0, stderr: '1 .ejs file can have no types\n' })
  expect(readFileSync(at('types.d.ts'), 'utf8')).toContain('"old": Views["old.ejs"]')
})
