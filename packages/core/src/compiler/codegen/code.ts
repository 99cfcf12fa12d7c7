/** Lines of JavaScript, with sections that can be filled in after later lines are written. */
export class Code {
  readonly #parts: (string | Code)[] = []
  #indent: string

  constructor(indent = '') {
    this.#indent = indent
  }

  line(text: string): void {
    if (text !== '') this.#parts.push(`${this.#indent}${text}\n`)
  }

  /** Writes `head {`, then what `fill` writes one level in, then `}`. */
  block(head: string, fill: () => void): void {
    this.line(`${head} {`)
    const outer = this.#indent
    this.#indent += '  '
    fill()
    this.#indent = outer
    this.line('}')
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
export function literal(value: string | number | boolean | null | readonly string[]): string {
  if (typeof value !== 'number') return JSON.stringify(value)
  return value < 0 || Object.is(value, -0) ? `(-${-value})` : `${value}`
}

/** `.name` or `["name"]`. With `optional`, it is safe on null. */
export function access(key: string, optional = false): string {
  return /^[a-z_$][\w$]*$/i.test(key) ? `${optional ? '?' : ''}.${key}` : `${optional ? '?.' : ''}[${literal(key)}]`
}
