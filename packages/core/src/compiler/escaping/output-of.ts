import type { Step } from '../linking/steps.js'

/**
 * Where a step's output comes from: from the step `itself`, from the `bodies` in it, or from `elsewhere`, which is
 * another function with guards of its own. A step may also write `nothing`, or `jump`.
 */
type Output = 'itself' | 'bodies' | 'elsewhere' | 'nothing' | 'jump'

export function outputOf(step: Step): Output {
  switch (step.kind) {
    case 'text':
    case 'guarded':
    case 'print':
      return 'itself'
    case 'if':
    case 'for':
    case 'do':
    case 'scope':
    case 'slot':
      return 'bodies'
    // Outside HTML text, a macro is copied in if it can be.
    case 'invoke':
      return step.expansion && step.autoescape ? 'bodies' : 'elsewhere'
    case 'call':
    case 'page':
    case 'stack':
    case 'action':
    case 'extend':
    case 'defer':
    case 'try':
    case 'cache':
      return 'elsewhere'
    case 'set':
    case 'import':
    case 'export':
    case 'push':
    case 'flush':
    case 'note':
      return 'nothing'
    case 'break':
    case 'continue':
      return 'jump'
  }
}
