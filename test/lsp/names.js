import { Engine } from 'strana'
import { expect, test } from 'vitest'
import { CURSOR } from '../support/editor.js'
import { seeded } from '../support/seeded.js'

const NAMES = ['a', 'b', 'c', 'd']
const ERROR = 1
const PROBE = /\{= (\w) =\}/g

/** Writes a page and its parent from a seed. Each branch runs, so a name that a render lacks can never be there. */
function familyFrom(start) {
  let blocks = 0
  const below = seeded(start)
  const name = () => NAMES[below(NAMES.length)]
  const body = (depth, around) => Array.from({ length: 2 + below(2) }, () => statement(depth, around)).join('')
  const statement = (depth, around) => {
    const inner = (changes) => body(depth + 1, { ...around, ...changes })
    const total = name()
    const kinds = [
      () => `{= ${name()} =}\n`,
      () => `{= ${name()} =}\n`,
      () => `{> set ${name()} = 1 <}`,
      () => `{> firstof 1 as ${name()} <}`,
      () => `{> if [1] <}${inner()}{> /if <}`,
      () => `{> for ${name()} in [1] <}${inner({ inLoop: true })}{> /for <}`,
      () => `{> do 1 times <}${inner({ inLoop: true })}{> /do <}`,
      () => `{> with ${name()}=1 <}${inner()}{> /with <}`,
      () => `{> autoescape on <}${inner()}{> /autoescape <}`,
      () => `{> push "s" <}${inner()}{> /push <}`,
      () => `{> component "frame" <}${inner()}{> /component <}`,
      () => (around.inMacro ? '' : `{> block b${blocks++} <}${inner()}{> /block <}`),
      () => (around.inLoop ? '' : `{> for i in [1] <}{> set ${total} = (${total} ?? 0) + 1 <}{> /for <}`),
    ]
    return kinds[below(depth < 3 ? kinds.length : 4)]()
  }
  const everyName = NAMES.map((one) => `{= ${one} =}\n`).join('')
  const macro = `{> macro m(${name()}) <}${body(1, { inMacro: true })}${everyName}{> /macro <}`
  const main = `${body(0, { inLoop: below(2) === 0 })}${everyName}{= m(1) =}`
  if (below(2) === 0) return { page: `{> props <}${macro}${main}`, parent: '' }
  const setter = () => `{> set ${name()} = 1 <}`
  return {
    page: `{> extends "parent" <}{> props <}${macro}${setter()}{> block main <}${main}{> /block <}`,
    parent: `{> props <}{> with ${name()}=1 <}${setter()}{> block main <}{> /block <}{> /with <}${setter()}`,
  }
}

/** For each print of a name, in order, whether a render finds the name. */
function rendered({ page, parent }) {
  const found = []
  let count = 0
  const noting = page.replace(PROBE, (_, name) => `{= note(${count++}, ${name} ?? None) =}`)
  const note = (index, value) => {
    found[index] = value !== null
    return ''
  }
  new Engine({ templates: { 'page.ptm': noting, 'parent.ptm': parent, 'frame.ptm': '{= slot =}' } }).render('page', {
    note,
  })
  return found
}

/** `editor` serves a project with types. */
export function testNamesAgree(editor) {
  const first = Number(process.env.FUZZ_SEED ?? 20)
  const seeds = Array.from({ length: Number(process.env.FUZZ_RUNS ?? 12) }, (_, index) => first + index * 7919)

  test.each(seeds)('a render, the type checker and the editor agree on which names exist (seed %i)', async (seed) => {
    const family = familyFrom(seed)
    const { page } = family
    const exists = rendered(family)
    const probes = [...page.matchAll(PROBE)].map(({ index }) => index + '{= '.length)
    const lineOf = (offset) => page.slice(0, offset).split('\n').length - 1
    editor().type('views/frame.ptm', '{= slot =}')
    editor().type('views/parent.ptm', family.parent)
    editor().type('views/page.ptm', page)
    const errors = (await editor().diagnostics('views/page.ptm')).filter(({ severity }) => severity === ERROR)
    const refused = errors.map(({ range }) => range.start.line)
    expect(
      probes.map((at) => !refused.includes(lineOf(at))),
      page,
    ).toEqual(exists)

    // Without props there are no types, so these answers are the server's own.
    const untyped = page.replace('{> props <}', '{# props #}')
    const defined = []
    for (const at of probes) {
      const marked = untyped.slice(0, at) + CURSOR + untyped.slice(at)
      const found = await editor().definitions('views/page.ptm', marked)
      defined.push(found.some((one) => one.endsWith(`.ptm:${page[at]}`)))
    }
    expect(defined, page).toEqual(exists)
    for (const name of ['frame', 'parent']) editor().close(`views/${name}.ptm`)
  })
}
