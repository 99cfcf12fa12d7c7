// A file, a macro, a block or a slot is written in one place and shown in another, which may be a script or a `<pre>`.
// Each is known here by its bare name, so two of one name count as one.
import {
  type Expression,
  expressionsOf,
  literalText,
  operandsOf,
  type Statement,
  statementsIn,
  templatesNamedBy,
  textOf,
  walk,
} from '#internal'
import type { Outline } from './outline.js'
import type { Tag, Template } from './template.js'

/** A tag that shows a body. */
export interface Use {
  readonly body: string
  /** Whether the body's text is used there as it is written, and not as HTML text. */
  readonly isExact: boolean
  /** The bodies that the tag is in. */
  readonly within: readonly string[]
}

export interface Uses {
  readonly uses: readonly Use[]
  /** Whether the file is surely HTML. */
  readonly hasElements: boolean
}

const PASSING_MODIFIERS = new Set(['default', 'safe', 'trim'])

export const fileBody = (name: string) => `file ${name.replace(/^.*[\\/]|\.(?:ptm|dtl|html?)$/g, '')}`
const slotBody = (slot: string, owner: string) => `slot "${slot}" of ${owner}`

/** The names of the bodies that each action opens. */
export function bodiesByTag(template: Template): Map<Tag, string[]> {
  const bodies = new Map<Tag, string[]>()
  const macroBody = macroNamer(template)
  walk(template.body, (statement) => {
    const [tag] = template.tagsIn(statement.span.start, statement.span.start + 1)
    if (!tag?.actionTags) return
    if (statement.kind === 'macro' || statement.kind === 'block')
      bodies.set(tag, [`${statement.kind} ${statement.name}`])
    if (statement.kind !== 'call' && statement.kind !== 'component') return
    const owners = statement.kind === 'call' ? [macroBody(statement.call.callee)] : filesOf(statement.name)
    const bodiesOf = (slot: string) => owners.map((owner) => slotBody(slot, owner))
    bodies.set(tag, bodiesOf(''))
    // An inner component is visited later, and then names its own slots.
    for (const inner of template.tagsIn(tag.span.end, tag.actionTags.at(-1)?.span.start ?? 0)) {
      const label =
        inner.name === 'slot' && !inner.isEnd ? /slot\s*["']?\s*([^\s"'(]+)/.exec(textOf(inner.content)) : null
      if (label?.[1]) bodies.set(inner, bodiesOf(label[1]))
    }
  })
  return bodies
}

/** With no `outline`, nothing in the file is known to be HTML text. */
export function usesIn(template: Template, outline: Outline | undefined): Uses {
  const bodies = bodiesByTag(template)
  const inText = tagsInText(outline)
  const file = fileBody(template.source.name)
  const hasParent = template.tags.some(({ name }) => name === 'extends')
  const macroBody = macroNamer(template)

  const parents = new Map(statementsIn(template.body, 'block').map(({ superName, name }) => [superName, name]))

  const places = new Map<number, { isInText: boolean; within: string[] }>()
  const open: Tag[] = []
  for (const tag of template.tags) {
    if (tag.isEnd) open.pop()
    places.set(tag.span.start, {
      isInText: inText.has(tag),
      within: [file, ...open.flatMap((one) => bodies.get(one) ?? [])],
    })
    if (tag === tag.actionTags?.[0]) open.push(tag)
  }

  const uses: Use[] = []
  walk(template.body, (statement) => {
    const { isInText, within } = places.get(statement.span.start) ?? { isInText: false, within: [file] }
    const add = (body: string, isShown = true) => uses.push({ body, isExact: !isInText || !isShown, within })
    if (statement.kind === 'include' || statement.kind === 'component' || statement.kind === 'extends')
      for (const body of filesOf(statement.name)) add(body)
    if (statement.kind === 'block' && !(hasParent && within.length === 1)) add(`block ${statement.name}`)

    const shown = new Set(shownBy(statement))
    const owner = within.find((body) => body.startsWith('macro ')) ?? file
    const visit = (value: Expression): void => {
      const slot = slotReadBy(value.kind === 'call' ? value.callee : value)
      if (slot !== undefined && (shown.has(value) || statement.kind !== 'if'))
        add(slotBody(slot, owner), shown.has(value))
      else if (value.kind === 'call') add(macroBody(value.callee), shown.has(value))
      else if (value.kind === 'variable' && parents.has(value.name))
        add(`block ${parents.get(value.name)}`, shown.has(value))
      const isTest = (operand: Expression) => value.kind === 'choice' && operand === value.test
      if (slot === undefined) for (const operand of operandsOf(value)) if (!isTest(operand)) visit(operand)
    }
    for (const value of expressionsOf(statement)) visit(value)
  })
  return { uses, hasElements: outline?.pieces.some(({ kind }) => kind === 'start') ?? false }
}

/** Where the bodies of some files are shown. */
export interface Destinations {
  /** The bodies whose text is used as it is written, somewhere. */
  readonly exact: ReadonlySet<string>
  /** Those that some page shows as HTML text. */
  readonly html: ReadonlySet<string>
}

export function destinationsOf(files: readonly Uses[]): Destinations {
  const all = files.flatMap(({ uses }) => uses)
  const exact = new Set<string>()
  for (let size = -1; size < exact.size; ) {
    size = exact.size
    for (const { body, isExact, within } of all)
      if (isExact || within.some((outer) => exact.has(outer))) exact.add(body)
  }
  const html = files.flatMap(({ uses, hasElements }) => (hasElements ? uses.map(({ body }) => body) : []))
  return { exact, html: new Set(html) }
}

function tagsInText(outline: Outline | undefined): Set<Tag> {
  const tags = new Set<Tag>()
  const exact = new Map(outline?.exact)
  let endOfExact = -1
  for (const [index, piece] of outline?.pieces.entries() ?? []) {
    if (piece.kind === 'tag' && index > endOfExact) tags.add(piece.tag)
    endOfExact = Math.max(endOfExact, exact.get(index) ?? -1)
  }
  return tags
}

function filesOf(name: Expression): string[] {
  return templatesNamedBy(name).map((one) => fileBody(one.name))
}

function macroNamer({ body }: Template): (callee: Expression) => string {
  const imports = statementsIn(body, 'import').flatMap(({ targets }) => targets)
  return (callee) => {
    if (callee.kind !== 'variable') return `macro ${callee.kind === 'member' ? literalText(callee.key) : ''}`
    return `macro ${imports.find(({ name }) => name === callee.name)?.exported ?? callee.name}`
  }
}

function slotReadBy(value: Expression): string | undefined {
  if (value.kind === 'variable') return value.name === 'slot' ? '' : undefined
  const isNamed = value.kind === 'member' && value.owner.kind === 'variable' && value.owner.name === 'slots'
  return isNamed ? literalText(value.key) : undefined
}

/** The expressions whose values a statement writes as they are. */
function shownBy(statement: Statement): Expression[] {
  const arms = (value: Expression): Expression[] => {
    if (value.kind === 'choice') return [value.yes, value.no].flatMap(arms)
    if (value.kind === 'or' || value.kind === 'coalesce') return [value.left, value.right].flatMap(arms)
    return value.kind === 'modifier' && PASSING_MODIFIERS.has(value.name) ? arms(value.input) : [value]
  }
  return statement.kind === 'print' ? arms(statement.value) : statement.kind === 'call' ? [statement.call] : []
}
