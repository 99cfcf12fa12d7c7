import { expect } from 'vitest'
import { Engine } from '#core'

export const streamText = async (stream) => Buffer.from(await new Response(stream).arrayBuffer()).toString()

/** An engine on one source, or on an object of sources by name. The page is always `page`. */
export function engineFor(templates, options) {
  return new Engine({ templates: typeof templates === 'string' ? { page: templates } : templates, ...options })
}

/**
 * Renders `page` in every output form, checks that they agree, and gives the text or throws the error.
 * `data` may be a function, for values such as generators that one render uses up.
 */
export async function renderAll(templates, data, engineOptions, options) {
  const engine = engineFor(templates, engineOptions)
  const fresh = () => (typeof data === 'function' ? data() : data)
  const forms = [
    async () => engine.render('page', fresh(), options),
    async () => engine.renderBytes('page', fresh(), options).toString(),
    async () => engine.renderAsync('page', fresh(), options),
    async () => streamText(engine.stream('page', fresh(), options)),
  ]
  const outcomes = []
  for (const form of forms) outcomes.push(...(await Promise.allSettled([form()])))
  // UTF-8 has no way to write half of a surrogate pair.
  const [first, ...others] = outcomes.map(({ value, reason }) =>
    reason ? `error ${reason.message}` : value.toWellFormed(),
  )
  expect(others).toEqual([first, first, first])
  if (outcomes[0].status === 'rejected') throw outcomes[0].reason
  return outcomes[0].value
}

/** The error that every form gives. */
export function errorOf(...args) {
  return renderAll(...args).then(
    (text) => expect.unreachable(`rendered ${JSON.stringify(text)}`),
    (error) => {
      if (error.name === 'AssertionError') throw error
      return error
    },
  )
}
