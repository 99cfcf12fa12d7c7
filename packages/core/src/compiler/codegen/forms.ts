import type { FormName } from '../../runtime/program.js'
import type { Module } from './module.js'

/**
 * All that differs between code that runs at once and code that can wait. Methods take and give JavaScript
 * source, in which `r` is the render and `out` the output.
 */
export interface Form {
  readonly name: FormName
  readonly keyword: 'function' | 'async function'
  /** The forms that the body of a user's action is compiled in, since its handler chooses whether to wait. */
  readonly bodyForms: readonly FormName[]

  /** Whether text is written before the value after it is evaluated, so that a stream can send it while it waits. */
  readonly writesTextFirst: boolean
  /** Runs another compiled template into the same output. */
  run(call: string): string
  /** The result of generated code in this same form. */
  finished(call: string): string
  /** Stands in each loop, to let a stream's reader catch up. */
  readonly checkpoint: string
  readonly flush: string

  /** A value that goes to code which itself refuses a promise. */
  awaited(value: string, temporary: () => string): string
  /** An answer from the runtime, which is a promise only where the runtime is waiting already. */
  answered(value: string, temporary: () => string): string
  /** A value that must not be a promise. */
  settled(value: string, temporary: () => string): string
  /** A value that is about to be read all through, by code which itself refuses a promise. */
  whole(value: string, temporary: () => string): string
  /** A value that is stored or passed on before anything awaits it. Unless it `isWatched`, it is searched for promises. */
  kept(value: string, temporary: () => string, isWatched: boolean): string
  /** What a function writes, as markup. */
  markup(write: string): string
  parts(result: string, context: string): string
}

function byteForm(module: Module): Form {
  return {
    name: 'bytes',
    keyword: 'function',
    bodyForms: ['bytes'],
    writesTextFirst: false,
    run: (code) => `${code};`,
    finished: (code) => code,
    checkpoint: '',
    flush: '',
    awaited: (value) => value,
    answered: (value) => value,
    settled: (value) => module.call('ready', value),
    whole: (value) => value,
    kept: (value) => module.call('ready', value),
    markup: (write) => module.call('markupOf', 'r', write),
    parts: (result, context) => module.call('partsOf', result, context),
  }
}

function asyncForm(module: Module): Form {
  const answered = (value: string, temporary: () => string) => {
    const held = temporary()
    return `(${module.call('isThenable', `${held} = ${value}`)} ? await ${held} : ${held})`
  }
  // A promise that this render has waited for gives its value at once.
  const awaited = (value: string, temporary: () => string) => {
    const held = temporary()
    const isPending = module.call('isThenable', `${held} = r.waiter.wait(${held})`)
    return `(${module.call('isThenable', `${held} = ${value}`)} && ${isPending} ? await ${held} : ${held})`
  }
  return {
    name: 'async',
    keyword: 'async function',
    bodyForms: ['bytes', 'async'],
    writesTextFirst: true,
    run: (code) => `await ${code};`,
    finished: (code) => `(await ${code})`,
    checkpoint: 'if (out.isFull) await out.flush();',
    flush: 'await out.flush();',
    awaited,
    answered,
    settled: awaited,
    whole(value, temporary) {
      const held = temporary()
      const mustWait = module.call('isThenable', `${held} = r.waiter.throughout(${held})`)
      return `(typeof (${held} = ${value}) === "object" && ${mustWait} ? await r.waiter.wait(${held}) : ${held})`
    },
    kept(value, temporary, isWatched) {
      const held = temporary()
      const watched = isWatched ? held : `r.waiter.watch(${held})`
      return `(${module.call('isRendering', `${held} = ${value}`)} ? await ${held} : ${watched})`
    },
    markup: (write) => module.call('markupOfAsync', 'r', write),
    parts: (result, context) => `(await ${module.use('partsOfAsync')}(r.waiter, ${result}, ${context}))`,
  }
}

export function formNamed(name: FormName, module: Module): Form {
  return name === 'bytes' ? byteForm(module) : asyncForm(module)
}
