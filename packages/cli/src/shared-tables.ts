import {
  type CodeSite,
  type Lookup,
  NEEDS,
  type Site,
  type Source,
  type StoredLookup,
  type StoredSite,
  Tables,
} from '#internal'

/** The tables of a precompiled module. A site or a text that many of its programs have is stored once. */
export class SharedTables extends Tables {
  /** The JSON for each site. */
  readonly stored: string[] = []
  readonly #files: ReadonlyMap<string, number>
  readonly #indexes = new Map<string, number>()
  readonly #lineStarts = new Map<Source, number[]>()

  constructor(sources: readonly Source[]) {
    super()
    this.#files = new Map(sources.map(({ name }, index) => [name, index]))
  }

  override site(site: CodeSite): number {
    const { span, via, leadsOn, lookup } = site
    const file = this.#files.get(span.source.name) as number
    const outer = via ? this.site({ span: via.span, via: via.via, leadsOn: false, lookup: undefined }) : -1
    const place = [file, span.start, span.end, outer, leadsOn ? 1 : 0] as const
    const json = JSON.stringify((lookup ? [...place, storedLookup(lookup)] : place) satisfies StoredSite)
    let index = this.#indexes.get(json)
    if (index === undefined) {
      index = super.site(site)
      this.#indexes.set(json, index)
      this.stored.push(json)
    }
    return index
  }

  override commentOn({ span: { source, start } }: Site): string {
    let starts = this.#lineStarts.get(source)
    if (!starts) {
      starts = [0, ...Array.from(source.text.matchAll(/\r\n|\r|\n/g), (end) => end.index + end[0].length)]
      this.#lineStarts.set(source, starts)
    }
    // A line end in a file's name would end the comment.
    const name = source.name.replace(/[\r\n\u2028\u2029]/g, ' ')
    return `${name}:${starts.findLastIndex((lineStart) => lineStart <= start) + 1}`
  }
}

function storedLookup({ need, name, owner, next, locals }: Lookup): StoredLookup {
  const details = [owner, next ?? '', ...locals]
  return [NEEDS.indexOf(need), name, ...details.slice(0, details.findLastIndex(Boolean) + 1)] as StoredLookup
}
