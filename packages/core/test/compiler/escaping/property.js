import vm from 'node:vm'
import fc from 'fast-check'
import { parse } from 'parse5'
import { expect, test } from 'vitest'
import { engineFor } from '../../support/render.js'
import { content, switches, values } from './generators.js'

export const numRuns = Number(process.env.FUZZ_RUNS ?? 200)
const seed = Number(process.env.FUZZ_SEED ?? 1)
export const check = (...args) => fc.assert(fc.property(...args), { numRuns, seed })
export const property = (name, ...args) => test(name, () => check(...args), 3_600_000)

export const data = fc.tuple(values, switches).map(([printed, tested]) => ({ ...printed, ...tested }))
export const render = (source, given) => engineFor(source).render('page', given)

export function* descendants(node) {
  for (const child of (node.content ?? node).childNodes ?? []) {
    yield child
    yield* descendants(child)
  }
}

const target = (html) => [...descendants(parse(html))].find(({ attrs }) => attrs?.some(({ name }) => name === 'id'))
const textOf = (element) => element.childNodes.map(({ value }) => value).join('')
const attributeOf = (element) => element.attrs.find(({ name }) => name !== 'id').value

export const inText = (html) => textOf(target(html))
export const inComment = (html) => parse(html).childNodes[0].data.slice('[if mso]>'.length)
export const inAttribute = (html) => attributeOf(target(html))

/** The arguments of each call of `f`. */
export function evaluate(code) {
  const calls = []
  const ran = () => expect.unreachable('code from the data ran')
  vm.runInContext(`{${code}\n}`, Object.assign(realm, { f: (value) => calls.push(value), ran }))
  return calls
}
const realm = vm.createContext()

/** Rows of a place with `§` for its content, the texts that may stand in it, how a browser reads it, and what that changes. */
export function placed(rows) {
  return fc.oneof(
    ...rows.map(([place, texts, found, meant]) =>
      content(texts).map(({ source, read }) => ({ source: place.replace('§', () => source), read, found, meant })),
    ),
  )
}

/** A property whose `examine` is given each page that is not refused. A fifth of them must not be. */
export function propertyUnlessRefused(name, templates, given, examine) {
  test(name, () => {
    let examined = 0
    check(templates, given, (template, printed) => {
      let page
      try {
        page = render(template.source, printed)
      } catch (error) {
        expect(error.code).toBe('unsafe-context')
        return
      }
      examined++
      examine(page, template, printed)
    })
    expect(examined).toBeGreaterThan(numRuns / 5)
  }, 3_600_000)
}
