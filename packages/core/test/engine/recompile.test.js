import { expect, test } from 'vitest'
import { Engine, Library } from '#core'
import { precompile } from '../../../cli/src/precompile.js'
import { Catalog } from '../../src/engine/catalog.js'
import { COMPILER } from '../../src/engine/compiler.js'
import { PRECOMPILED_FORMAT, readPrecompiled } from '../../src/engine/precompiled.js'
import { settingsFrom } from '../../src/engine/settings.js'

/** An engine of the next format, on today's module with its programs taken away. */
async function engineOfNextFormat(compiledWith, options) {
  const source = precompile(new Catalog(settingsFrom(compiledWith), COMPILER), Object.keys(compiledWith.templates))
  const { default: module } = await import(`data:text/javascript,${encodeURIComponent(source)}`)
  const precompiled = readPrecompiled({ ...module, programs: [] }, PRECOMPILED_FORMAT + 1)
  return new Engine(new Catalog({ ...settingsFrom({ ...options, precompiled: module }), precompiled }, COMPILER))
}

const library = () =>
  new Library()
    .loopAction({ name: 'twice' }, ({ body }) => [body, body])
    .patternAction({ name: 'cycle', pattern: 'cycle to <>', needContext: true }, ({ context }, to) => context.get(to))

test("a later format can compile today's modules again, whatever options the engine has", async () => {
  const templates = {
    'page.html': '{% twice %}\n{% include "./part" %}\n{% endtwice %}\n{% firstof "" "!" %}',
    'part.html': `{% for x in xs %}{% cycle to x %}{% endfor %}{{ ${'('.repeat(210)}"<"${')'.repeat(210)} }}\n`,
  }
  const compiledWith = { templates, syntax: 'django', extension: '.html', trimBlocks: true, autoescape: false }
  const engine = await engineOfNextFormat(
    { ...compiledWith, limits: { nesting: Infinity }, libraries: [library()] },
    {
      syntax: 'strana',
      extension: '.ptm',
      limits: { includeDepth: 1 },
      libraries: [library().basicAction({ name: 'firstof' }, () => 'added since')],
    },
  )
  expect(engine.render('page.html', { xs: [1, 2] })).toBe('12<\n12<\n!')
})

test('an action that replaced a built-in is asked for, and the built-in does not stand in', async () => {
  const engine = await engineOfNextFormat({ templates: { 'page.ptm': '{> cycle to x <}' }, libraries: [library()] }, {})
  expect(() => engine.render('page')).toThrow(expect.objectContaining({ code: 'no-such-action' }))
})
