import type { Site } from '../../errors/errors.js'
import type { HelperName } from '../../runtime/helpers.js'
import type { CodeSite } from '../../runtime/program.js'
import { Code } from './code.js'

/** What the functions of one compiled template share: helpers, constants, sites and fresh names. */
export class Module {
  readonly sites: CodeSite[] = []
  readonly #helpers = new Set<HelperName>()
  readonly #constants = new Map<string, string>()
  readonly #declarations = new Code()
  #names = 0

  use(helper: HelperName): string {
    this.#helpers.add(helper)
    return helper
  }

  call(helper: HelperName, ...args: string[]): string {
    return `${this.use(helper)}(${args.join(', ')})`
  }

  /** A name for a value that is computed once, when the template is loaded. */
  constant(hint: string, code: string): string {
    let name = this.#constants.get(code)
    if (name === undefined) {
      name = this.name(hint)
      this.#constants.set(code, name)
      this.#declarations.line(`const ${name} = ${code};`)
    }
    return name
  }

  site({ span, via }: Site, leadsOn = false): number {
    return this.sites.push({ span, via, leadsOn }) - 1
  }

  /** The name of a `Warn` function that blames this site. */
  warn(site: Site): string {
    return this.constant('warn', `links.warn(${this.site(site)})`)
  }

  /** The number keeps it apart from keywords, helpers and every other name. */
  name(hint: string): string {
    return `${/^[a-z_]\w{0,30}$/i.test(hint) ? hint : 'v'}_${this.#names++}`
  }

  /** The body of a function of `runtime` and `links` that returns `entry`. */
  source(entry: string): string {
    // The parentheses make V8 compile the function at once, instead of parsing it twice.
    return `const { ${[...this.#helpers].join(', ')} } = runtime;\n${this.#declarations}return (${entry});`
  }
}
