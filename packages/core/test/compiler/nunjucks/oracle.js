import nunjucks from 'nunjucks'
import { expect } from 'vitest'
import { errorOf, renderAll } from '../../support/render.js'

const filesOf = (templates) => (typeof templates === 'string' ? { page: templates } : templates)

/** Nunjucks on these sources by name. */
export function oracleFor(templates, { trimBlocks, lstripBlocks, autoescape } = {}) {
  const files = filesOf(templates)
  const getSource = (path) => (Object.hasOwn(files, path) ? { src: files[path], path } : null)
  return new nunjucks.Environment({ getSource }, { trimBlocks, lstripBlocks, autoescape })
}

export const render = (templates, data, options, renderOptions) =>
  renderAll(templates, data, { syntax: 'nunjucks', ...options }, renderOptions)

export const failure = (templates, data, options) => errorOf(templates, data, { syntax: 'nunjucks', ...options })

/** Every output form gives what Nunjucks gives. `data` is a function, since Nunjucks may change what it is given. */
export async function expectSame(templates, data, options) {
  expect(await render(templates, data, options)).toBe(oracleFor(templates, options).render('page', data()))
}
