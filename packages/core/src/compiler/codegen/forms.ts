import type { FormName } from '../../runtime/program.js'
import type { Module } from './module.js'

/** What code waits for: a value `itself`, which is about to be used, or all `throughout` one that is about to be read whole. */
export type Wait = 'itself' | 'throughout'

/**
 * All that differs between code that runs at once and code that can wait. Methods take and give JavaScript
 * source, in which `r` is the render and `out` the output.
 */
export interface Form {
  readonly name: FormName
  readonly keyword: 'function' | 'async function'
  /** The forms that the body of a user's action is compiled in, since its handler chooses whether to wait. */
  readonly bodyForms: readonly FormName[]

  /** Runs another compiled template into the same output. */
  run(call: string): string
  /** The result of generated code in this same form. */
  finished(call: string): string
  /** Stands in each loop, to let a stream's reader catch up. */
  readonly checkpoint: string
  readonly flush: string

  /** The statement that waits for the value in `variable`, whose first mention is `first`. None where nothing can wait. */
  readonly wait: ((why: Wait, variable: string, first: string) => string) | undefined
  /** A value that is about to be stored. A promise of data is stored as it is, but the template's own content is awaited. */
  kept(value: string, hold: (value: string) => string, isWatched: boolean): string
  /** An answer from the runtime, which is a promise only where the runtime is waiting already. */
  answered(value: string, temporary: () => string): string
  /** What a function writes, as markup. */
  markup(write: string): string
  parts(result: string, context: string): string
}

function byteForm(module: Module): Form {
  return {
    name: 'bytes',
    keyword: 'function',
    bodyForms: ['bytes'],
    run: (code) => `${code};`,
    finished: (code) => code,
    checkpoint: '',
    flush: '',
    wait: undefined,
    kept: (value) => module.call('ready', value),
    answered: (value) => value,
    markup: (write) => module.call('markupOf', 'r', write),
    parts: (result, context) => module.call('partsOf', 'r', result, context),
  }
}

function asyncForm(module: Module): Form {
  return {
    name: 'async',
    keyword: 'async function',
    bodyForms: ['bytes', 'async'],
    run: (code) => `await ${code};`,
    finished: (code) => `(await ${code})`,
    checkpoint: 'if (out.isFull) await out.flush();',
    flush: 'await out.flush();',
    wait(why, held, first) {
      return why === 'itself'
        ? `if (${module.call('isThenable', first)}) ${held} = ${module.call('known', 'r', held)} ?? await ${module.call('wait', 'r', held)};`
        : `if (${module.call('holdsThenable', first)}) ${held} = await ${module.call('whole', 'r', held)};`
    },
    kept(value, hold, isWatched) {
      const held = hold(value)
      return `(${module.call('isRendering', held)} ? await ${held} : ${isWatched ? held : `r.watch(${held})`})`
    },
    answered(value, temporary) {
      const held = temporary()
      return `(${module.call('isThenable', `${held} = ${value}`)} ? await ${held} : ${held})`
    },
    markup: (write) => module.call('markupOfAsync', 'r', write),
    parts: (result, context) => `await ${module.call('partsOfAsync', 'r', result, context)}`,
  }
}

export function formNamed(name: FormName, module: Module): Form {
  return name === 'bytes' ? byteForm(module) : asyncForm(module)
}
