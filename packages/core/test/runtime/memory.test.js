// These run the built package in a child process, whose memory can be bounded.
import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { describe, expect, test } from 'vitest'
import { MANY, replaceEach } from '../../src/runtime/escape/replace-each.js'

const IMPORT = `const { Engine } = await import('${new URL('../../dist/index.js', import.meta.url)}')`
const run = promisify(execFile)
const scriptArguments = (script) => ['--input-type=module', '-e', script]

describe('a value that is nothing but characters to escape', () => {
  /** The page's size, with `count` of the unit as `x`. */
  async function sizeOf(heap, name, source, unit, count) {
    const script = `${IMPORT}
      const [name, source, unit, count] = ${JSON.stringify([name, source, unit, count])}
      console.log(new Engine({ templates: { [name]: source } }).render(name, { x: unit.repeat(count) }).length)`
    return Number((await run(process.execPath, [`--max-old-space-size=${heap}`, ...scriptArguments(script)])).stdout)
  }

  test('is captured under a heap of 256 MB, ten million long', async () => {
    expect(await sizeOf(256, 'page', '{> set s <}{= x =}{> /set <}{= s =}', '<', 1e7)).toBe(4e7)
  })

  // A tenth of that heap or so, and of that length, to be quick.
  const COUNT = 1e6
  test.each([
    ['{> set s <}{= x =}{> /set <}<a href="/?q={= s =}">', '<', '%3C'],
    ['{> macro m(v) <}{= v =}{> /macro <}{> set s = m(x) <}{= s =}', '"', '&quot;'],
    ['{> set s <}{= x>>safe =}{> /set <}<a title="{= s =}">', '<', '&lt;'],
    ['<a href="/?q={= x =}">', "'", '%27'],
    ['<img srcset="/{= x =} 2x">', ' ', '%20'],
    ['<a {= {title: x}>>attrs =}>', '<', '&lt;'],
    ['<script>f({= x =})</script>', '<', '\\u003c'],
    ['<script>f("{= x =}")</script>', '<', '\\u003c'],
    ['<a style="color:{= x =}">', ';', '\\3b '],
    ['<style>a{content:"{= x =}"}</style>', '"', '\\22 '],
    ['{= x>>urlencode =}', '<', '%3C'],
    ['{= x>>linebreaksbr =}', '\n', '<br>'],
    ['{{ x | nl2br | safe }}', '\n', '<br />\n', 'page.njk'],
    ['{= (x + ".")>>urlize =}', '<', '&lt;'],
    ['{{ x | urlize }}', 'a ', 'a ', 'page.njk'],
    ['{= x>>linebreaksbr>>urlize =}', '\n', '<br>'],
    ['{= x>>escape>>lower =}', '<', '&lt;'],
    ['{= x>>escape =}', '<', '&lt;'],
    ['<!--a{= x =}-->', '-', '&#45;', 'page.xml'],
  ])('is escaped under a small heap in %s', async (source, unit, escaped, name = 'page') => {
    const around = (await sizeOf(32, name, source, unit, COUNT)) - COUNT * escaped.length
    expect(Math.abs(around)).toBeLessThan(source.length)
  })
})

test.each([/a/g, /(?<=^|b)(a)(x)?|c$/g, /😀|b*/gu])('replaceEach gives what replace gives for %s', (pattern) => {
  const text = `${'aba😀'.repeat(MANY)}c`
  const replacer = (found, first) => `[${found}${typeof first === 'string' ? first : ''}]`
  expect(replaceEach(text, pattern, replacer) === text.replace(pattern, replacer)).toBe(true)
})

describe.runIf(process.platform === 'linux' && process.arch === 'x64')("the kernel's address space", () => {
  const SCRIPT = `
    const { readFileSync } = await import('node:fs')
    const { createServer } = await import('node:http')
    const gigabytes = () => /VmSize:\\s+(\\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1] / 2 ** 20
    const start = gigabytes()
    ${IMPORT}
    const imported = gigabytes()
    const page = new Engine().renderBytes({ raw: '{= a =}' }, { a: '<é' })
    const reserves = { onImport: imported - start > 4, onRender: gigabytes() - imported > 4 }
    const server = createServer((_req, res) => res.end(page)).listen(0, '127.0.0.1', async () => {
      const fetched = await (await fetch('http://127.0.0.1:' + server.address().port)).text()
      console.log(JSON.stringify({ ...reserves, fetched }))
      process.exit()
    })`

  test.each([
    [16_000_000, false],
    [100_000_000, true],
  ])('under ulimit -v %i leaves fetch working, and is taken by a render: %s', async (limit, onRender) => {
    const command = ['-c', `ulimit -v ${limit} && exec "$@"`, 'sh', process.execPath, ...scriptArguments(SCRIPT)]
    expect(JSON.parse((await run('sh', command)).stdout)).toEqual({ onImport: false, onRender, fetched: '&lt;é' })
  })
})
