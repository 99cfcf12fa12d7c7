import { startOf } from '../../errors/errors.js'
import { noSuchBlock } from '../../errors/suggest.js'
import type { Files } from '../analysis/ancestors.js'
import { declarationsOf } from '../analysis/declarations.js'
import { type Body, type ParsedFile, variable } from '../syntax/ast.js'
import type { LinkContext } from './context.js'
import { type Fragment, isolate, pruneFor } from './fragment.js'
import { type Family, resolveFamily } from './inheritance.js'
import { Inliner } from './inliner.js'
import { NO_NAMES } from './known-macros.js'
import type { Outlets } from './outlets.js'
import { declaredIn, restIn } from './passing.js'
import { silence } from './silence.js'
import { localStep, type Step, type Steps } from './steps.js'

/** A template is rendered as a page, as the layout around one, or for the macros that it exports. */
export type Role = 'page' | 'layout' | 'import'

/** Which of a template's uses to link. */
interface LinkTarget {
  readonly autoescape: boolean
  /** Render only this block. */
  readonly block: string | undefined
  readonly role: Role
  /** The parents that its computed `extends` tags have picked. */
  readonly parents: readonly ParsedFile[]
}

interface Linked {
  readonly steps: Steps
  readonly inherits: boolean
  /** How many files were copied in. */
  readonly inlined: number
  /** Whether escaping is on anywhere in it. */
  readonly escapes: boolean
  /** Whether it uses `attrs`, so that a tag may get an attribute twice. */
  readonly writesAttributes: boolean
}

export function link(
  file: ParsedFile,
  target: LinkTarget,
  files: Files,
  isBuiltIn: (modifier: string) => boolean,
): Linked {
  const inliner = new Inliner(files, isBuiltIn)
  const outlets = target.role === 'layout' ? layoutOutlets() : undefined
  const family = target.role === 'import' ? undefined : resolveFamily(file, undefined, files, target.parents)
  const top: LinkContext = {
    via: undefined,
    autoescape: target.autoescape,
    files: [file.source.name],
    outlets,
    macros: NO_NAMES,
    rest: undefined,
  }
  const context = inliner.entering((family ?? file).body, top)
  const withWhatItNeeds = (wanted: Steps, before: Body) => [
    ...pruneFor(wanted, inliner.steps(before, context)),
    ...wanted,
  ]

  let steps: Steps
  if (!family) {
    const names = [...declarationsOf(file).exports]
    steps = withWhatItNeeds([{ kind: 'export', names, site: startOf(file.source) }], silence(file.body))
  } else if (family.undecided) {
    steps = withWhatItNeeds([{ kind: 'extend', ...family.undecided }], silence(family.body))
  } else if (target.block !== undefined) {
    const { block, before } = findFragment(family, target.block, file)
    steps = withWhatItNeeds(inliner.steps([block], context), before)
  } else steps = inliner.steps(family.body, context)
  if (family && !family.undecided) steps = [...restOfCall(family, file), ...steps]
  if (outlets?.content.readAsValue) steps = [pageAsVariable(file), ...steps]
  const inherits = family?.inherits ?? false
  const { embedder, writesAttributes } = inliner
  return { steps, inherits, inlined: embedder.inlined, escapes: target.autoescape || inliner.escapes, writesAttributes }
}

/** Makes `...rest` in a file that is compiled on its own. */
function restOfCall({ props }: Family, { source }: ParsedFile): Steps {
  const rest = restIn(props)
  if (!rest) return []
  const value = { kind: 'undeclared', declared: declaredIn(props), span: rest.nameSpan } as const
  return [localStep(rest.name, value, startOf(source))]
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
      // Outside HTML text, the escaping phase turns this step back into a print of the variable.
      content.readAsValue = true
      return [{ ...print, kind: 'page' }]
    },
    readAsValue: false,
  }
  return { names: ['body'], content }
}

/** Defines a layout's `body` as a variable. */
function pageAsVariable({ source }: ParsedFile): Step {
  const site = startOf(source)
  const page: Step = { kind: 'page', value: variable('body', site.span), autoescape: false, site }
  return localStep('body', { kind: 'lazy', parameters: [], isOnlyTested: false, body: [page] }, site)
}
