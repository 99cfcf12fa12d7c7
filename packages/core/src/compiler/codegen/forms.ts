import type { EscaperName } from '../../runtime/escape/escapers.js'
import { isShort } from '../../runtime/output/put.js'
import type { FormName } from '../../runtime/program.js'
import { literal } from './code.js'
import type { Module } from './module.js'

/**
 * All that differs between code that writes bytes at once and code that can wait. Methods take and give JavaScript
 * source, in which `r` is the render and `out` an async output.
 */
export interface Form {
  readonly name: FormName
  readonly keyword: 'function' | 'async function'
  /** The forms that the body of a user's action is compiled in, since its handler chooses whether to wait. */
  readonly bodyForms: readonly FormName[]

  text(text: string): string
  /** Writes some text, which may be empty, and then a value through its last escaper, or a string as it is. */
  print(before: string, value: string, escaper: EscaperName | undefined): string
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
  /** A value that is stored or passed on before anything awaits it. */
  kept(value: string, temporary: () => string): string
  /** What a function writes, as markup. */
  markup(write: string): string
  parts(result: string, context: string): string
}

const escaped = (module: Module, value: string, escaper?: EscaperName) =>
  escaper ? module.call(escaper, value) : value

function byteForm(module: Module): Form {
  const short = (text: string) => module.constant('text', module.call('shortText', literal(text)))
  const text = (text: string) => {
    if (text === '') return ''
    return `${isShort(text) ? module.call('putShort', short(text)) : module.call('putLong', module.constant('text', module.call('longText', literal(text))))};`
  }
  return {
    name: 'bytes',
    keyword: 'function',
    bodyForms: ['bytes'],
    text,
    print(before, value, escaper) {
      if (escaper !== 'htmlText' && escaper !== 'attribute')
        return `${text(before)}${module.call('putString', escaped(module, value, escaper))};`
      const put = (lead: string) => `${module.call('putEscaped', short(lead), value, module.use(escaper))};`
      return isShort(before) ? put(before) : text(before) + put('')
    },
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
  const awaiting = (wait: string) => (value: string, temporary: () => string) => {
    const held = temporary()
    return `(${module.use('isThenable')}(${held} = ${value}) ? await ${wait}(${held}) : ${held})`
  }
  const awaited = awaiting('r.waiter.wait')
  const text = (text: string) => (text === '' ? '' : `out.write(${literal(text)});`)
  return {
    name: 'async',
    keyword: 'async function',
    bodyForms: ['bytes', 'async'],
    text,
    print: (before, value, escaper) => `${text(before)}out.write(${escaped(module, value, escaper)});`,
    run: (code) => `await ${code};`,
    finished: (code) => `(await ${code})`,
    checkpoint: 'if (out.isFull) await out.drain();',
    flush: 'await out.flush();',
    awaited,
    answered: awaiting(''),
    settled: awaited,
    whole: (value, temporary) => awaited(`r.waiter.throughout(${value})`, temporary),
    kept(value, temporary) {
      const held = temporary()
      return `(${module.call('isRendering', `${held} = ${value}`)} ? await ${held} : r.waiter.watch(${held}))`
    },
    markup: (write) => module.call('markupOfAsync', 'r', write),
    parts: (result, context) => `(await ${module.use('partsOfAsync')}(r.waiter, ${result}, ${context}))`,
  }
}

export function formNamed(name: FormName, module: Module): Form {
  return name === 'bytes' ? byteForm(module) : asyncForm(module)
}
