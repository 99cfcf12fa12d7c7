import { Fault } from '../../errors/errors.js'
import type { CompiledTemplate } from '../render.js'
import type { Push } from '../stacks.js'

/** A file's name, and a digest of its source. */
export type FileVersion = readonly [name: string, digest: string]

/** Text in pieces, between which the response's nonce belongs. */
type Pieces = readonly string[]

/** What is kept of one run of a cached body. It is plain JSON. */
export interface Entry {
  readonly key: string
  readonly expires: number
  /** The ids of the last `dropCached` of its name, and of its name and arguments, before it was rendered. */
  readonly drops: string
  /** The templates that it looked up while rendering. Those that were compiled into it are part of its key. */
  readonly files: readonly FileVersion[]
  /** Whether it is safe only where it is read as HTML, and not in SVG. */
  readonly isHtmlOnly: boolean
  readonly html: Pieces
  readonly pushes: readonly (readonly [stack: string, key: string | null, isFirst: boolean, text: Pieces])[]
}

/** What happens inside a cached body that bears on keeping it. */
export class Recording {
  readonly templates = new Set<CompiledTemplate>()
  /** The digests, by name, of the files behind the other cached entries that it shows. */
  readonly files = new Map<string, string>()
  hasFailed = false
  readonly #key: string
  readonly #outer: Recording | undefined

  constructor(key: string, outer: Recording | undefined) {
    this.#key = key
    this.#outer = outer
  }

  /** For a failure that a `try` has caught. */
  noteFailure(): void {
    this.hasFailed = true
  }

  isWithin(key: string): boolean {
    return this.#key === key || (this.#outer?.isWithin(key) ?? false)
  }
}

export function notInCache(tag: 'defer' | 'stack'): Fault {
  return new Fault(
    'syntax',
    `"${tag}" cannot be inside "cache", since it belongs to one response; put it around or beside`,
  )
}

export function refuseStack(): never {
  throw notInCache('stack')
}

/** A real nonce cannot occur by chance. A short one is looked for only as an attribute's value. */
const SHORTEST_UNIQUE = 16

export function withoutNonce(text: string, nonce: string | undefined): Pieces {
  if (!nonce) return [text]
  if (nonce.length >= SHORTEST_UNIQUE) return text.split(nonce)
  return text.split(new RegExp(`(?<=\\snonce=["']?)${nonce.replaceAll('+', '\\+')}(?=["'\\s>])`))
}

export function storedPush({ stack, key, isFirst, text }: Push, nonce: string | undefined): Entry['pushes'][number] {
  return [stack, key ?? null, isFirst, withoutNonce(text, nonce)]
}

export function pushesOf({ pushes }: Entry, nonce: string): Push[] {
  return pushes.map(([stack, key, isFirst, text]) => ({
    stack,
    key: key ?? undefined,
    isFirst,
    text: text.join(nonce),
  }))
}

const isString = (value: unknown) => typeof value === 'string'
const isListOf = (value: unknown, test: (item: unknown) => boolean) => Array.isArray(value) && value.every(test)
const isPieces = (value: unknown) => isListOf(value, isString)

function isStoredPush(value: unknown): boolean {
  if (!Array.isArray(value)) return false
  const [stack, key, isFirst, text] = value
  return isString(stack) && (key === null || isString(key)) && typeof isFirst === 'boolean' && isPieces(text)
}

/** A store may hold anything under a key: another app's value, or one that was cut short. */
export function isEntry(value: unknown, key: string): value is Entry {
  if (typeof value !== 'object' || value === null || !Object.hasOwn(value, 'key')) return false
  const entry = value as Record<keyof Entry, unknown>
  return (
    entry.key === key &&
    typeof entry.expires === 'number' &&
    typeof entry.isHtmlOnly === 'boolean' &&
    isListOf(entry.files, (file) => isPieces(file) && (file as unknown[]).length === 2) &&
    isPieces(entry.html) &&
    isListOf(entry.pushes, isStoredPush)
  )
}
