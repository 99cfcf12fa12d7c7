import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { folderWith } from '../packages/core/test/support/folder.js'
import { inCheckout, linkPackages, printed, runNode } from './support/checkout.js'
import { appWithTypeScriptConfig } from './types/config.js'

function project(files) {
  const { root, at, write } = folderWith(files)
  linkPackages(root, ['strana'])
  const node = (program, line, folder = '.') => runNode(at(folder), [inCheckout(program), ...line.split(' ')])
  return {
    write,
    read: (name) => readFileSync(at(name), 'utf8'),
    strana: (line, folder) => node('dist/tools/bin.js', line, folder),
    tsc: () => node('node_modules/typescript/bin/tsc', '--noEmit'),
  }
}

describe('the config', () => {
  const saying = (who) => `export default { root: 'shared', globals: { who: '${who}' } }`

  test("is the nearest to the views, and its paths start at its package's folder", () => {
    const { strana } = project({
      '.git/HEAD': '',
      'shared/other.ptm': '',
      'strana.config.mjs': saying('top'),
      'apps/a/package.json': '{}',
      'apps/a/config/strana.config.mjs': saying('a'),
      'apps/a/shared/who.ptm': '{= who =}',
      'apps/a/views/page.ptm': '{> include "who" <}',
      'apps/b/views/page.ptm': '{= who =}',
    })
    expect(strana('render apps/a/views/page.ptm')).toEqual(printed('a'))
    expect(strana('render page.ptm', 'apps/a/views')).toEqual(printed('a'))
    expect(strana('render views/page.ptm', 'apps/b')).toEqual(printed('top'))
    expect(strana('render views/page.ptm --config ../../strana.config.mjs', 'apps/a')).toEqual(printed('top'))
    for (const line of ['check', 'compile --out out/views.js', 'types --out out/views.d.ts'])
      expect(strana(`${line} apps/a/views`), line).toMatchObject({ status: 0, stderr: '' })
  })

  test.each([
    ['strana.config.mjs', 'throw null', 'cannot load strana.config.mjs: null'],
    ['strana.config.mjs', 'export default { trimblocks: true }', /strana.config.mjs: .*did you mean "trimBlocks"/],
    ['strana.config.ts', 'export default { a: }', /cannot load strana.config.ts: .*strana.config.ts:1/s],
    ['strana.config.ts', 'export const options = {}', 'its default export must be'],
  ])('is named when it fails: %s with %j', (name, text, message) => {
    const { status, stderr } = project({ [name]: text, 'views/page.ptm': '' }).strana('check views')
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)])
  })

  test.each(['module', 'commonjs'])('may be TypeScript, in a package of type %s', (type) => {
    const { strana } = project(appWithTypeScriptConfig(type))
    expect(strana('render views/page.ptm')).toEqual(printed('hi! 2026'))
    expect(strana('render views/page.ptm --config src/strana.config.ts')).toEqual(printed('hi! 2026'))
  })

  test('is the TypeScript source, and not a build that may be out of date', () => {
    const stale = { 'dist/strana.config.js': 'export default {}' }
    const { strana } = project({ ...appWithTypeScriptConfig('module'), ...stale })
    expect(strana('render views/page.ptm')).toEqual(printed('hi! 2026'))
  })

  test('may be what tsc has built as CommonJS', () => {
    const built = `Object.defineProperty(exports, '__esModule', { value: true }); exports.default = { globals: { a: 1 } }`
    const { strana } = project({ 'package.json': '{}', 'dist/strana.config.js': built, 'views/page.ptm': '{= a =}' })
    expect(strana('render views/page.ptm')).toEqual(printed('1'))
  })
})

describe('"compile" and "types"', () => {
  const COMPILE = 'compile views --out src/views.js'
  const TYPES = 'types views --out src/views.d.ts'
  const APP = {
    'package.json': '{ "type": "module" }',
    'tsconfig.json':
      '{ "compilerOptions": { "module": "nodenext", "strict": true, "skipLibCheck": true, "types": [] } }',
    'views/page.ptm': '{> props count: number <}',
    'src/app.ts': `import { Engine } from 'strana'
      import precompiled from './views.js'
      new Engine({ precompiled }).render('page', { count: 1 })
      // @ts-expect-error
      new Engine({ precompiled }).render('page', { count: 'one' })`,
  }

  test.each([
    [TYPES, COMPILE],
    [COMPILE, TYPES],
  ])('share one file of types: %s, and then %s', (...lines) => {
    const { strana, tsc, read } = project(APP)
    for (const line of lines) strana(line)
    const once = read('src/views.d.ts')
    expect(tsc()).toEqual(printed(''))
    for (const line of lines) strana(line)
    expect(read('src/views.d.ts')).toBe(once)
  })

  test('"compile" leaves types that it did not write, and says so', () => {
    const { strana, read } = project({ ...APP, 'src/views.d.ts': 'export {}' })
    expect(strana(COMPILE)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('left src/views.d.ts as it is'),
    })
    expect(read('src/views.d.ts')).toBe('export {}')
  })
})
