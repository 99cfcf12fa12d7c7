import { advanceScript, type ScriptState, scriptStart } from './script.js'

/** Where in an `hx-trigger` the text so far ends. */
export interface TriggerState {
  readonly language: 'trigger'
  /** Whether the next event's name has yet to begin. */
  readonly isAtStart: boolean
  /** The script in square brackets, if one is open. A selector's brackets count too, since the data could rename it. */
  readonly filter: ScriptState | undefined
  readonly depth: number
}

/** This bounds the states that a loop can produce. */
const DEEPEST = 8

export const TRIGGER_START: TriggerState = { language: 'trigger', isAtStart: true, filter: undefined, depth: 0 }

export function advanceTrigger(state: TriggerState, text: string): TriggerState {
  let { isAtStart, filter, depth } = state
  for (const piece of text.split(/([[\]])/)) {
    if (filter) {
      filter = advanceScript(filter, piece)
      if (filter.mode !== 'code') continue
      if (piece === '[') depth = Math.min(depth + 1, DEEPEST)
      else if (piece === ']' && --depth === 0) filter = undefined
    } else if (piece === '[') [isAtStart, filter, depth] = [false, scriptStart('filter'), 1]
    else if (piece.trim() !== '') isAtStart = piece.trimEnd().endsWith(',')
  }
  return { language: 'trigger', isAtStart, filter, depth }
}
