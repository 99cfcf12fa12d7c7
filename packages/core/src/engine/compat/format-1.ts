import { escapeByPlace } from '../../compiler/escaping/escape.js'
import { link } from '../../compiler/linking/link.js'
import { bodiesIn, type Steps } from '../../compiler/linking/steps.js'
import { partsOf, usageOf } from '../../compiler/linking/usage.js'
import type { Syntax } from '../../compiler/syntax/spelling.js'
import { TemplateError } from '../../errors/errors.js'
import type { Source } from '../../errors/source.js'
import { BY_PLACE } from '../../runtime/escape/policy.js'
import type { Recipe } from '../precompiled.js'
import { ModuleSources } from './module-sources.js'

/*
 * Format 1 stores only a part of its recipe. The rest is worked out from its programs. Each `create` builds constants
 * and returns the function that renders, which is never called.
 */

type Create = (runtime: object, links: object) => unknown

interface Template extends Source {
  readonly autoescape: boolean
  readonly blocks: readonly string[]
  readonly variants: Readonly<Record<string, number>>
}

export interface Format1 {
  readonly extension: string
  readonly syntax: Syntax
  readonly templates: readonly Template[]
  readonly programs: readonly ({ readonly create: Create } | null)[]
}

/** The tags that meant something in format 1 without any library. */
const BUILT_IN_TAG =
  /^(?:end)?(?:autoescape|block|break|comment|component|continue|cycle|do|elif|else|empty|extends|firstof|flush|for|if|include|set|slot|verbatim|with)$/

/** Text as the async form writes it, in any quotes that a minifier may choose. */
const WRITTEN_TEXT = /\.write\((["'`])((?:\\.|(?!\1)[^\\])*)\1\)/gs

export function recipeOfFormat1(module: Format1, available: Recipe['actions']): Recipe {
  const called = new Set(module.programs.flatMap((program) => (program ? constantsOf(program.create).actions : [])))
  const untrimmed: Recipe = {
    ...BY_PLACE,
    extension: module.extension,
    syntax: module.syntax,
    njkSyntax: module.syntax,
    trimBlocks: false,
    lstripBlocks: false,
    // The sources have passed the command's limits, whatever those were.
    nesting: Infinity,
    includeDepth: Infinity,
    // Any other action may be needed without being called, as one outside a child's blocks is.
    actions: new Map([...available].filter(([name]) => called.has(name) || !BUILT_IN_TAG.test(name))),
  }
  return { ...untrimmed, trimBlocks: wasTrimmed(module, untrimmed) }
}

/**
 * Whether the module was compiled with `trimBlocks`. Each page and block is linked with and without it, and compared with
 * its stored program in two ways. The text constants survive any minifier, but equal texts share one constant, so some
 * pages have the same set either way. The amount of white space that the code writes tells those apart.
 */
function wasTrimmed({ templates, programs }: Format1, recipe: Recipe): boolean {
  const reading = (trimBlocks: boolean) => ({
    sources: new ModuleSources(templates, { ...recipe, trimBlocks }),
    wrongTexts: 0,
    wrongSpace: 0,
  })
  const [kept, trimmed] = [reading(false), reading(true)]

  for (const template of templates) {
    for (const block of [undefined, ...template.blocks]) {
      const key = `${template.autoescape ? '' : ' raw'}${block === undefined ? '' : ` block ${block}`}`
      const [bytes, waiting] = ['bytes', 'async'].map((form) => programs[template.variants[form + key] as number])
      if (!bytes || !waiting) continue
      for (const one of [kept, trimmed]) {
        const texts = linkedTexts(one.sources, template, block)
        one.wrongTexts += differences(texts, constantsOf(bytes.create).texts)
        one.wrongSpace += Math.abs(spaceIn(texts) - spaceWritten(waiting.create))
      }
    }
    if (kept.wrongTexts + kept.wrongSpace === 0 && trimmed.wrongTexts > 0) return false
    if (trimmed.wrongTexts + trimmed.wrongSpace === 0 && kept.wrongTexts > 0) return true
  }
  if ((kept.wrongSpace === 0) !== (trimmed.wrongSpace === 0)) return trimmed.wrongSpace === 0
  return (kept.wrongTexts - trimmed.wrongTexts || kept.wrongSpace - trimmed.wrongSpace) > 0
}

function constantsOf(create: Create): { texts: string[]; actions: string[] } {
  const [texts, actions]: [string[], string[]] = [[], []]
  const ignore = () => {}
  const keep = (text: string) => texts.push(text)
  create(
    { shortText: keep, longText: keep },
    { action: (name: string) => actions.push(name), modifiers: () => new Map(), include: ignore, parent: ignore },
  )
  return { texts, actions }
}

/** The pieces of text in a page or block. None if it has a fault, such as an unknown action, which a render will report. */
function linkedTexts(sources: ModuleSources, template: Template, block: string | undefined): string[] {
  try {
    const target = { autoescape: template.autoescape, block, role: 'page', parents: [] } as const
    const { steps, escapes } = link(sources.parsed(template), target, sources, () => true)
    // Escaping adds quotes to the text, and hands pieces of it to guards.
    return textsIn(escapes ? escapeByPlace(steps, 'html').steps : steps)
  } catch (error) {
    if (error instanceof TemplateError) return []
    throw error
  }
}

/** Format 1 wrote neighbouring text as one piece, unless code stood between. */
function textsIn(steps: Steps, texts = ['']): string[] {
  for (const step of steps) {
    if (step.kind === 'text') {
      texts[texts.length - 1] += step.text
      continue
    }
    const { values, bodies } = partsOf(step)
    const inline = step.kind === 'scope' || step.kind === 'slot' ? step.body : undefined
    for (const body of [...bodies, ...values.flatMap(bodiesIn)]) {
      if (body === inline) continue
      texts.push('')
      textsIn(body, texts)
    }
    if (!inline || values.length > 0 || usageOf(inline).needsContext) texts.push('')
    if (inline) textsIn(inline, texts)
  }
  return texts
}

/** How many texts are in only one of the lists. A text's first word is ignored, since today's guards may split it off. */
function differences(some: readonly string[], others: readonly string[]): number {
  const distinct = (texts: readonly string[]) => new Set(texts.map((text) => text.replace(/^\S+/, '')).filter(Boolean))
  const [a, b] = [distinct(some), distinct(others)]
  return 2 * new Set([...a, ...b]).size - a.size - b.size
}

function spaceIn(texts: readonly string[]): number {
  return texts.join('').replace(/[^ \t\r\n]+/g, '').length
}

function spaceWritten(create: Create): number {
  const unescaped = (text = '') => text.replace(/\\(.)/gs, (_, letter) => ('trn'.includes(letter) ? ' ' : ''))
  return spaceIn([...String(create).matchAll(WRITTEN_TEXT)].map(([, , text]) => unescaped(text)))
}
