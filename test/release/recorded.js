// `recorded/` holds what the first release (2bbef51) offered and wrote, and `recorded/second/` what the second (7ed843c)
// added. An expectation there changes only to correct a wrong result, together with a line in docs/upgrading.md.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect } from 'vitest'
import { streamText } from '../../packages/core/test/support/render.js'

const read = (name) => readFileSync(new URL(`recorded/${name}`, import.meta.url), 'utf8')

/** The lists of both, joined key by key. */
function merged(first, added) {
  if (added === undefined) return first
  if (Array.isArray(first)) return [...first, ...added]
  return Object.fromEntries(Object.entries(first).map(([key, value]) => [key, merged(value, added[key])]))
}

export const firstSurface = JSON.parse(read('surface.json'))
export const surface = merged(firstSurface, JSON.parse(read('second/surface.json')))
export const manual = JSON.parse(read('manual.json'))
export const secondManual = JSON.parse(read('second/manual.json'))
export const prints = JSON.parse(read('prints.json'))
export const secondPrints = JSON.parse(read('second/prints.json'))
export const format2 = JSON.parse(read('format-2/pages.json'))
export const shopPages = JSON.parse(read('shop/pages.json')).map((page) => ({
  ...page,
  expected: read(`shop/pages/${page.name}.html`),
}))

const ROOT = new URL('../../', import.meta.url)
export const manifest = JSON.parse(readFileSync(new URL('package.json', ROOT), 'utf8'))
export const inPackage = (file) => fileURLToPath(new URL(file, ROOT))

export async function expectInEveryForm(engine, call, expected) {
  expect({
    render: engine.render(...call),
    renderBytes: engine.renderBytes(...call).toString(),
    renderAsync: await engine.renderAsync(...call),
    stream: await streamText(engine.stream(...call)),
  }).toEqual({ render: expected, renderBytes: expected, renderAsync: expected, stream: expected })
}
