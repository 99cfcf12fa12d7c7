import { Fault, quote } from '../errors/errors.js'
import { checkOutputSize } from './output/limit.js'
import { Markup } from './values/markup.js'
import { keyOf } from './values/membership.js'
import { isNumeric, isText, kindOf, toText } from './values/values.js'

/** One run of a `push` tag. */
export interface Push {
  readonly stack: string
  /** Set where a stack takes only the first push with this key. */
  readonly key: string | undefined
  /** Whether it goes to the front of the stack. */
  readonly isFirst: boolean
  readonly text: string
}

/** A render's token, and the code points of the stack's name. Digits come through a change of case. */
const PLACEHOLDER = /<!\d{40}:([\d.]*)>/g
const WHOLE_PLACEHOLDER = new RegExp(`^${PLACEHOLDER.source}$`)

export function holdsPlaceholder(html: string): boolean {
  return html.includes('<!') && html.search(PLACEHOLDER) !== -1
}

/**
 * The stacks of one render. A `stack` tag writes a placeholder, which is filled in when the render ends. As text, it
 * survives an action's body, a slot or a `set` block, and data cannot guess it.
 */
export class Stacks {
  readonly #limit: number
  readonly #hold: (() => void) | undefined
  /** In the order in which their content was finished. */
  readonly #pushes: Push[] = []
  readonly #keys = new Set<string>()
  readonly #checks = new Map<string, (content: Markup) => unknown>()
  /** How many pushes there were at the last mark. Later ones may be joined, to save memory. */
  #marked = 0
  #size = 0
  #token = ''
  /** For a part of the page: the page's stacks, which make the placeholders, and those whose keys count here too. */
  #page: Stacks = this
  #seen: Stacks | undefined
  #beforeShowing: (() => void) | undefined
  /** Whether a stack stands where no script can add to it later. */
  hasFixed = false

  /** `hold` keeps a stream from sending what follows. */
  constructor(limit: number, hold?: () => void) {
    this.#limit = limit
    this.#hold = hold
  }

  /** Stacks with pushes of their own, for a part of the page. `beforeShowing` may refuse a placeholder. */
  fork(seesKeys: boolean, beforeShowing: (() => void) | undefined): Stacks {
    const fork = new Stacks(this.#limit)
    fork.#page = this.#page
    fork.#seen = seesKeys ? this : undefined
    fork.#beforeShowing = beforeShowing
    return fork
  }

  get isShown(): boolean {
    return this.#token !== ''
  }

  /** Begins a push, whose content has yet to be rendered. It gives nothing if the stack has had one with this `key`. */
  open(name: unknown, key?: string, isFirst = false): Push | undefined {
    const push = { stack: nameOf(name), key, isFirst, text: '' }
    return this.#claim(push) ? push : undefined
  }

  close(push: Push, content: Markup): void {
    this.#add({ ...push, text: content.toString() })
  }

  /** A point to take pushes back to. */
  mark(): number {
    this.#marked = this.#pushes.length
    return this.#marked
  }

  takeBack(mark: number): Push[] {
    const taken = this.#pushes.splice(mark)
    for (const push of taken) {
      this.#size -= push.text.length
      if (push.key !== undefined) this.#keys.delete(claimOf(push))
    }
    return taken
  }

  /** Makes pushes that were taken back, as if their tags ran now. */
  repeat(pushes: readonly Push[]): void {
    for (const push of pushes) if (this.#claim(push)) this.#add(push)
  }

  /** `check` is shown the stack's content before that fills the placeholder. */
  placeholder(name: unknown, check?: (content: Markup) => unknown): string {
    if (check) this.#page.#checks.set(nameOf(name), check)
    return this.#placeholder(Array.from(nameOf(name), (character) => character.codePointAt(0)).join('.'))
  }

  /** For a stack that is not in the text of an HTML page. */
  fixedPlaceholder(name: unknown, check?: (content: Markup) => unknown): string {
    this.#page.hasFixed = true
    return this.placeholder(name, check)
  }

  /** Markup that the app has kept from an earlier render, with that render's placeholders made this one's. */
  adopt(html: string): string {
    return html.replace(PLACEHOLDER, (_, name: string) => this.#placeholder(name))
  }

  fill(page: string, textOf = (stack: string) => textIn(stack, this.#pushes)): string {
    this.#check(textOf)
    const [first = '', ...rest] = page.split(`<!${this.#token}:`)
    let filled = first
    for (const piece of rest) {
      const end = piece.indexOf('>')
      filled += textOf(decoded(piece.slice(0, end))) + piece.slice(end + 1)
      checkOutputSize(filled.length, this.#limit)
    }
    this.#refuseStray(filled)
    if (3 * filled.length > this.#limit) checkOutputSize(Buffer.byteLength(filled), this.#limit)
    return filled
  }

  /** As `fill`, without turning the whole page into a string and back. */
  fillBytes(page: Buffer | string): Buffer {
    if (typeof page === 'string' || !this.#pushes.every(({ text }) => text.isWellFormed()))
      return Buffer.from(this.fill(page.toString()))
    const textOf = (stack: string) => textIn(stack, this.#pushes)
    this.#check(textOf)
    const pieces: Buffer[] = []
    let from = 0
    let size = page.length
    for (let at = page.indexOf(this.#token); at !== -1; at = page.indexOf(this.#token, from)) {
      const start = at - '<!'.length
      const end = page.indexOf('>', at) + 1
      const name = WHOLE_PLACEHOLDER.exec(page.toString('latin1', start, end))?.[1]
      // Something has changed it, and `fill` says what.
      if (name === undefined) return Buffer.from(this.fill(page.toString()))
      const text = textOf(decoded(name))
      this.#refuseStray(text)
      const content = Buffer.from(text)
      size += content.length - (end - start)
      checkOutputSize(size, this.#limit)
      pieces.push(page.subarray(from, start), content)
      from = end
    }
    return Buffer.concat([...pieces, page.subarray(from)])
  }

  #check(textOf: (stack: string) => string): void {
    for (const [stack, check] of this.#checks) check(new Markup(textOf(stack)))
  }

  /** For text whose placeholders have been filled. */
  #refuseStray(text: string): void {
    const stray = text.includes(this.#token) && new RegExp(`${this.#token}(?::|\\D+)([\\d.]*)`).exec(text)
    if (!stray) return
    const name = quote(decoded(stray[1] as string))
    throw new Fault(
      'unsafe-context',
      `the stack ${name} is inside a push, or in content that was then escaped; move it out`,
    )
  }

  #claim(push: Push): boolean {
    if (push.key === undefined) return true
    const claim = claimOf(push)
    for (let stacks: Stacks | undefined = this; stacks; stacks = stacks.#seen) if (stacks.#keys.has(claim)) return false
    this.#keys.add(claim)
    return true
  }

  #add(push: Push): void {
    const last = this.#pushes.length > this.#marked ? this.#pushes.at(-1) : undefined
    if (last?.stack === push.stack && [last, push].every(({ key, isFirst }) => key === undefined && !isFirst))
      this.#pushes[this.#pushes.length - 1] = { ...last, text: last.text + push.text }
    else this.#pushes.push(push)
    this.#size += push.text.length
    checkOutputSize(this.#size, this.#limit)
  }

  #placeholder(encodedName: string): string {
    this.#beforeShowing?.()
    if (this.#page !== this) return this.#page.#placeholder(encodedName)
    this.#token ||= Array.from(crypto.getRandomValues(new BigUint64Array(2)), (half) =>
      `${half}`.padStart(20, '0'),
    ).join('')
    this.#hold?.()
    return `<!${this.#token}:${encodedName}>`
  }
}

/** The key for `once=value`, which no tag's own key can equal. */
export function onceKey(value: unknown): string {
  const key = isText(value) || isNumeric(value) ? toText(value) : keyOf(value)
  if (key !== undefined) return `\0${key}`
  throw new Fault('invalid-call', `"once" takes a string or a number as its key, not ${kindOf(value)}`)
}

/** What one stack shows of these pushes, in its order. */
export function pushesIn(stack: string, pushes: readonly Push[]): Push[] {
  const keys = new Set<string>()
  const own = pushes.filter(
    (push) => push.stack === stack && (push.key === undefined || keys.size < keys.add(push.key).size),
  )
  return [...own.filter(({ isFirst }) => isFirst).reverse(), ...own.filter(({ isFirst }) => !isFirst)]
}

export function textIn(stack: string, pushes: readonly Push[]): string {
  return pushesIn(stack, pushes).reduce((text, push) => text + push.text, '')
}

export function claimOf({ stack, key }: Push): string {
  return `${stack}\0${key}`
}

function decoded(name: string): string {
  return name.replace(/(\d+)\.?/g, (_, code: string) => String.fromCodePoint(Math.min(Number(code), 0x10ffff)))
}

function nameOf(name: unknown): string {
  if (isText(name)) return toText(name)
  throw new Fault('invalid-call', `a stack's name must be a string, not ${kindOf(name)}; put it in quotes`)
}
