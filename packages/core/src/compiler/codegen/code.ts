const IDENTIFIER = /^[a-z_$][\w$]*$/i
const CONDITIONAL = /^(?:at = \d+; )?(?:if \(|else$)/
const PLAIN_STATEMENT = /^\t*(?:\w+\d = |put|break|continue)[^;\n]*;\n$/

/** Lines of JavaScript, with sections that can be filled in after later lines are written. */
export class Code {
  readonly #parts: { toString(): string }[] = []
  #indent: string

  constructor(indent = '') {
    this.#indent = indent
  }

  get indent(): string {
    return this.#indent
  }

  line(text: string): void {
    if (text !== '') this.#parts.push(`${this.#indent}${text}\n`)
  }

  /** A line that is made only once all the others are. */
  lateLine(make: () => string): void {
    const indent = this.#indent
    this.#parts.push({ toString: () => `${indent}${make()}\n` })
  }

  /** Writes `head {`, then what `fill` writes one level in, then `}`. An `if` around one plain statement takes one line. */
  block(head: string, fill: () => void): void {
    const [outer, start] = [this.#indent, this.#parts.length]
    this.line(`${head} {`)
    this.#indent += '\t'
    fill()
    this.#indent = outer
    const only = this.#parts.length === start + 2 ? this.#parts.at(-1) : undefined
    if (typeof only !== 'string' || !CONDITIONAL.test(head) || !PLAIN_STATEMENT.test(only)) this.line('}')
    else this.#parts.splice(start, 2, `${outer}${head} ${only.trimStart()}`)
  }

  section(): Code {
    const section = new Code(this.#indent)
    this.#parts.push(section)
    return section
  }

  toString(): string {
    return this.#parts.join('')
  }
}

/** The only way for a template's text or names to get into generated code. */
export function literal(value: string | number | boolean | null | undefined | readonly string[]): string {
  if (typeof value !== 'number') return JSON.stringify(value) ?? 'undefined'
  return value < 0 || Object.is(value, -0) ? `(-${-value})` : `${value}`
}

/** `.name` or `["name"]`. With `optional`, it is safe on null. */
export function access(key: string, optional = false): string {
  return IDENTIFIER.test(key) ? `${optional ? '?' : ''}.${key}` : `${optional ? '?.' : ''}[${literal(key)}]`
}

/** An object literal. Written plainly, the key `__proto__` would set its prototype. */
export function objectOf(entries: readonly (readonly [key: string, code: string])[]): string {
  const key = (name: string) =>
    name === '__proto__' ? `[${literal(name)}]` : IDENTIFIER.test(name) ? name : literal(name)
  return `{ ${entries.map(([name, code]) => `${key(name)}: ${code}`).join(', ')} }`
}
