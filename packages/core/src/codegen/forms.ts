import type { EscaperName } from '../runtime/escape/escapers.js'
import type { HelperName } from '../runtime/helpers.js'
import type { FormName } from '../runtime/program.js'
import { literal } from './code.js'
import type { Module } from './module.js'

/**
 * All that differs between the outputs. In generated code, `r` is the render, `out` the output, and `o` the cursor
 * that is threaded through calls. Methods take and give JavaScript source.
 */
export interface Form {
  readonly name: FormName
  readonly keyword: 'function' | 'async function'
  /** The forms that the body of a user's action is compiled in. The last is the one for deferred content. */
  readonly inner: readonly FormName[]

  text(text: string): string
  /** Writes a value through its last escaper, or a string as it is. */
  print(value: string, escaper?: EscaperName): string
  /** Runs another compiled template into the same output. */
  run(call: string): string
  /** Stands in each loop: enforces the size limit, and lets a stream's reader catch up. */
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
  markup(piece: string): string
  parts(result: string, context: string): string
}

const escaped = (module: Module, value: string, escaper?: EscaperName) =>
  escaper ? `${module.use(escaper)}(${value})` : value

function stringForm(module: Module): Form {
  return {
    name: 'string',
    keyword: 'function',
    inner: ['string'],
    text: (text) => `o += ${literal(text)};`,
    print: (value, escaper) => `o += ${escaped(module, value, escaper)};`,
    run: (call) => `o = ${call};`,
    checkpoint: 'if (o.length > out.mark) o = out.spill(o);',
    flush: '',
    awaited: (value) => value,
    settled: (value) => `${module.use('ready')}(${value})`,
    whole: (value) => value,
    kept: (value) => `${module.use('ready')}(${value})`,
    markup: (piece) => `${module.use('markupOf')}(r, ${piece})`,
    parts: (result, context) => `${module.use('partsOf')}(${result}, ${context})`,
  }
}

/** Writers that escape and encode in one pass. */
const FUSED: Partial<Record<EscaperName, HelperName>> = { htmlText: 'putHtmlText', attribute: 'putAttribute' }

function byteForm(module: Module): Form {
  const put = (writer: HelperName, value: string) => `o = ${module.use(writer)}(out, o, ${value});`
  return {
    ...stringForm(module),
    name: 'bytes',
    text: (text) => put('putText', module.constant('text', `${module.use('encodeText')}(${literal(text)})`)),
    print(value, escaper) {
      const fused = escaper && FUSED[escaper]
      return fused ? put(fused, value) : put('putString', escaped(module, value, escaper))
    },
    checkpoint: 'if (o > out.mark) o = out.spill(o);',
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
    inner: ['string', 'async'],
    text: (text) => `out.write(${literal(text)});`,
    print: (value, escaper) => `out.write(${escaped(module, value, escaper)});`,
    run: (call) => `await ${call};`,
    checkpoint: 'if (out.isFull) await out.drain();',
    flush: 'await out.flush();',
    awaited,
    settled: awaited,
    whole: (value, temporary) => awaited(`r.waiter.throughout(${value})`, temporary),
    kept: (value) => `r.waiter.watch(${value})`,
    markup: (piece) => `${module.use('markupOfAsync')}(r, ${piece})`,
    parts: (result, context) => `(await ${module.use('partsOfAsync')}(r.waiter, ${result}, ${context}))`,
  }
}

export function formNamed(name: FormName, module: Module): Form {
  return { string: stringForm, bytes: byteForm, async: asyncForm }[name](module)
}
