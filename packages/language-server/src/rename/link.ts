import { analyse, dialectOf, type ParsedFile, quote, type Span, statementsIn, visibleAt } from '#internal'
import { ancestorsIn } from '../features/names.js'
import { pairsIn } from '../text/pairs.js'
import { findWord } from '../text/words.js'
import { MacroLinker } from './macros.js'
import { Mentions } from './mentions.js'
import { outside } from './origins.js'
import type { Templates } from './templates.js'
import { linkVariables } from './variables.js'

/** Every mention of a name as a variable, a macro, a prop or a block. */
export function mentionsOf(templates: Templates, name: string): Mentions {
  const mentions = new Mentions(name)
  linkVariables(templates, mentions)
  new MacroLinker(templates, mentions).link()
  const mentioning = [...templates.files.values()].filter(({ source }) => source.text.includes(name))
  const reader = templates.code.lookingUp(name)
  for (const file of mentioning) {
    linkBlocks(templates, file, mentions)
    linkEndTags(templates, file, mentions)
    const top = reader === undefined ? undefined : analyse(file.body).top.bindings.get(name)
    if (top) mentions.link(top.definitions[0].span, outside(`${reader} reads ${quote(name)} by its name`))
  }
  linkUnknownParents(templates, mentioning, mentions)
  return mentions
}

function blocksNamed(name: string, { body }: ParsedFile): Span[] {
  return statementsIn(body, 'block').flatMap((block) => (block.name === name ? block.nameSpan : []))
}

function linkBlocks(templates: Templates, file: ParsedFile, mentions: Mentions): void {
  const { name } = mentions
  for (const span of blocksNamed(name, file)) {
    const inherited = ancestorsIn(templates, file).flatMap((ancestor) => blocksNamed(name, ancestor))
    mentions.link(span, ...inherited)
    mentions.add(span, { isDeclaration: inherited.length === 0 })
    const renderer = templates.code.renderingBlock(name)
    if (renderer !== undefined)
      mentions.link(span, outside(`${renderer} may render the block ${quote(name)} by its name`))
  }
}

/** The end tag of a block or a macro may repeat its name. */
function linkEndTags({ catalog }: Templates, { source, body }: ParsedFile, mentions: Mentions): void {
  const named = statementsIn(body, 'block', 'macro').filter(({ name }) => name === mentions.name)
  const dialect = dialectOf(source.name, catalog.parseSettings)
  const pairs = named.length > 0 ? pairsIn(source.text, dialect) : []
  for (const { kind, span, nameSpan } of named) {
    const closer = pairs.find(({ opener }) => opener.start === span.start)?.closer
    if (!closer) continue
    const start = source.text.indexOf(kind, closer.start) + kind.length
    for (const label of findWord(mentions.name, source.text, { start, end: closer.end }))
      mentions.link(nameSpan, { source, ...label })
  }
}

/** Where a parent's name is computed, any file with blocks may be that parent, and share the name with the child. */
function linkUnknownParents(templates: Templates, mentioning: readonly ParsedFile[], mentions: Mentions): void {
  const parents = mentioning.filter(({ body }) => statementsIn(body, 'block').length > 0)
  for (const child of templates.withUnknownAncestor) {
    const reason = outside(`${quote(child.source.name)} computes the name of its parent`)
    const family = [child, ...ancestorsIn(templates, child)]
    const own = family.flatMap((file) => sharedBy(file, mentions.name))
    if (own.length === 0) continue
    for (const span of [...own, ...parents.flatMap((file) => sharedBy(file, mentions.name))])
      mentions.link(span, reason)
  }
}

/** The mentions through which a file meets its parent or its child. */
function sharedBy(file: ParsedFile, name: string): Span[] {
  const analysis = analyse(file.body)
  const atBlocks = statementsIn(analysis.body, 'block').flatMap((block) => visibleAt(analysis.pointOf(block)))
  const bindings = [...analysis.top.bindings.values(), ...atBlocks].filter((binding) => binding.name === name)
  const free = analysis.reads.filter(({ variable, binding }) => variable.name === name && !binding)
  return [
    ...blocksNamed(name, file),
    ...bindings.map(({ definitions }) => definitions[0].span),
    ...free.map(({ variable }) => variable.span),
  ]
}
