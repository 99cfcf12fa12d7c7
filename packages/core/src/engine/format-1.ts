import { link } from '../compiler/linking/link.js'
import { bodiesIn, type Steps } from '../compiler/linking/steps.js'
import { partsOf, usageOf } from '../compiler/linking/usage.js'
import type { Syntax } from '../compiler/syntax/spelling.js'
import { TemplateError } from '../errors/errors.js'
import type { Source } from '../errors/source.js'
import { ModuleSources, type Recipe } from './recompile.js'

/*
 * Format 1 stores only a part of its recipe. The rest is worked out from its programs. Each `create` builds constants
 * and returns the function that renders, which is never called.
 */

type Create = (runtime: object, links: object) => unknown

export interface Format1 {
  readonly extension: string
  readonly syntax: Syntax
  readonly templates: readonly (Source & {
    readonly autoescape: boolean
    readonly blocks: readonly string[]
    readonly variants: Readonly<Record<string, number>>
  })[]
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
    extension: module.extension,
    syntax: module.syntax,
    trimBlocks: false,
    // The sources have passed the command's limits, whatever those were.
    nesting: Infinity,
    includeDepth: Infinity,
    // Any other action may be needed without being called, as one outside a child's blocks is.
    actions: new Map([...available].filter(([name]) => called.has(name) || !BUILT_IN_TAG.test(name))),
  }
  return { ...untrimmed, trimBlocks: wasTrimmed(module, untrimmed) }
}

/** Links each page and block both ways, and sees which gives the text that was compiled. */
function wasTrimmed({ templates, programs }: Format1, recipe: Recipe): boolean {
  const readings = [false, true].map((trimBlocks) => new ModuleSources(templates, { ...recipe, trimBlocks }))
  let [byTexts, byLineEnds] = [0, 0]

  for (const template of templates) {
    for (const block of [undefined, ...template.blocks]) {
      const key = `${template.autoescape ? '' : ' raw'}${block === undefined ? '' : ` block ${block}`}`
      const [bytes, waiting] = ['bytes', 'async'].map((form) => programs[template.variants[form + key] as number])
      const [kept, trimmed] = readings.map((sources) => linkedTexts(sources, template, block))
      if (!bytes || !waiting || !kept || !trimmed) continue

      const { texts } = constantsOf(bytes.create)
      const [ifKept, ifTrimmed] = [differences(kept, texts), differences(trimmed, texts)]
      if ((ifKept === 0) !== (ifTrimmed === 0)) return ifTrimmed === 0
      byTexts += ifKept - ifTrimmed
      // Equal texts share a constant, so a loop around a bare print has the same ones both ways.
      const written = lineEndsWritten(waiting.create)
      byLineEnds += Math.abs(lineEnds(kept) - written) - Math.abs(lineEnds(trimmed) - written)
    }
  }
  return (byTexts || byLineEnds) > 0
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

/** Nothing if it needs an action that the engine lacks. Rendering it will say so. */
function linkedTexts(sources: ModuleSources, source: Source, block: string | undefined): string[] | undefined {
  try {
    const target = { autoescape: false, block, role: 'page', parents: [] } as const
    return textsIn(link(sources.parsed(source), target, sources, () => true).steps)
  } catch (error) {
    if (error instanceof TemplateError) return undefined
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

/** How many texts are in one list alone. Quotes do not count, since escaping adds them to attributes. */
function differences(some: readonly string[], others: readonly string[]): number {
  const distinct = (texts: readonly string[]) =>
    new Set(texts.map((text) => text.replace(/"|&quot;/g, '')).filter(Boolean))
  const [a, b] = [distinct(some), distinct(others)]
  return 2 * new Set([...a, ...b]).size - a.size - b.size
}

function lineEnds(texts: readonly string[]): number {
  return texts.join('').split('\n').length - 1
}

function lineEndsWritten(create: Create): number {
  const unescaped = (text = '') => text.replace(/\\(.)/gs, (_, character) => (character === 'n' ? '\n' : ''))
  return lineEnds([...String(create).matchAll(WRITTEN_TEXT)].map(([, , text]) => unescaped(text)))
}
