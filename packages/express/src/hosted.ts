import path from 'node:path'
import type { Engine } from '#core'

/** The part of Express's `View` that a view engine sees as `this`. */
export interface View {
  readonly name: string
  readonly ext: string
  readonly root: string | string[]
}

/** The engine for a view, and the name to ask it for. */
interface Hosted {
  readonly engine: Engine
  readonly name: string
}

const derived = new WeakMap<Engine, Map<string, Engine>>()

/** Sub-apps inherit a view engine and have `views` of their own, so there is an engine for each set of folders. */
export function hostedEngine(base: Engine, root: string[], extension: string, production: boolean): Engine {
  const engines = derived.get(base) ?? new Map<string, Engine>()
  const key = JSON.stringify([production, extension, root])
  const engine = engines.get(key) ?? base.forHost({ root, extension: extension || undefined, production })
  derived.set(base, engines.set(key, engine))
  return engine
}

/** Gives a function that finds the engine and the name for the file that Express has looked up. */
export function hostedViews(base: Engine): (view: View, file: string, production: boolean) => Hosted {
  // With `view cache` on, Express keeps its views, and this saves building a key for each request.
  const ofCachedView = new WeakMap<View, Hosted & { readonly file: string }>()

  return (view, file, production) => {
    const known = production ? ofCachedView.get(view) : undefined
    if (known?.file === file) return known
    // As with every Express engine, a page that is named by absolute path may lie outside `views`.
    const root = [view.root ?? [], path.isAbsolute(view.name) ? path.dirname(file) : []].flat()
    const hosted = { engine: hostedEngine(base, root, view.ext, production), name: nameOf(view, file), file }
    if (production) ofCachedView.set(view, hosted)
    return hosted
  }
}

/**
 * Express passes over a folder that it may not read, and finds the file in the next. Given the name and not that
 * path, Strana looks through the folders again, and stops there.
 */
function nameOf({ name, root }: View, file: string): string {
  if (!Array.isArray(root) || path.isAbsolute(name) || path.normalize(name).startsWith('..')) return file
  const folder = root.find((one) => file.startsWith(path.resolve(one, name)))
  return folder === undefined ? file : path.relative(folder, file)
}

export function isView(value: unknown): value is View {
  return typeof value === 'object' && value !== null && 'root' in value && 'ext' in value && 'name' in value
}
