// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the views hold JavaScript
import { once } from 'node:events'
import http from 'node:http'
import realEjs from 'ejs'
import stranaEjs from 'strana/ejs'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { collectWarnings } from '../packages/core/test/support/warnings.js'
import { findChromium, launchChromium, openPage } from './support/browser.js'

// browser.test.js says so if Chromium is missing.
const { executablePath, whyMissing } = findChromium()

const CODE = 'alarm()'
const OUT_OF_STRING = "');alarm();('"
const OUT_OF_SCRIPT = '</script><script>alarm()</script>'

const PARTS = { code: 'keep(<%= x %>)', opens: '<script>', attribute: ' title=<%= x %>' }
const includer = (name) => ({ template: PARTS[name] })

/** Views in which EJS lets the value `x` run. */
const HOLES = [
  ['<a title=<%= x %>>a</a>', 'a onclick=alarm()'],
  ['<a <%= x %>>a</a>', 'onclick=alarm()'],
  ['<a href="<%= x %>">a</a>', 'javascript:alarm()'],
  ['<a href="<%= x[0] %><% if (x) { %><%= x[1] %><% } %>">a</a>', ['java', 'script:alarm()']],
  [`<a onclick="keep('<%= x %>')">a</a>`, OUT_OF_STRING],
  ['<a onclick="keep(<%= x %>)">a</a>', CODE],
  ['<script>keep(<%= x %>)</script>', CODE],
  ['<script>keep([<%= x %>])</script>', [1, CODE]],
  ['<script>keep("<%= x[0] %>", "<%= x[1] %>")</script>', ['\\', ',alarm())//']],
  ['<script>keep(`<%= x %>`)</script>', '${alarm()}'],
  ['<script>// <%= x %>\n</script>', '\nalarm()'],
  ['<script>keep(<%- JSON.stringify(x) %>)</script>', { a: OUT_OF_SCRIPT }],
  ['<script>keep(<%- JSON.stringify(x) || "null" %>)</script>', OUT_OF_SCRIPT],
  ['<iframe srcdoc="<%= x %>"></iframe>', '<script>parent.alarm()</script>'],
  ['<script><% [x].forEach(function (y) { if (!y) return %>keep(<%= y %>);<% }) %></script>', CODE],
  ['<script><% switch (1) { case 1: %>keep(<%= x %>)<% break; default: %>0<% } %></script>', CODE],
  ['<% try { %><a onclick="keep(<%= x %>)">a</a><% } catch { %>none<% } %>', CODE],
  [`<% function link(y) { %><a onclick="keep('<%= y %>')">a</a><% } [x].forEach(link) %>`, OUT_OF_STRING],
  ["<script><%- include('code') %></script>", CODE],
  ["<script><%- include('co' + 'de') %></script>", CODE],
  ["<%- include('opens') %>keep(<%= x %>)</script>", CODE],
  ["<a<%- include('attribute') %>>a</a>", 'a onclick=alarm()'],
  ['<script><% include code %></script>', CODE],
]

/** Views that were safe in EJS, and whose scripts must get the same values. */
const SOUND = [
  [
    '<p></p><script>document.body.firstChild.innerHTML = "<%= x %>"; keep(document.body.firstChild.textContent)</script>',
    '<img src=x onerror=alarm()>"',
  ],
  ['<script>keep(<%- JSON.stringify(x) %>)</script>', { a: '<b> & "c"\u2028', b: [1, null] }],
  [
    '<script>keep(<%= x.n %>, <%= x.numeral %>, [<%= x.list %>], <%= x.yes %>)</script>',
    { n: -1.5, numeral: '3', list: [1, 2], yes: true },
  ],
  ['<script>keep(<%= JSON.stringify(x) %>)</script>', [1, 2]],
  [`<a onclick="keep('<%= x %>')">a</a>`, 'Tom & "Jerry" <b>'],
  ['<a onclick="keep(<%= JSON.stringify(x) %>)">a</a>', { name: "O'Neil" }],
  [String.raw`<a onclick="keep('<%= x.replace(/'/g, "\\'") %>')">a</a>`, "O'Neil"],
  [`<a onclick="<%= x ? 'keep(1)' : 'keep(2)' %>">a</a>`, true],
  ['<a href="#?q=<%= encodeURIComponent(x) %>" onclick="keep(this.hash)">a</a>', 'a b&c'],
  [`<script>keep(JSON.parse('<%- JSON.stringify(x) %>'))</script>`, { a: '<b>' }],
]

describe.skipIf(whyMissing)('EJS views in Chromium', () => {
  let browser
  let page
  let html
  const server = http.createServer((_req, res) => res.setHeader('content-type', 'text/html; charset=utf-8').end(html))

  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening')
    browser = await launchChromium(executablePath)
    ;({ page } = await openPage(browser, `http://127.0.0.1:${server.address().port}`))
  })
  afterAll(async () => {
    await browser?.close()
    server.close()
  })

  /** Loads a view and clicks its link. `alarm` is what must not run, and `keep` notes what a script is given. */
  async function visit(ejs, source, x) {
    const probes = 'alarms = 0; kept = []; alarm = () => void alarms++; keep = (...values) => void kept.push(values)'
    html = `<!doctype html><script>${probes}</script><body>${ejs.render(source, { x }, { includer })}`
    await page.goto('/')
    return page.evaluate(async () => {
      navigation.onnavigate = (event) => event.preventDefault()
      document.querySelector('a')?.click()
      // A javascript: link runs in a task of its own.
      await new Promise((resolve) => setTimeout(resolve, 50))
      return { alarms, kept }
    })
  }

  test.each(HOLES)('%s is inert with %j', async (source, x) => {
    collectWarnings()
    expect((await visit(realEjs, source.replace('<% include code %>', PARTS.code), x)).alarms).toBe(1)
    expect((await visit(stranaEjs, source, x)).alarms).toBe(0)
  })

  test.each(SOUND)('%s gives its script the same with %j', async (source, x) => {
    const expected = await visit(realEjs, source, x)
    expect(expected).toEqual({ alarms: 0, kept: [expect.anything()] })
    expect(await visit(stranaEjs, source, x)).toEqual(expected)
  })
})
