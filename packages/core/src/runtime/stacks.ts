import { Fault, quote } from '../errors/errors.js'
import { checkOutputSize } from './output/limit.js'
import type { Markup } from './values/markup.js'
import { isText, kindOf, toText } from './values/values.js'

/** What has been pushed under one name. */
class Stack {
  text = ''
  readonly #limit: number
  readonly #pushers = new Set<string>()

  constructor(limit: number) {
    this.#limit = limit
  }

  push(content: Markup): void {
    this.text += content.toString()
    checkOutputSize(this.text.length, this.#limit)
  }

  /** Gives a function that takes back whatever is pushed from now on. */
  mark(): () => void {
    const [text, count] = [this.text, this.#pushers.size]
    return () => {
      this.text = text
      for (const tag of [...this.#pushers].slice(count)) this.#pushers.delete(tag)
    }
  }

  /** True only the first time that a tag asks. */
  isNewTo(tag: string): boolean {
    return this.#pushers.size < this.#pushers.add(tag).size
  }
}

export type StackMarks = ReadonlyMap<Stack, () => void>

/**
 * The stacks of one render. A `stack` tag writes a placeholder, which is filled in when the render ends. As text, it
 * survives an action's body, a slot or a `set` block, and data cannot guess it.
 */
export class Stacks {
  readonly #limit: number
  readonly #hold: (() => void) | undefined
  readonly #stacks = new Map<string, Stack>()
  readonly #shown: string[] = []
  #token = ''

  /** `hold` keeps a stream from sending what follows. */
  constructor(limit: number, hold?: () => void) {
    this.#limit = limit
    this.#hold = hold
  }

  get isShown(): boolean {
    return this.#shown.length > 0
  }

  named(given: unknown): Stack {
    const name = nameOf(given)
    const stack = this.#stacks.get(name) ?? new Stack(this.#limit)
    this.#stacks.set(name, stack)
    return stack
  }

  mark(): StackMarks {
    return new Map([...this.#stacks.values()].map((stack) => [stack, stack.mark()]))
  }

  /** Takes back what was pushed since `marks`, or everything. */
  rewind(marks: StackMarks | undefined): void {
    for (const [name, stack] of this.#stacks) {
      const takeBack = marks?.get(stack)
      if (takeBack) takeBack()
      else this.#stacks.delete(name)
    }
  }

  placeholder(name: unknown): string {
    // Digits come through a change of case.
    this.#token ||= crypto.getRandomValues(new BigUint64Array(2)).join('')
    this.#hold?.()
    return `<!${this.#token}:${this.#shown.push(nameOf(name)) - 1}>`
  }

  fill(page: string): string {
    const [first = '', ...rest] = page.split(`<!${this.#token}:`)
    let filled = first
    for (const piece of rest) {
      const end = piece.indexOf('>')
      filled += this.named(this.#shown.at(Number(piece.slice(0, end)))).text + piece.slice(end + 1)
      checkOutputSize(filled.length, this.#limit)
    }
    const stray = new RegExp(`${this.#token}\\D+(\\d+)`).exec(filled)
    if (stray) {
      const name = quote(this.#shown.at(Number(stray[1])) ?? '')
      throw new Fault(
        'unsafe-context',
        `the stack ${name} is inside a push, or in content that was then escaped; move it out`,
      )
    }
    checkOutputSize(Buffer.byteLength(filled), this.#limit)
    return filled
  }
}

function nameOf(name: unknown): string {
  if (isText(name)) return toText(name)
  throw new Fault('invalid-call', `a stack's name must be a string, not ${kindOf(name)}; put it in quotes`)
}
