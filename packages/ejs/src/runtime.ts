import {
  type Goal,
  isPlainObject,
  isSlot,
  NO_TEXT,
  Output,
  own,
  type PageLanguage,
  putRaw,
  type Render,
  ready,
  type Source,
} from '#internal'
import { asWritten, inAuthorsWords, isGenerated } from './generated-names.js'

/** An include that is looked up while rendering. */
export interface Inclusion {
  readonly from: Source
  /** What it is printed in. Nothing where it is used as a value. */
  readonly language: PageLanguage | undefined
  /** Whether it is compiled to wait, and gives a promise. */
  readonly waits: boolean
}

/** What a file runs under: EJS's API, or an engine. */
export interface Host {
  /** The file's `this`. */
  readonly context: unknown
  readonly escape: (value: unknown) => unknown
  include(render: Render, name: unknown, data: object, depth: number, inclusion: Inclusion): unknown
}

/** A file's function. It gives back `out` unless the file returns something of its own, which replaces its text. */
export type FileFunction = (
  render: Render,
  host: Host,
  data: object,
  out: Output,
  depth: number,
  words?: unknown,
) => unknown

/** Runs a file into an output of its own, and gives its text. */
export function rendered(run: FileFunction, goal: Goal, ...[render, host, data, depth, words]: Arguments): unknown {
  const out = new Output(goal, render.settings.limits.outputBytes)
  try {
    const result = run.call(host.context, render, host, data, out, depth, words)
    return result === out ? out.takeString() : result
  } finally {
    out.close()
  }
}

export async function renderedAsync(run: FileFunction, goal: Goal, ...[render, host, data, depth, words]: Arguments) {
  const out = new Output(goal, render.settings.limits.outputBytes)
  try {
    const result = await run.call(host.context, render, host, data, out, depth, words)
    return result === out ? out.takeString() : result
  } finally {
    out.close()
  }
}

type Arguments = [render: Render, host: Host, data: object, depth: number, words?: unknown]

/** For `<%= %>`. A value that the core prints as `String` does stays what it is, since a script may get it as JSON. */
function printed(value: unknown): unknown {
  if (typeof value === 'string' || typeof value === 'number') return value
  return (Array.isArray(value) ? value.every(isData) : isRecord(value)) ? value : String(shown(value))
}

function isData(value: unknown): boolean {
  return value === null || isRecord(value) || /^(?:string|number|boolean)$/.test(typeof value)
}

function isRecord(value: unknown): boolean {
  return isPlainObject(value) && !('then' in value)
}

/** For `<%- %>`, which joins its value to the page with `+`, and so prefers `valueOf`. */
export function raw(value: unknown): string {
  // biome-ignore lint/style/useTemplate: a template literal would prefer toString
  return typeof value === 'string' ? value : '' + shown(value)
}

/** A template that includes this file may hand it a slot, which is a function that renders. */
function shown(value: unknown): unknown {
  return typeof value === 'function' && isSlot(value) ? ready(value()) : (value ?? '')
}

export function append(out: Output, value: unknown): void {
  putRaw(out, NO_TEXT, raw(value))
}

/** The data of an included file. With spreads it would take ten times as long, since V8 is slow to add to such a copy. */
export function merged(data: object, more: object | undefined): object {
  return Object.assign({}, data, more)
}

/** What `with` is given in a file that needs it. It must not hide the variables of generated code. */
function scope(value: unknown): object {
  if (value === undefined || value === null) throw new TypeError('Cannot convert undefined or null to object')
  const object = Object(value)
  const keyOf = (key: string | symbol) => (typeof key === 'string' ? asWritten(key) : key)
  return new Proxy(
    {},
    {
      has: (_, key) => typeof key === 'string' && !isGenerated(key) && asWritten(key) in object,
      get: (_, key) => object[keyOf(key)],
      set: (_, key, given) => Reflect.set(object, keyOf(key), given),
      deleteProperty: (_, key) => Reflect.deleteProperty(object, keyOf(key)),
    },
  )
}

/** Takes the generator's names out of an error's message. */
export function restoreNames(thrown: unknown): void {
  const { message } = Object(thrown)
  if (typeof message === 'string' && inAuthorsWords(message) !== message)
    Reflect.set(thrown as object, 'message', inAuthorsWords(message))
}

/** What generated code calls as `$ejs`, beside the core's helpers. */
export const ejsHelpers = {
  global: globalThis,
  rendered,
  renderedAsync,
  printed,
  raw,
  append,
  merged,
  scope,
  restoreNames,
  own,
  /** Reading and assigning `__output`. */
  readOutput(out: Output): string {
    const text = out.takeString()
    append(out, text)
    return text
  },
  replaceOutput(out: Output, text: unknown): void {
    out.takeString()
    append(out, text)
  },
}
