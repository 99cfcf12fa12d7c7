import { expect, test } from 'vitest'
import { Engine } from '#core'
import { folderWith } from '../support/folder.js'

const around = (parent, mark) => `{> extends ${parent} <}{> block a <}${mark}({= block.super =}){> /block <}`

function themed(files, options) {
  const folder = folderWith({ 'site/.keep': '', 'theme/.keep': '', 'core/.keep': '', ...files })
  return { ...folder, engine: new Engine({ root: ['site', 'theme', 'core'].map(folder.at), ...options }) }
}

test.each(['"l/base"', '"./base.ptm"', '"l/" + "base"'])(
  "a file that extends its own name as %s gets the next root's",
  (name) => {
    const { engine, write } = themed({
      'core/page.ptm': around('"l/base"', 'page'),
      'site/l/base.ptm': around(name, 'site'),
      'theme/l/base.ptm': around(name, 'theme'),
      'core/l/base.ptm': '[{> block a <}core{> /block <}]',
    })
    expect(engine.render('page')).toBe('[page(site(theme(core)))]')
    expect(engine.render('l/base', {}, { block: 'a' })).toBe('site(theme(core))')
    write('core/l/base.ptm', '{> block a <}edited{> /block <}')
    expect(engine.render('page')).toBe('page(site(theme(edited)))')
  },
)

test('a template in memory can extend the file that it hides', () => {
  const { engine } = themed(
    { 'core/a.ptm': '{> block a <}disk{> /block <}' },
    { templates: { 'a.ptm': around('"a"', 'memory') } },
  )
  expect(engine.render('a')).toBe('memory(disk)')
})

test('an error says which file of that name it is in', () => {
  const { engine } = themed({ 'site/a.ptm': around('"a"', ''), 'core/a.ptm': '\n{= nope =}' })
  expect(() => engine.render('a')).toThrow(/^a\^2\.ptm:2:4: no variable/)
})

test('with no other file it is a loop, and an include of its own name is still itself', () => {
  const { engine } = themed({
    'theme/a.ptm': around('"a"', ''),
    'site/tree.ptm': '{= n =}{> if n <}{> include "tree" with n=n - 1 <}{> /if <}',
    'core/tree.ptm': 'other',
    'core/x^2.ptm': 'plain',
  })
  expect(() => engine.render('a')).toThrow(/"extends" loops/)
  expect([engine.render('tree', { n: 2 }), engine.render('x^2')]).toEqual(['210', 'plain'])
})
