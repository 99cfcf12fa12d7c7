import { Fault, quote } from '../errors/errors.js'
import { didYouMean } from '../errors/suggest.js'
import { isPromise } from '../realms.js'
import type { Context } from './context.js'
import { Macro } from './macros.js'
import type { Output } from './output/output.js'
import type { CompiledTemplate, Render, Resolver } from './render.js'
import { MISSING } from './values/lookup.js'

type Exports = Record<string, unknown>
type Known = Map<CompiledTemplate, object> | undefined

/** Runs a file for what it exports. One that has only macros, and sees none of its caller's variables, runs once in a render. */
export function exportsOf(
  render: Render,
  resolve: Resolver,
  name: unknown,
  sees: Context | 'request' | 'globals',
  output: Output,
  depth: number,
  levels: number,
): unknown {
  const compiled = render.resolve(resolve, name)
  const known = typeof sees === 'string' ? render.imported(sees) : undefined
  const kept = known?.get(compiled)
  if (kept) return kept
  render.descend(depth, depth + levels, 1, 'imports')
  const context = sees === 'request' ? render.root : sees === 'globals' ? render.globals : sees
  const exports = compiled.run(render, context, output, depth + levels)
  return isPromise(exports) ? keepLater(exports, compiled, known) : keep(exports, compiled, known)
}

function keep(exports: unknown, compiled: CompiledTemplate, known: Known): unknown {
  if (known && Object.values(exports as Exports).every((value) => value instanceof Macro))
    known.set(compiled, exports as Exports)
  return exports
}

/** Apart, since a closure in `exportsOf` would be paid for by every import. */
function keepLater(exports: Promise<unknown>, compiled: CompiledTemplate, known: Known): Promise<unknown> {
  return exports.then((settled) => keep(settled, compiled, known))
}

export function exported(exports: Exports, name: string): unknown {
  if (Object.hasOwn(exports, name)) return exports[name]
  throw new Fault('no-such-variable', `that file has no macro ${quote(name)}${didYouMean(name, Object.keys(exports))}`)
}

/** A variable whose `set` did not run is not exported. */
export function withoutMissing(exports: Exports): Exports {
  for (const name of Object.keys(exports)) if (exports[name] === MISSING) delete exports[name]
  return exports
}
