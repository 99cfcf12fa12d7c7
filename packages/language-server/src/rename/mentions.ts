import { type Span, textOf } from '#internal'
import type { Origin } from './origins.js'

/** A place where a name is written. */
export interface Mention {
  readonly span: Span
  isDeclaration: boolean
  /** As in `{name}`, where it is also an object's key. */
  isShorthand: boolean
}

/** The mentions of a name that stand for one thing, so that they must change together. */
export interface Group {
  readonly mentions: readonly Mention[]
  /** Why they cannot change. */
  readonly obstacles: readonly string[]
}

interface Node {
  readonly mention: Mention | undefined
  readonly obstacle: string | undefined
  readonly links: Set<Node>
}

/** One name's mentions in a project, linked where one depends on another. */
export class Mentions {
  readonly name: string
  readonly #nodes = new Map<string, Node>()

  constructor(name: string) {
    this.name = name
  }

  /** Notes a place. One that the compiler made up has the span of a whole tag: it links others, and is no mention. */
  add(span: Span, marks?: Partial<Omit<Mention, 'span'>>): void {
    const { mention } = this.#nodeAt(span)
    if (mention) Object.assign(mention, marks)
  }

  link(span: Span, ...others: readonly (Span | Origin)[]): void {
    const node = this.#nodeAt(span)
    for (const other of others) {
      const linked = this.#nodeOf(other)
      node.links.add(linked)
      linked.links.add(node)
    }
  }

  groupAt(file: string, offset: number): Group | undefined {
    const isHere = ({ source, start, end }: Span) => source.name === file && start <= offset && offset <= end
    const first = [...this.#nodes.values()].find(({ mention }) => mention && isHere(mention.span))
    if (!first) return undefined
    const reached = new Set([first])
    for (const { links } of reached) for (const node of links) reached.add(node)
    return {
      mentions: [...reached].flatMap(({ mention }) => mention ?? []).sort(inOrder),
      obstacles: [...reached].flatMap(({ obstacle }) => obstacle ?? []),
    }
  }

  #nodeOf(other: Span | Origin): Node {
    if (!('kind' in other)) return this.#nodeAt(other)
    if (other.kind === 'outside') return this.#node(other.reason, undefined, other.reason)
    return this.#nodeAt(other.kind === 'argument' ? other.span : other.definition.span)
  }

  #nodeAt(span: Span): Node {
    const mention = textOf(span) === this.name ? { span, isDeclaration: false, isShorthand: false } : undefined
    return this.#node(`${span.source.name}\0${span.start}\0${span.end}`, mention, undefined)
  }

  #node(key: string, mention: Mention | undefined, obstacle: string | undefined): Node {
    const node = this.#nodes.get(key) ?? { mention, obstacle, links: new Set() }
    this.#nodes.set(key, node)
    return node
  }
}

function inOrder({ span: a }: Mention, { span: b }: Mention): number {
  return a.source.name.localeCompare(b.source.name) || a.start - b.start
}
