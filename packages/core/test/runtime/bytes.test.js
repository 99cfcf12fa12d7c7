import { spawnSync } from 'node:child_process'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { Library } from '#core'
import { assembleKernel } from '../../scripts/kernel.js'
import { Kernel } from '../../src/runtime/output/kernel.js'
import { KERNEL } from '../../src/runtime/output/kernel-binary.js'
import { engineFor } from '../support/render.js'

/** What a host without WebAssembly gives. It joins strings, and shares no code with the kernel. */
function withoutKernel(render) {
  const spy = vi.spyOn(Kernel, 'get').mockReturnValue(null)
  try {
    return render()
  } finally {
    spy.mockRestore()
  }
}

const streamed = async (stream) => Buffer.from(await new Response(stream).arrayBuffer())

async function expectSameInEveryForm(engine, data) {
  const text = withoutKernel(() => engine.render('page', data))
  const bytes = Buffer.from(text)
  const strings = [engine.render('page', data), await engine.renderAsync('page', data)]
  const buffers = [
    engine.renderBytes('page', data),
    withoutKernel(() => engine.renderBytes('page', data)),
    await streamed(engine.stream('page', data)),
    await streamed(withoutKernel(() => engine.stream('page', data))),
  ]
  expect([...strings.map((one) => one === text), ...buffers.map((one) => one.equals(bytes))]).toEqual(
    Array(6).fill(true),
  )
}

test('the kernel loads, and is what its source assembles to', async () => {
  expect(Kernel.get()).toBeInstanceOf(Kernel)
  expect(KERNEL).toBe(await assembleKernel())
})

test('the kernel and plain JavaScript write the same, for any text and value', async () => {
  const unit = fc.oneof(
    fc.constantFrom(
      ...'<>&"\'a \0\x01\x7f\x80\xff\u0126\u07ff\u0800\u3c3c\ud7ff\ue000\uffff',
      '😀',
      '\u{10ffff}',
      '\ud800',
      '\udfff',
    ),
    fc.string({ unit: 'binary', maxLength: 1 }),
    fc.string({ maxLength: 40, size: 'max' }),
  )
  const text = fc.string({ unit, maxLength: 100, size: 'max' })
  const value = fc.oneof(
    text,
    fc.string(),
    fc.integer(),
    fc.integer().map((cents) => cents / 100),
    fc.constantFrom(-0, 0, 9, 10, 100, 2 ** 29 - 1, 2 ** 29, 2 ** 31, 2 ** 32 + 0.5, 0.07, 0.001, 1.1, 1e21),
    fc.double(),
    fc.maxSafeInteger(),
    fc.boolean(),
    fc.constant(null),
  )
  const property = fc.asyncProperty(text, value, value, (written, x, y) => {
    const prints = '{= x =}{= y =}|{= x>>safe =}|<a title="{= x =}" href="{= x =}?{= y =}">{= y =}'
    return expectSameInEveryForm(engineFor(`${written.replace(/[{<]/g, '')}|${prints}`), { x, y })
  })
  await fc.assert(property, { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 500) })
}, 3_600_000)

test('a page may be larger than the kernel, and so may its text or one value', async () => {
  const engine = engineFor(
    `{> for x in xs <}<p>é{= x =}</p>{> /for <}${'long 😀é'.repeat(700_000)}{= big =}{= quotes =}{= big>>safe =}.`,
  )
  const xs = Array.from({ length: 150_000 }, (_, i) => (i % 2 ? i : `<${i}😀`))
  await expectSameInEveryForm(engine, { xs, big: '"😀'.repeat(500_000), quotes: '"'.repeat(500_000) })
})

test('texts are stored again after others have pushed them out', () => {
  const pages = [...'abcd'].map((letter) => letter.repeat(3_000_000))
  const engines = pages.map((page) => engineFor(`{= 1 =}${page}`))
  for (const i of [0, 1, 2, 3, 0, 2, 1]) expect(engines[i].render('page') === `1${pages[i]}`).toBe(true)
})

test('renders that wait share the kernel without mixing their pages', async () => {
  const engine = engineFor('{> for n in ns <}<i>{= mark =}{= n =}{> if n == stop <}{= gone =}{> /if <}{> /for <}')
  const marks = ['a', 'é', '😀', '\ud800', 'fails']
  const dataFor = (mark) => ({
    mark,
    stop: mark === 'fails' ? 50 : -1,
    ns: Array.from({ length: 99 }, async (_, n) => n),
  })
  const outcomes = await Promise.allSettled(
    marks.flatMap((mark) => [
      engine.renderAsync('page', dataFor(mark)),
      streamed(engine.stream('page', dataFor(mark))).then(String),
    ]),
  )
  const page = (mark) => Array.from({ length: 99 }, (_, n) => `<i>${mark}${n}`).join('')
  expect(outcomes.map(({ value, reason }) => value ?? reason.code)).toEqual(
    marks.flatMap((mark) =>
      mark === 'fails' ? Array(2).fill('no-such-variable') : [page(mark), page(mark).toWellFormed()],
    ),
  )
})

test('a process with no WebAssembly renders all the same', () => {
  const script = `import { Template } from '${new URL('../../dist/index.js', import.meta.url)}'
    process.stdout.write(new Template('{= a =} {= b =}').renderBytes({ a: typeof WebAssembly, b: '<é' }))`
  const { stdout } = spawnSync(process.execPath, ['--jitless', '--input-type=module', '-e', script], {
    encoding: 'utf8',
  })
  expect(stdout).toBe('undefined &lt;é')
})

test('a render that is not ASCII may nest in one that is, and the other way round', () => {
  const library = new Library().registerModifier('size', (x) => engine.render('inner', { x }).length)
  const engine = engineFor({ page: '{= a =}{= b>>size =}', inner: '{= x =}' }, { libraries: [library] })
  expect([engine.render('page', { a: 'é', b: 'ab' }), engine.render('page', { a: 'a', b: 'éé' })]).toEqual(['é2', 'a2'])
})

test('renders may nest or throw, and leave earlier results as they are', () => {
  const library = new Library().registerModifier('nested', (x) => engine.renderBytes('inner', { x }).toString())
  const engine = engineFor({ page: 'a{= x>>nested =}b', inner: '[{= x.y =}]' }, { libraries: [library] })
  const first = engine.renderBytes('page', { x: { y: 'first' } })
  expect(() => engine.renderBytes('page', { x: {} })).toThrow(/has no "y"/)
  const second = engine.renderBytes('page', { x: { y: 2 } })
  expect([String(first), String(second)]).toEqual(['a[first]b', 'a[2]b'])
})
