import { Fault, quote } from '../../errors/errors.js'
import type { TemplateLoader } from '../options.js'

/** What the option `loader` gave for a name. */
export interface Loaded {
  readonly text: string
  /** Differs whenever the template is to be compiled again. */
  readonly stamp: string
}

/** Nothing if the loader has no such template. A loader that fails is an error, or a file of that name would be taken. */
export function askLoader(loader: TemplateLoader, name: string): Loaded | undefined {
  const fault = (reason: string, options?: ErrorOptions) =>
    new Fault('unreadable', `cannot load ${quote(name)}: the loader ${reason}`, options)
  let answer: ReturnType<TemplateLoader>
  try {
    answer = loader(name)
  } catch (cause) {
    throw fault('threw an error', { cause })
  }
  if (answer === undefined || answer === null) return undefined
  if (typeof (answer as Partial<PromiseLike<unknown>>).then === 'function') {
    // Nothing else will wait for it, and a rejection would end the process.
    Promise.resolve(answer).catch(() => {})
    throw fault('gave a promise, and must answer at once; fetch the templates beforehand')
  }
  const { source, version } = answer
  if (typeof source !== 'string') throw fault('must give { source, version } with a string as the source, or undefined')
  // A Date's own text leaves out the milliseconds, and most other objects have the same text.
  const stamp = typeof version === 'object' ? JSON.stringify(version) : String(version)
  return { text: source, stamp: version === undefined || version === null ? source : stamp }
}
