import type { NamedAttributes } from '../../runtime/escape/policy.js'
import { HTML_TEXT, isInTag, isText, type Place } from '../escaping/place.js'
import { stringsOf } from '../escaping/values.js'
import { isAttrs } from '../linking/passing.js'
import {
  type Assignment,
  type BodyNode,
  type Content,
  isContent,
  type Step,
  type StepOf,
  type Steps,
} from '../linking/steps.js'
import { type Expression, isSpeltOut } from '../syntax/ast.js'
import { operandsOf } from '../syntax/walk.js'
import { type ReaderState, TagReader } from './reader.js'
import type { Cells, Tag } from './tag.js'

/** Runs this whole phase on a macro, should the escaping phase copy it in. */
type MergeExpansion = (step: Step, place: Place) => Step

const NAMES_IN_LITERAL = /([^\s="']+)(?:=(?:"[^"]*"|'[^']*'|\S*))?/g

/**
 * Finds the start tags in a page. It gives a copy of the steps whose bodies stay empty until `fill`, so that their cells
 * can be rewritten in between. Where branches end in different places it follows the first, and a wrong guess is safe:
 * the escaping phase reads the result afresh.
 */
export class TagFinder {
  readonly tags = new Set<Tag>()
  readonly #named: NamedAttributes
  readonly #later: MergeExpansion
  readonly #bodies: { readonly steps: Step[]; readonly cells: Cells }[] = []
  /** The variables that may hold a result of `attrs`. */
  readonly #holders = new Set<string>()
  #start = HTML_TEXT

  constructor(named: NamedAttributes, later: MergeExpansion) {
    this.#named = named
    this.#later = later
  }

  page(steps: Steps, place: Place): Steps {
    if (place.isXml) this.#start = { ...HTML_TEXT, isXml: true }
    return this.#ownOutput(steps, place)
  }

  fill(): void {
    for (const { steps, cells } of this.#bodies) {
      for (const step of cells.flat()) {
        const last = steps.at(-1)
        if (last?.kind === 'text' && step.kind === 'text')
          steps[steps.length - 1] = { ...last, text: last.text + step.text }
        else steps.push(step)
      }
    }
  }

  /** A body that writes to an output of its own. */
  #ownOutput(steps: Steps, place = this.#start): Steps {
    return this.#region(steps, { place, tag: undefined, written: [] }).steps
  }

  #region(steps: Steps, start: ReaderState): { steps: Steps; end: ReaderState } {
    const region = {}
    const read = this.#body(steps, start, region)
    if (read.end.tag?.region === region) read.end.tag.leavesRegion = true
    return read
  }

  #body(steps: Steps, start: ReaderState, region: object): { steps: Steps; end: ReaderState } {
    const reader = new TagReader(start, region, this.#named, this.tags)
    for (const step of steps) this.#read(step, reader)
    reader.end()
    return { steps: this.#filledLater(reader.cells), end: reader.state }
  }

  #filledLater(cells: Cells): Steps {
    const steps: Step[] = []
    this.#bodies.push({ steps, cells })
    return steps
  }

  #read(step: Step, reader: TagReader): void {
    if (step.kind === 'text') {
      reader.text(step)
      return
    }
    reader.pause()
    const { place, tag } = reader.state
    if (step.kind === 'print' && tag && isInTag(place) && this.#givesAttributes(step.value))
      reader.attributes(step, tag)
    else reader.cells.push([this.#step(step, reader)])
  }

  #step(step: Exclude<Step, { kind: 'text' }>, reader: TagReader): Step {
    const { state, region } = reader
    switch (step.kind) {
      case 'print':
        reader.skip(isSpeltOut(step.value) ? namesIn(step.value) : undefined)
        return step
      case 'if': {
        const arms = [...step.branches.map(({ body }) => body), step.otherwise].map((body) =>
          this.#body(body, state, region),
        )
        reader.state = this.#join(arms.map(({ end }) => end))
        const branches = step.branches.map(({ test }, index) => ({ test, body: arms[index]?.steps ?? [] }))
        return { ...step, branches, otherwise: arms.at(-1)?.steps ?? [] }
      }
      case 'for':
      case 'do': {
        const parts = state.tag?.parts.length
        const pass = this.#region(step.body, state)
        // The next pass writes the same attributes again.
        if (state.tag) state.tag.mayRepeatName ||= state.tag.parts.length !== parts
        const empty = this.#body(step.kind === 'for' ? step.empty : [], state, region)
        reader.state = this.#join([empty.end, pass.end])
        return step.kind === 'for' ? { ...step, body: pass.steps, empty: empty.steps } : { ...step, body: pass.steps }
      }
      case 'scope':
      case 'slot': {
        const bindings = this.#bindings(step.bindings)
        const { steps, end } = this.#body(step.body, state, region)
        reader.state = end
        return { ...step, bindings, body: steps }
      }
      case 'break':
      case 'continue':
        if (state.tag?.region === region) state.tag.leavesRegion = true
        return step
      case 'set':
        return { ...step, ...this.#bindings([step])[0] }
      case 'defer':
      case 'try':
      case 'cache': {
        const body = this.#region(step.body, state)
        const fallback = this.#region(step.kind === 'cache' ? [] : step.fallback, state)
        reader.state = this.#join([body.end, fallback.end])
        return { ...step, body: body.steps, ...(step.kind !== 'cache' && { fallback: fallback.steps }) }
      }
      case 'push':
        return { ...step, content: this.#content(step.content) }
      case 'invoke':
        return this.#macroCall(step, reader)
      case 'call':
        reader.skip()
        return { ...step, bindings: this.#bindings(step.bindings) }
      case 'action':
        if (step.nodes) return { ...step, nodes: this.#nodes(step.nodes, reader) }
        if (step.target === undefined) reader.skip()
        return step
      case 'page':
      case 'stack':
        reader.skip()
        return step
      case 'guarded':
      case 'note':
      case 'flush':
      case 'import':
      case 'export':
      case 'extend':
        return step
    }
  }

  #macroCall(step: StepOf<'invoke'>, reader: TagReader): Step {
    const { expansion } = step
    const { place, tag } = reader.state
    if (expansion && step.autoescape && tag) return this.#step(expansion.step() as StepOf<'scope'>, reader)
    if (!isText(place)) reader.skip()
    let expanded: Step | undefined
    const later = expansion && { ...expansion, step: () => (expanded ??= this.#later(expansion.step(), place)) }
    return { ...step, content: this.#bindings(step.content), expansion: later }
  }

  /** Each node is a function of its own, so a tag with `attrs` in it moves whole into the node in which it ends. */
  #nodes(nodes: readonly BodyNode[], outer: TagReader): BodyNode[] {
    const reader = new TagReader(outer.state, {}, this.#named, this.tags)
    const ends = nodes.map(({ steps, site }) => {
      for (const step of steps) this.#read(step, reader)
      const { tag } = reader.state
      return { site, end: reader.cells.length, open: tag?.region === reader.region ? tag : undefined }
    })
    reader.end()
    const unfinished = ends.at(-1)?.open
    if (unfinished) unfinished.leavesRegion = true
    outer.state = this.#join([outer.state, reader.state])
    let taken = 0
    return ends.map(({ site, end, open }) => {
      const start = taken
      if (open === unfinished || !open?.parts.some(({ kind }) => kind === 'printed')) taken = end
      return { steps: this.#filledLater(reader.cells.slice(start, taken)), site }
    })
  }

  /** Tags that begin in different branches and go on together are one. */
  #join(ends: readonly ReaderState[]): ReaderState {
    const first = ends[0] as ReaderState
    const { tag } = first
    const tags = new Set(ends.map((end) => end.tag))
    for (const other of tags) {
      if (other && tags.has(undefined)) other.leavesRegion = true
      if (!tag || !other || other === tag) continue
      tag.starts.push(...other.starts)
      tag.ends.push(...other.ends)
      tag.parts.push(...other.parts)
      tag.mayRepeatName ||= other.mayRepeatName
      tag.leavesRegion ||= other.leavesRegion
      this.tags.delete(other)
    }
    return { ...first, written: [...new Set(ends.flatMap(({ written }) => written))] }
  }

  #bindings(bindings: readonly Assignment[]): Assignment[] {
    return bindings.map(({ name, value }) => {
      if (isContent(value)) return { name, value: this.#content(value) }
      if (this.#givesAttributes(value)) this.#holders.add(name)
      return { name, value }
    })
  }

  #content(content: Content): Content {
    if (content.kind !== 'slots') return { ...content, body: this.#ownOutput(content.body) }
    return { ...content, bodies: new Map([...content.bodies].map(([key, body]) => [key, this.#ownOutput(body)])) }
  }

  #givesAttributes(value: Expression): boolean {
    if (value.kind === 'variable') return this.#holders.has(value.name)
    return isAttrs(value) || operandsOf(value).some((operand) => this.#givesAttributes(operand))
  }
}

function namesIn(value: Expression): string[] {
  const names = stringsOf(value).flatMap((text) =>
    [...text.matchAll(NAMES_IN_LITERAL)].map(([, name]) => name as string),
  )
  return [...new Set(names)]
}
