import type { AnyNode } from 'acorn'
import {
  constant,
  type PageLanguage,
  type Site,
  type Source,
  STRANA_PRINTS,
  type Step,
  type Steps,
  TemplateError,
} from '#internal'
import { flowOf } from './flow.js'
import { stringOf } from './nodes.js'
import { isSameFile, type Paste } from './script.js'
import { type PrintedInclude, View, type ViewSettings, type Write } from './view.js'

/** How a file reaches others while it is compiled. */
export interface Files {
  /** The file that `include(name)` gives, or nothing if it must be looked up while rendering. */
  link(name: string, from: Source): Source | undefined
  readonly paste: Paste
}

/** One use of a file in a page. The same file may be escaped for another place at each. */
export interface Instance {
  readonly view: View
  /** The steps of each of the view's routines. */
  readonly routines: Steps[]
  /** The sites of the steps that call those. */
  readonly routineCalls: Site[]
  /** By the call that stands for each write. */
  readonly writes: Map<AnyNode, LinkedWrite>
}

export interface LinkedWrite extends Write {
  /** Its identity ties the write to its steps. */
  readonly site: Site
  readonly include: PrintedInclude | undefined
  /** The file that is linked in for `include`. */
  readonly linked: Instance | undefined
}

export interface LinkedPage {
  readonly steps: Steps
  /** The page is first, and each file comes before those that it includes. */
  readonly instances: readonly Instance[]
}

/** Includes can multiply, so past this much source the rest are looked up while rendering. */
const MOST_LINKED_TEXT = 1_000_000
/** A file counts as at least this long. */
const LEAST_TEXT_PER_FILE = 4000
const DEEPEST_LINKED = 32

/** A page's steps, with those of the files that it includes by a literal name in their places. */
export function link(source: Source, settings: ViewSettings, files: Files): LinkedPage {
  const linker = new Linker(files)
  const { steps } = linker.instance(new View(source, settings, files.paste), undefined, [])
  return { steps, instances: linker.instances }
}

class Linker {
  readonly instances: Instance[] = []
  readonly #files: Files
  readonly #views: View[] = []
  #room = MOST_LINKED_TEXT

  constructor(files: Files) {
    this.#files = files
  }

  instance(view: View, via: Site | undefined, outer: readonly Source[]): { instance: Instance; steps: Steps } {
    const instance: Instance = { view, routines: [], routineCalls: [], writes: new Map() }
    this.instances.push(instance)
    const chain = [...outer, view.script.source]
    const siteOf = (node: AnyNode) => {
      const site = view.script.siteOf(node)
      return { span: site.span, via: site.via ?? via }
    }
    const leaves = {
      write: (write: Write) => [this.#write(instance, write, siteOf(write.call.arguments[0] ?? write.call), chain)],
      routineCall(call: AnyNode) {
        const site = siteOf(call)
        instance.routineCalls.push(site)
        return [calling(site)]
      },
    }
    const steps = flowOf(view, view.script.program, leaves)
    for (const routine of view.routines) instance.routines.push(flowOf(view, routine, leaves))
    return { instance, steps }
  }

  #write({ view, writes }: Instance, write: Write, site: Site, chain: readonly Source[]): Step {
    const { kind, text } = write.piece
    const include = view.printedInclude(write)
    const included = include && this.#included(view, include, chain)
    const linked = included && this.instance(included, site, chain)
    writes.set(write.call, { ...write, site, include, linked: linked?.instance })
    if (linked) return { kind: 'scope', bindings: [], body: linked.steps, file: undefined, site }
    if (include) return calling(site)
    if (kind === 'text') return { kind, text, site }
    const autoescape = kind === 'escaped' && !view.settings.hasOwnEscape
    const value = constant(undefined, site.span)
    return { kind: 'print', value, rules: STRANA_PRINTS, autoescape, escaping: undefined, site }
  }

  /** A file that is missing or broken is no fault until a render reaches its include. */
  #included(from: View, { name, waits }: PrintedInclude, chain: readonly Source[]): View | undefined {
    const text = stringOf(name)
    if (text === undefined || this.#room < 0 || chain.length > DEEPEST_LINKED) return undefined
    const source = this.#files.link(text, from.script.source)
    if (!source || chain.some((outer) => isSameFile(outer, source))) return undefined
    this.#room -= Math.max(source.text.length, LEAST_TEXT_PER_FILE)
    const known = this.#views.find(({ script, settings }) => script.source === source && settings.async === waits)
    if (known) return known
    try {
      const view = new View(source, { ...from.settings, async: waits }, this.#files.paste)
      this.#views.push(view)
      return view
    } catch (error) {
      if (error instanceof TemplateError) return undefined
      throw error
    }
  }
}

/** The step for output that other code writes. */
function calling(site: Site): Step {
  const language: PageLanguage = 'html'
  const name = constant(undefined, site.span)
  return {
    kind: 'call',
    name,
    bindings: [],
    passed: undefined,
    sees: 'caller',
    mayBeMissing: false,
    autoescape: true,
    language,
    depth: 1,
    site,
  }
}
