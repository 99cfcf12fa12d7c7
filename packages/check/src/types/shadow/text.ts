import type { ErrorCode } from '#core'
import type { Site, Span } from '#internal'

/** Only the command reports it, so it stays out of the codes that programs can meet. */
export const WRONG_TYPE = 'wrong-type' as ErrorCode

/** What a stretch of a shadow stands for, which decides the words for an error in it. */
export type Role =
  /** A copy that is only there to narrow a type, or part of a file whose own shadow checks it. */
  | { readonly kind: 'silent' }
  | { readonly kind: 'tag' }
  /** A name that stands in both texts. For a variable, `variables` lists those in its scope. */
  | { readonly kind: 'word'; readonly variables: (() => readonly string[]) | undefined }
  /** TypeScript that the template's author wrote, letter for letter. */
  | { readonly kind: 'type' }
  /** Reads `name`, and says `absent` if there is none. `nearby` are more names to suggest; without them, none is. */
  | {
      readonly kind: 'lookup'
      readonly name: string
      readonly code: ErrorCode
      readonly absent: string
      readonly nearby: readonly string[] | undefined
    }
  /** Reads a name that may be absent. */
  | { readonly kind: 'guess' }
  /** A value that must not be nothing, since its `key` is read. */
  | { readonly kind: 'owner'; readonly key: string }
  | { readonly kind: 'call'; readonly name: string; readonly uncounted: number }
  /** A value that must fit. The types are as TypeScript words them, where it names them. */
  | {
      readonly kind: 'demand'
      readonly code: ErrorCode
      reason(given: string | undefined, wanted: string | undefined): string
    }

export type Code = string | readonly Code[] | { readonly site: Site; readonly role: Role; readonly code: Code }

export interface Segment {
  readonly start: number
  readonly end: number
  readonly site: Site
  readonly role: Role
  readonly isSilent: boolean
}

export function ts(strings: TemplateStringsArray, ...parts: Code[]): Code {
  const code: Code[] = []
  for (let index = 0; index < strings.length; index++) code.push(strings[index] as string, parts[index] ?? '')
  return code
}

export function commas(parts: readonly Code[]): Code {
  return parts.map((part, index) => (index === 0 ? part : [', ', part]))
}

/** The TypeScript for a template, with a map between its offsets and the template's. Offsets are in UTF-16 units. */
export class Shadow {
  readonly text: string
  /** Inner ones come before those around them. */
  readonly #segments: Segment[] = []

  constructor(whole: Code) {
    let text = ''
    const add = (code: Code, inSilence: boolean): void => {
      if (typeof code === 'string') text += code
      else if ('role' in code) {
        const { site, role } = code
        const start = text.length
        const isSilent = inSilence || role.kind === 'silent'
        add(code.code, isSilent)
        this.#segments.push({ start, end: text.length, site, role, isSilent })
      } else for (const part of code) add(part, inSilence)
    }
    add(whole, false)
    this.text = text
  }

  /** The segments that hold a stretch of the shadow, innermost first. */
  around(start: number, end: number): Segment[] {
    return this.#segments.filter((segment) => segment.start <= start && end <= segment.end)
  }

  /** The last type that starts at or before `offset`. A fault in its syntax may show only further on. */
  typeBefore(offset: number): Segment | undefined {
    return this.#segments.findLast(({ role, start }) => role.kind === 'type' && start <= offset)
  }

  /** Where the name or type at `offset` of a template stands in the shadow. */
  toShadow(name: string, offset: number): number | undefined {
    const found = this.#segments.find(
      ({ role, isSilent, site: { span } }) =>
        isCopied(role) && !isSilent && span.source.name === name && span.start <= offset && offset <= span.end,
    )
    return found && Math.min(found.start + offset - found.site.span.start, found.end)
  }

  /** What a stretch of the shadow stands for. */
  toTemplate(start: number, end: number): Span | undefined {
    const [found] = this.around(start, end)
    if (found?.role.kind !== 'type') return found?.site.span
    const { source, start: origin } = found.site.span
    return { source, start: origin + start - found.start, end: origin + end - found.start }
  }
}

function isCopied({ kind }: Role): boolean {
  return kind === 'word' || kind === 'type'
}
