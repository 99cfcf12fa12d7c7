import type { Render } from '../render.js'
import { CollectingOutput } from './async.js'
import { TextOutput } from './text.js'

/** A part of a template compiled in the string form. */
export type Piece = (output: TextOutput, text: string) => string

/** A part of a template compiled in the async form. */
export type AsyncPiece = (output: CollectingOutput) => Promise<unknown>

export function capture({ settings }: Render, piece: Piece): string {
  const output = new TextOutput(settings.limits.outputBytes)
  return output.finish(piece(output, ''))
}

export async function captureAsync({ settings }: Render, piece: AsyncPiece): Promise<string> {
  const output = new CollectingOutput(settings.limits.outputBytes)
  await piece(output)
  return output.finish()
}
