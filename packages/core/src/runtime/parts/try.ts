import { TemplateError } from '../../errors/errors.js'
import type { Output } from '../output/output.js'
import { putRaw } from '../output/put.js'
import { NO_TEXT } from '../output/text.js'
import type { Render } from '../render.js'
import { type BodyCode, Part } from './part.js'
import { report } from './recipient.js'

/** Renders the body of a `try`, and says whether it came through. */
export function attempt(render: Render, output: Output, body: BodyCode, isInHtml: boolean): boolean {
  return settle(render, output, Part.of(render).fork(true).runAtOnce(body), isInHtml)
}

export async function attemptAsync(
  render: Render,
  output: Output,
  body: BodyCode,
  isInHtml: boolean,
): Promise<boolean> {
  return settle(render, output, await Part.of(render).fork(true).run(body), isInHtml)
}

function settle(render: Render, output: Output, part: Part, isInHtml: boolean): boolean {
  if (!part.failure) {
    part.writeTo(output)
    return true
  }
  const { error } = part.failure
  // A limit protects the process, and a promise in a plain render is the route's mistake.
  if (!(error instanceof TemplateError) || error.code === 'limit' || error.code === 'async-required') throw error
  part.recording?.noteFailure()
  report(render, error)
  if (isInHtml && render.recipient) putRaw(output, NO_TEXT, render.recipient.faultMarkup(error))
  return false
}
