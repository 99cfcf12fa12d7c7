import type { Site } from '../../errors/errors.js'
import type { HelperName } from '../../runtime/helpers.js'
import type { Lookup, Program, Traits } from '../../runtime/program.js'
import { Code } from './code.js'
import { Tables } from './tables.js'

/** What the functions of one compiled template share: its tables, its constants and fresh names. */
export class Module {
  readonly tables: Tables
  readonly #constants = new Map<string, string>()
  readonly #declarations = new Code()
  #names = 0

  constructor(tables = new Tables()) {
    this.tables = tables
  }

  use(helper: HelperName): string {
    this.tables.helpers.add(helper)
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

  site({ span, via }: Site, leadsOn = false, lookup?: Lookup): number {
    return this.tables.site({ span, via, leadsOn, lookup })
  }

  /** The name of a `Warn` function that blames this site. */
  warn(site: Site): string {
    return this.constant('warn', `links.warn(${this.site(site)})`)
  }

  /** The number keeps it apart from keywords, helpers and every other name. */
  name(hint: string): string {
    return `${/^[a-z_]\w{0,30}$/i.test(hint) ? hint : 'v'}_${this.#names++}`
  }

  /** The body of a function of `links` that returns `entry`. It stands where the tables are declared. */
  body(entry: string): string {
    // The parentheses make V8 compile the function at once, instead of parsing it twice.
    return `${this.#declarations}return (${entry});`
  }

  /** A whole program: the body of a function of `runtime`, `sites` and `links` that returns `entry`. */
  program(entry: string): Omit<Program<string>, keyof Traits> {
    return { code: this.tables.declarations() + this.body(entry), sites: this.tables.sites }
  }
}
