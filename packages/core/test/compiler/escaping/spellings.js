import { expect, test } from 'vitest'
import { errorOf, renderAll } from '../../support/render.js'

export const BLOCKED = 'about:invalid#blocked'

/** Rewrites the simple tags that these tests use from Django's spelling to Strana's. */
export function inStrana(source) {
  const modifiers = (inside) => inside.replace(/\|(\w+)(:)?/g, (_, name, colon) => `>>${name}${colon ? '=>' : ''}`)
  return source
    .replace(/\{\{ (.*?) \}\}/g, (_, inside) => `{= ${modifiers(inside)} =}`)
    .replace(/\{% (.*?) %\}/g, (_, inside) => `{> ${modifiers(inside).replace(/^end/, '/')} <}`)
}

function bothSpellings(templates, options) {
  const files = typeof templates === 'string' ? { page: templates } : templates
  const respelt = Object.fromEntries(Object.entries(files).map(([name, source]) => [name, inStrana(source)]))
  return [
    [files, { ...options, syntax: 'django' }],
    [respelt, options],
  ]
}

/** Renders templates written in Django's spelling in both spellings and every form, and gives the one result. */
export async function render(templates, data, engineOptions, options) {
  const [django, strana] = await Promise.all(
    bothSpellings(templates, engineOptions).map(([files, engine]) => renderAll(files, data, engine, options)),
  )
  expect(strana).toBe(django)
  return django
}

/** The `unsafe-context` error that both spellings give. Its position is the one in Django's spelling. */
export async function refusal(templates, data, engineOptions, options) {
  const [django, strana] = await Promise.all(
    bothSpellings(templates, engineOptions).map(([files, engine]) => errorOf(files, data, engine, options)),
  )
  const reason = ({ message }) => message.replace(/:\d+: /, ': ')
  expect([django.code, strana.code, reason(strana)]).toEqual(['unsafe-context', 'unsafe-context', reason(django)])
  return django
}

/** Each row is a template with one print, the value of `x`, and what stands in place of the print. */
export function prints(rows) {
  test.each(rows)('%s with %o', async (template, x, printed) => {
    expect(await render(template, { x })).toBe(template.replace(/\{\{ .*? \}\}/, () => printed))
  })
}

/** Each row is a template, its data and its output. */
export function pages(rows) {
  test.each(rows)('%s with %o', async (template, data, output) => {
    expect(await render(template, data)).toBe(output)
  })
}

/** Each row is a template, the value of `x`, and a part of the reason for which it is refused. */
export function refuses(rows) {
  test.each(rows)('%s refuses %o', async (template, x, reason) => {
    const { message, column } = await refusal(template, { x })
    expect(message).toContain(reason)
    expect(column).toBeGreaterThan(template.indexOf('{{'))
  })
}
