import { cpSync, readdirSync, rmSync } from 'node:fs'
import { beforeAll, describe, expect, test } from 'vitest'
import { Consumer, checkout, pack, run } from './consumer.js'

async function commonJsApp(...specs) {
  const consumer = await Consumer.with(...specs)
  const { type, ...manifest } = JSON.parse(consumer.read('package.json'))
  consumer.write({ 'package.json': JSON.stringify(manifest) })
  return consumer
}

/** The one step that the guide gives. */
async function installOurs(consumer) {
  await run(checkout, 'node', 'scripts/pack-drop-ins.js', consumer.folder)
  const tarball = readdirSync(consumer.folder).find((name) => name.startsWith('strana-as-nunjucks'))
  await consumer.run('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', `./${tarball}`)
  expect(JSON.parse(consumer.read('node_modules/nunjucks/package.json'))).toHaveProperty('strana')
}

describe('govuk-prototype-kit', () => {
  const MODES = ['development', 'production']
  const visits = { before: {}, after: {} }

  beforeAll(async () => {
    const consumer = await commonJsApp(
      'govuk-prototype-kit@13',
      'govuk-frontend@5',
      '@govuk-prototype-kit/common-templates@2',
    )
    cpSync(consumer.path('node_modules/govuk-prototype-kit/prototype-starter'), consumer.folder, { recursive: true })
    consumer.copyFixture('prototype')
    const visit = async (into) => {
      for (const mode of MODES) into[mode] = JSON.parse(await consumer.run('node', 'visit.cjs', mode))
    }
    await visit(visits.before)
    await installOurs(consumer)
    // npm may have given the kit a copy of its own, which its npm-shrinkwrap.json asks for.
    rmSync(consumer.path('node_modules/govuk-prototype-kit/node_modules/nunjucks'), { recursive: true, force: true })
    await visit(visits.after)
  })

  test.each(MODES)('serves the same pages in %s', (mode) => {
    const [before, after] = [visits.before[mode], visits.after[mode]]
    expect([before.isStrana, after.isStrana]).toEqual([false, true])
    expect(before.pages['/answers'].html).toContain('JO &lt;O&#39;NEIL&gt; &amp; &quot;CO&quot;!')
    expect(Object.keys(before.pages).filter((path) => before.pages[path].status >= 400)).toEqual(['/gone', '/broken'])
    expect(Object.keys(after.pages)).toEqual(Object.keys(before.pages))
    for (const [path, page] of Object.entries(before.pages)) {
      // That page shows the error's stack.
      if (path !== '/broken') expect(after.pages[path], path).toEqual(page)
    }
  })

  test('shows the file and the line of a fault', () => {
    for (const { development } of [visits.before, visits.after]) {
      const { status, html } = development.pages['/broken']
      expect(status).toBe(500)
      expect(html).toMatch(/app\/views\/broken\.html \(line 2\).*unknown block tag: wrong/s)
    }
  })
})

describe('a CommonJS app with plug-ins', () => {
  let consumer
  const outcomes = []
  const tsc = (...flags) =>
    consumer.tsc('--ignoreConfig', '--noEmit', ...flags, 'types/default.ts', 'types/namespace.ts')

  beforeAll(async () => {
    const plugIns = ['nunjucks-markdown@2', 'marked@4', 'nunjucks-date-filter@0.1', 'express-nunjucks@3']
    const tools = ['jest@30', 'supertest@7', '@types/nunjucks@3', '@types/node@20']
    consumer = await commonJsApp(
      'nunjucks@3.2.4',
      'express@4',

      'chokidar@3',
      await pack(),
      ...plugIns,
      ...tools,
    )
    consumer.copyFixture('nunjucks-app')
    outcomes.push([await consumer.jest('app.test.js'), await tsc('--module', 'node16')])
    await installOurs(consumer)
  })

  test('passes its tests under Jest, and compiles, as it did', async () => {
    const passing = [{ passed: 5, failed: 0 }, '']
    expect([...outcomes, [await consumer.jest('app.test.js'), await tsc('--module', 'node16')]]).toEqual([
      passing,
      passing,
    ])
  })

  test('is checked through its own environment', async () => {
    consumer.write({
      'strana.config.js': "module.exports = require('./app')().get('nunjucksEnv').addFilter('t', String)",
      'wrong/page.njk': '{% markdown %}{{ 1 | date }}{{ 1 | dat }}{% endmarkdown %}',
    })
    expect(await consumer.strana('check', 'views', '--config', 'strana.config.js', '--json')).not.toMatch(/no-such/)
    expect(await consumer.strana('check', 'wrong', '--config', 'strana.config.js', '--json')).toMatch(
      /did you mean \\"date/,
    )
  })

  test('compiles with one import changed, as either kind of module', async () => {
    for (const name of ['default', 'namespace']) {
      const source = consumer.read(`types/${name}.ts`).replace("from 'nunjucks'", "from 'strana/nunjucks'")
      consumer.write({ [`moved/${name}.cts`]: source, [`moved/${name}.mts`]: source })
    }
    const files = readdirSync(consumer.path('moved')).map((name) => `moved/${name}`)
    expect(await consumer.tsc('--ignoreConfig', '--noEmit', '--module', 'node16', ...files)).toBe('')
  })
})
