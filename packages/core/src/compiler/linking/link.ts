import { startOf } from '../../errors/errors.js'
import { noSuchBlock } from '../../errors/suggest.js'
import { type Fragment, isolate, pruneFor } from './fragment.js'
import { type Family, type Files, type ParsedFile, resolveFamily } from './inheritance.js'
import { Inliner, type Setting } from './inliner.js'
import type { Outlets } from './outlets.js'
import { silence } from './silence.js'
import type { Step, Steps } from './steps.js'

/** Which of a template's uses to link. */
export interface LinkTarget {
  readonly autoescape: boolean
  /** Render only this block. */
  readonly block: string | undefined
  readonly isLayout: boolean
  /** The parents that its computed `extends` tags have picked. */
  readonly parents: readonly ParsedFile[]
}

export interface Linked {
  readonly steps: Steps
  readonly inherits: boolean
  readonly inlined: number
  /** Whether escaping is on anywhere in it. */
  readonly escapes: boolean
}

export function link(
  file: ParsedFile,
  target: LinkTarget,
  files: Files,
  isBuiltIn: (modifier: string) => boolean,
): Linked {
  const family = resolveFamily(file, undefined, files, target.parents)
  const inliner = new Inliner(files, isBuiltIn)
  const outlets = target.isLayout ? layoutOutlets() : undefined
  const setting: Setting = { via: undefined, autoescape: target.autoescape, files: [file.source.name], outlets }

  let steps: Steps
  if (family.undecided) {
    const choice: Steps = [{ kind: 'extend', ...family.undecided }]
    steps = [...pruneFor(choice, inliner.steps(silence(family.body), setting)), ...choice]
  } else if (target.block !== undefined) {
    const fragment = findFragment(family, target.block, file)
    const block = inliner.steps([fragment.block], setting)
    steps = [...pruneFor(block, inliner.steps(fragment.before, setting)), ...block]
  } else steps = inliner.steps(family.body, setting)
  if (outlets?.content.readAsValue) steps = [pageAsVariable(file), ...steps]
  return { steps, inherits: family.inherits, inlined: inliner.inlined, escapes: target.autoescape || inliner.escapes }
}

function findFragment(family: Family, name: string, file: ParsedFile): Fragment {
  const definition = family.blocks.get(name)
  if (!definition) throw noSuchBlock(file.source.name, name, family.blocks.keys())
  // A block that the whole page never shows can still be asked for.
  return isolate(family.body, name) ?? { before: silence(family.body), block: definition() }
}

function layoutOutlets(): Outlets {
  const content: Outlets['content'] = {
    has: () => true,
    fill(_, print) {
      // Outside HTML text, the escaping stage turns this step back into a print of the variable.
      content.readAsValue = true
      return [{ ...print, kind: 'page' }]
    },
    readAsValue: false,
  }
  return { names: ['body'], content }
}

function pageAsVariable({ source }: ParsedFile): Step {
  const site = startOf(source)
  const { span } = site
  const page: Step = {
    kind: 'page',
    value: { kind: 'variable', name: 'body', span },
    autoescape: false,
    site,
  }
  return { kind: 'set', name: 'body', value: { kind: 'deferred', body: [page] }, local: true, site }
}
