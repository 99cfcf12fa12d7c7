import { Fault, quote } from '../../errors/errors.js'

/** Gives a template's source, or nothing if it has no such template. A new `version` recompiles what uses it. */
export type TemplateLoader = (
  name: string,
) => { readonly source: string; readonly version?: string | number | bigint | Date | undefined } | null | undefined

/** What the option `loader` gave for a name. */
interface Loaded {
  readonly text: string
  /** Differs whenever the template is to be compiled again. */
  readonly stamp: string
}

/** Gives nothing if the loader has no such template. A failure throws, so that no file of that name is used in its place. */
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
