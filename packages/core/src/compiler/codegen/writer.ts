import type { Site } from '../../errors/errors.js'
import type { EscaperName } from '../../runtime/escape/escapers.js'
import { cut, LONGEST_TEXT } from '../../runtime/output/text.js'
import type { FormName, Lookup } from '../../runtime/program.js'
import { Code } from './code.js'
import { type Form, formNamed, type Wait } from './forms.js'
import type { Module } from './module.js'

/** Code that can neither fail nor change before it is used: a name, a number or a short string. */
const INERT = /^(?:[\w$.]+|"[^"\\]{0,80}")$/
const TEMPORARY = /^t\d+$/

/** Text is written before a wait, so that a stream can send it meanwhile. */
const mayWait = (code: string) => code.includes('await ')

interface Blame extends Site {
  readonly leadsOn: boolean
  /** Set once the site is in the tables. */
  index: number | undefined
}

/**
 * Writes one JavaScript function, which keeps the index of its current site in `at` for locating errors.
 *
 * An expression is compiled to some statements and the code for its value. That code has yet to run, so it goes into the
 * very next statement, or is `held` first.
 */
export class Writer {
  readonly module: Module
  readonly form: Form
  readonly #margin: string
  readonly #code: Code
  #text = ''
  #temporaries = 0
  #mostTemporaries = 0
  #usesWords = false
  #atBlockEnd: (() => void)[] = []
  /** What `at` holds here, if that is known, and what it must hold for the next statement. */
  #blamed: Blame | undefined
  #toBlame: Blame | undefined
  #comment: string | undefined
  #lastComment: string | undefined

  /** `margin` is the indentation of the line that the function starts on. */
  constructor(module: Module, form: FormName, margin = '') {
    this.module = module
    this.form = formNamed(form, module)
    this.#margin = margin
    this.#code = new Code(`${margin}\t`)
  }

  /** A writer for a function inside this one. */
  nested(form: FormName): Writer {
    return new Writer(this.module, form, this.#code.indent)
  }

  /** Begins the statements for one tag. No temporary lasts past this. */
  startStep(site: Site): void {
    this.#temporaries = 0
    this.#comment = this.module.tables.commentOn(site)
  }

  /** Neighbouring text is written as one piece, also across the edges of inlined files. */
  text(text: string): void {
    this.#text += text
  }

  /** Writes a value through its last escaper, or a string as it is. */
  print(value: string, escaper?: EscaperName): void {
    const { module } = this
    if (escaper === 'htmlText') this.#put('putEscaped', value)
    else if (escaper === 'attribute') this.#put('putAttribute', value)
    else this.#put('putRaw', escaper ? module.call(escaper, value) : value)
  }

  /** As `print`, for a value that may be a promise or hold some. */
  printWhole(value: string, escaper: 'htmlText' | 'attribute'): void {
    if (!this.form.wait) {
      this.print(value, escaper)
      return
    }
    const { module } = this
    const held = TEMPORARY.test(value) ? value : this.temporary()
    const text = module.tables.text(this.#writeText(!mayWait(value)))
    const put = module.call(
      'putWhole',
      'r',
      'out',
      text,
      value,
      ...(escaper === 'htmlText' ? [] : [module.use('putAttribute')]),
    )
    this.line(`if (${held} = ${put}) await ${held};`)
    this.#temporaries = 0
  }

  /** Writes a string with these `entities`, and any other value through `escaper`. Both are given as code. */
  printEscaped(value: string, escaper: string, entities: string): void {
    this.#put('putWithEntities', value, escaper, entities)
  }

  #put(helper: 'putEscaped' | 'putAttribute' | 'putWithEntities' | 'putRaw', ...operands: string[]): void {
    const text = this.module.tables.text(this.#writeText(!operands.some(mayWait)))
    const call = this.module.call(helper, 'out', text, ...operands)
    this.line(`${call};`)
    this.#temporaries = 0
  }

  /** A statement that may write or jump, and so comes after the text that has gathered. */
  line(statement: string): void {
    this.#writeText()
    if (statement !== '') this.#code.line(this.#located(statement))
  }

  block(head: string, fill: () => void): void {
    this.#writeText()
    const outer = this.#atBlockEnd
    this.#atBlockEnd = []
    this.#code.block(this.#located(head), () => {
      // A loop comes here from its end too.
      this.#blamed = undefined
      fill()
      this.endBlock()
    })
    this.#blamed = undefined
    this.#atBlockEnd = outer
  }

  /** A statement that only works out a value. The text that has gathered can wait, and be written with that value. */
  compute(statement: string): void {
    if (mayWait(statement)) this.#writeText()
    this.#code.line(this.#located(statement))
  }

  /** As `block`, around statements that only work out a value. */
  computeBlock(head: string, fill: () => void): void {
    if (this.form.wait) this.#writeText()
    const located = this.#located(head)
    const before = this.#blamed
    this.#code.block(located, fill)
    this.#toBlame = undefined
    if (this.#blamed !== before) this.#blamed = undefined
  }

  /** For what is known only as far as the end of the JavaScript block that is being written. */
  atBlockEnd(forget: () => void): void {
    this.#atBlockEnd.push(forget)
  }

  section(): Code {
    return this.#code.section()
  }

  /** A variable that holds until the end of the step. */
  readonly temporary = (): string => {
    this.#mostTemporaries = Math.max(this.#mostTemporaries, ++this.#temporaries)
    return `t${this.#temporaries}`
  }

  /** Runs `code` now, and gives code for its value that may be used later and more than once. */
  held(code: string): string {
    return INERT.test(code) ? code : this.inTemporary(code)
  }

  /** As `held`, in a variable that may be assigned to. */
  inTemporary(code: string): string {
    if (TEMPORARY.test(code)) return code
    const held = this.temporary()
    this.compute(`${held} = ${code};`)
    return held
  }

  /** Makes `site` the place of any error from the next statement on. With `leadsOn`, also of one in a template that it runs. */
  blame({ span, via }: Site, leadsOn = false): void {
    const now = this.#blamed
    const isCurrent = now?.span === span && now.via === via && now.leadsOn === leadsOn
    this.#toBlame = isCurrent ? undefined : { span, via, leadsOn, index: undefined }
  }

  /** Blames a site, and gives the code for it, from which a helper learns what is looked up or called there. */
  lookUpAt(site: Site, lookup: Lookup, leadsOn = false): string {
    const index = this.module.site(site, leadsOn, lookup)
    this.blame(site, leadsOn)
    if (this.#toBlame) this.#toBlame.index = index
    return `sites[${index}]`
  }

  /** As `blame`, for the inside of an expression. */
  at(site: Site): string {
    this.#blamed = undefined
    return `at = ${this.module.site(site)}`
  }

  /** The guards for words that are put together from pieces. */
  words(): string {
    this.#usesWords = true
    return 'words'
  }

  /** A value that goes to code which itself refuses a promise. */
  awaited(value: string): string {
    return this.#waitFor('itself', value) ?? value
  }

  /** A value that must not be a promise. */
  settled(value: string): string {
    if (this.form.wait || !TEMPORARY.test(value))
      return this.#waitFor('itself', value) ?? this.module.call('ready', value)
    this.compute(`${this.module.call('ready', value)};`)
    return value
  }

  /** A value that is about to be read all through, by code which itself refuses a promise. */
  whole(value: string): string {
    return this.#waitFor('throughout', value) ?? value
  }

  /** A value that is stored or passed on before anything awaits it. Unless it `isWatched`, it is searched for promises. */
  kept(value: string, isWatched = false): string {
    return this.form.kept(value, (code) => this.held(code), isWatched)
  }

  /** A value that may stay a promise where code can wait, and must be none elsewhere. */
  readyUnlessWaiting(value: string): string {
    return this.form.wait ? value : this.module.call('ready', value)
  }

  answered(value: string): string {
    return this.form.answered(value, this.temporary)
  }

  finish(parameters: readonly string[], start: Site): string {
    this.endBlock()
    const temporaries = Array.from({ length: this.#mostTemporaries }, (_, i) => `, t${i + 1}`).join('')
    const ownsWords = this.#usesWords && !parameters.includes('words')
    const words = ownsWords ? `, words = new ${this.module.use('Words')}(r.settings)` : ''
    const head = `${this.form.keyword} (${parameters.join(', ')}) { let ${this.at(start)}${words}${temporaries}; try {`
    return `${head}\n${this.#code}${this.#margin}} catch (error) { throw links.locate(error, at); } }`
  }

  #waitFor(why: Wait, value: string): string | undefined {
    const { wait } = this.form
    if (!wait) return undefined
    const held = TEMPORARY.test(value) ? value : this.temporary()
    this.compute(wait(why, held, held === value ? held : `${held} = ${value}`))
    return held
  }

  /** The statement, after the comment on its tag and the assignment to `at`, if either is due. */
  #located(statement: string): string {
    if (this.#comment !== undefined && this.#comment !== this.#lastComment) this.#code.line(`// ${this.#comment}`)
    this.#lastComment = this.#comment
    const blame = this.#toBlame
    if (!blame) return statement
    this.#blamed = blame
    this.#toBlame = undefined
    return `at = ${blame.index ?? this.module.site(blame, blame.leadsOn)}; ${statement}`
  }

  /** Writes the text that has gathered, and forgets what was known only in this block. */
  endBlock(): void {
    this.#toBlame = undefined
    this.#writeText()
    for (const forget of this.#atBlockEnd.splice(0)) forget()
  }

  /** Writes the text that has gathered. With `keepsLast`, its last piece is given back for the caller to write. */
  #writeText(keepsLast = false): string {
    if (this.#text === '') return ''
    const { module } = this
    const pieces = cut(this.#text, LONGEST_TEXT)
    const kept = keepsLast ? pieces.pop() : undefined
    for (const piece of pieces) this.#code.line(`${module.call('putText', 'out', module.tables.text(piece))};`)
    this.#text = ''
    return kept ?? ''
  }
}
