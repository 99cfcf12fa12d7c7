import { beforeAll, describe, expect, test } from 'vitest'
import { Consumer, packDropIns } from './consumer.js'

const SOURCES = { nunjucks: ['renderString', '<p title={{ a }}>'], ejs: ['render', '<p title=<%= a %>>'] }

let tarballs
beforeAll(async () => {
  tarballs = await packDropIns()
})

/** The description of each installed copy of a package. */
async function copiesOf(consumer, name) {
  return JSON.parse(await consumer.run('npm', 'query', `#${name}`)).map(({ description }) => description)
}

const ONLY_OURS = [expect.stringContaining('Strana')]

describe('an app whose dependencies use the old packages', () => {
  let consumer
  beforeAll(async () => {
    consumer = await Consumer.with('nunjucks@3', 'nunjucks-date-filter', 'ejs@3', 'ejs-mate@4', '@types/node@20')
    await consumer.install(tarballs.nunjucks, tarballs.ejs)
  })

  test.each(Object.keys(SOURCES))('is left with ours as its only %s', async (name) => {
    expect(await copiesOf(consumer, name)).toEqual(ONLY_OURS)
    expect(await consumer.run('npm', 'ls', '--all', name)).not.toContain('invalid')
  })

  test.each(Object.entries(SOURCES))(
    'gets one %s from require and each kind of import',
    async (name, [method, source]) => {
      consumer.write({
        'load.mjs': `
        import { createRequire } from 'node:module'
        import whole, { ${method} } from '${name}'
        console.log(whole === createRequire(import.meta.url)('${name}'), ${method}('${source}', { a: 'b c' }))`,
      })
      expect(await consumer.run('node', 'load.mjs')).toBe('true <p title="b c">\n')
    },
  )

  test('runs a plug-in that requires a path inside Nunjucks', async () => {
    consumer.write({
      'plug-in.cjs': `
        const env = new (require('nunjucks').Environment)()
        require('nunjucks-date-filter').install(env)
        console.log(env.renderString('{{ "2026-03-01" | date("YYYY") }}'))`,
    })
    expect(await consumer.run('node', 'plug-in.cjs')).toBe('2026\n')
  })

  test.each(['nodenext', 'preserve'])('compiles with their types, under --module %s', async (module) => {
    const program = `
      import ejs, { type Options, render } from 'ejs'
      import nunjucks, { Environment } from 'nunjucks'
      import * as everything from 'nunjucks'
      const options: Options & ejs.Options = { rmWhitespace: true }
      const envs: (Environment & nunjucks.Environment)[] = [nunjucks.configure('views'), new everything.Environment()]
      export const pages: string[] = [ejs.render('', {}, { delimiter: '?' }), render(''), ...envs.map((env) => env.render('a', options))]
      ejs.delimiter = '?'
      // @ts-expect-error A name is a string.
      nunjucks.render(1)`
    consumer.write({ 'app.mts': program, 'app.cts': program })
    expect(await consumer.tsc('--noEmit', '--module', module, 'app.mts', 'app.cts')).toBe('')
  })
})

test("the manual's override reaches a dependency that asks for another version", async () => {
  const consumer = await Consumer.with('ejs-mate@3')
  await consumer.install(tarballs.ejs)
  expect(await copiesOf(consumer, 'ejs')).toHaveLength(2)

  await consumer.run('npm', 'pkg', 'set', 'overrides.ejs-mate.ejs=3.1.10')
  await consumer.install()
  expect(await copiesOf(consumer, 'ejs')).toEqual(ONLY_OURS)
})
