import type { EscaperName } from '../runtime/escape/escapers.js'
import type { HelperName } from '../runtime/helpers.js'
import type { FormName } from '../runtime/program.js'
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
  /** Writes a value through its last escaper, or a string as it is. */
  print(value: string, escaper?: EscaperName): string
  /** Runs another compiled template into the same output. */
  run(call: string): string
  /** Stands in each loop, to let a stream's reader catch up. */
  readonly checkpoint: string
  readonly flush: string

  /** A value that goes to code which itself refuses a promise. */
  awaited(value: string, temporary: () => string): string
  /** A value that must not be a promise. */
  settled(value: string, temporary: () => string): string
  /** A value that is about to be read all through, by code which itself refuses a promise. */
  whole(value: string, temporary: () => string): string
  /** A value that is stored or passed on before anything awaits it. */
  kept(value: string): string
  /** What a function writes, as markup. */
  markup(write: string): string
  parts(result: string, context: string): string
}

const escaped = (module: Module, value: string, escaper?: EscaperName) =>
  escaper ? `${module.use(escaper)}(${value})` : value

/** Writers that escape and encode in one pass. */
const FUSED = new Map<EscaperName | undefined, HelperName>([
  ['htmlText', 'putHtmlText'],
  ['attribute', 'putAttribute'],
])

function byteForm(module: Module): Form {
  const call = (helper: HelperName, ...args: string[]) => `${module.use(helper)}(${args.join(', ')})`
  return {
    name: 'bytes',
    keyword: 'function',
    bodyForms: ['bytes'],
    text: (text) => `${call('putText', module.constant('text', call('encodeText', literal(text))))};`,
    print(value, escaper) {
      const fused = FUSED.get(escaper)
      return `${fused ? call(fused, value) : call('putString', escaped(module, value, escaper))};`
    },
    run: (code) => `${code};`,
    checkpoint: '',
    flush: '',
    awaited: (value) => value,
    settled: (value) => call('ready', value),
    whole: (value) => value,
    kept: (value) => call('ready', value),
    markup: (write) => call('markupOf', 'r', write),
    parts: (result, context) => call('partsOf', result, context),
  }
}

function asyncForm(module: Module): Form {
  const awaited: Form['awaited'] = (value, temporary) => {
    const held = temporary()
    return `(${module.use('isThenable')}(${held} = ${value}) ? await r.waiter.wait(${held}) : ${held})`
  }
  return {
    name: 'async',
    keyword: 'async function',
    bodyForms: ['bytes', 'async'],
    text: (text) => `out.write(${literal(text)});`,
    print: (value, escaper) => `out.write(${escaped(module, value, escaper)});`,
    run: (code) => `await ${code};`,
    checkpoint: 'if (out.isFull) await out.drain();',
    flush: 'await out.flush();',
    awaited,
    settled: awaited,
    whole: (value, temporary) => awaited(`r.waiter.throughout(${value})`, temporary),
    kept: (value) => `r.waiter.watch(${value})`,
    markup: (write) => `${module.use('markupOfAsync')}(r, ${write})`,
    parts: (result, context) => `(await ${module.use('partsOfAsync')}(r.waiter, ${result}, ${context}))`,
  }
}

export function formNamed(name: FormName, module: Module): Form {
  return name === 'bytes' ? byteForm(module) : asyncForm(module)
}
