import type { Site } from '../../errors/errors.js'
import type { HelperName } from '../../runtime/helpers.js'
import type { CodeSite } from '../../runtime/program.js'
import { literal } from './code.js'

/** What code needs that belongs to no engine. A program has its own tables, unless it shares those of a precompiled module. */
export class Tables {
  readonly sites: CodeSite[] = []
  readonly helpers = new Set<HelperName>()
  readonly #texts = new Map<string, string>()

  /** The index by which code names a site. */
  site(site: CodeSite): number {
    return this.sites.push(site) - 1
  }

  /** The name of the constant for a piece of a template's text. */
  text(text: string): string {
    let name = this.#texts.get(text)
    if (name === undefined) {
      name = text === '' ? 'noText' : `text${this.#texts.size}`
      this.#texts.set(text, name)
      this.helpers.add('Text')
    }
    return name
  }

  /** A comment for the statements that stand at a site. Only code that is written to a file has them. */
  commentOn(_site: Site): string | undefined {
    return undefined
  }

  /** Declares the helpers and the texts, from the variable `runtime`. */
  declarations(): string {
    const texts = [...this.#texts].map(([text, name]) => `const ${name} = new Text(${literal(text)});\n`)
    return `const { ${[...this.helpers].join(', ')} } = runtime;\n${texts.join('')}`
  }
}
