import type { Site } from '../../errors/errors.js'
import type { EscaperName } from '../../runtime/escape/escapers.js'
import { cut, LONGEST_TEXT } from '../../runtime/output/text.js'
import type { FormName } from '../../runtime/program.js'
import { Code, literal } from './code.js'
import { type Form, formNamed } from './forms.js'
import type { Module } from './module.js'

/** Writes one JavaScript function, which keeps the index of its current site in `at` for locating errors. */
export class Writer {
  readonly module: Module
  readonly form: Form
  readonly #code = new Code('    ')
  #text = ''
  #temporaries = 0
  #mostTemporaries = 0
  #usesWords = false
  #atBlockEnd: (() => void)[] = []

  constructor(module: Module, form: FormName) {
    this.module = module
    this.form = formNamed(form, module)
  }

  /** Neighbouring text is written as one piece, also across the edges of inlined files. */
  text(text: string): void {
    this.#text += text
  }

  /** Writes a value through its last escaper, or a string as it is. */
  print(value: string, escaper?: EscaperName): void {
    const { module } = this
    const text = this.#textConstant(this.#writeText(!this.form.writesTextFirst))
    const call =
      escaper === 'htmlText' || escaper === 'attribute'
        ? module.call('putEscaped', 'out', text, value, module.use(escaper))
        : module.call('putRaw', 'out', text, escaper ? module.call(escaper, value) : value)
    this.line(`${call};`)
  }

  line(statement: string): void {
    this.#writeText()
    this.#code.line(statement)
    this.#temporaries = 0
  }

  block(head: string, fill: () => void): void {
    this.#writeText()
    this.#temporaries = 0
    const outer = this.#atBlockEnd
    this.#atBlockEnd = []
    this.#code.block(head, () => {
      fill()
      this.#endBlock()
    })
    this.#atBlockEnd = outer
  }

  /** For what is known only as far as the end of the JavaScript block that is being written. */
  atBlockEnd(forget: () => void): void {
    this.#atBlockEnd.push(forget)
  }

  section(): Code {
    return this.#code.section()
  }

  /** A variable that holds until the end of the statement. */
  readonly temporary = (): string => {
    this.#mostTemporaries = Math.max(this.#mostTemporaries, ++this.#temporaries)
    return `t${this.#temporaries}`
  }

  /** An expression that makes `site` the place of any error from here on. */
  at(site: Site): string {
    return `at = ${this.module.site(site)}`
  }

  /** The guards for words that are put together from pieces. */
  words(): string {
    this.#usesWords = true
    return 'words'
  }

  awaited(value: string): string {
    return this.form.awaited(value, this.temporary)
  }

  answered(value: string): string {
    return this.form.answered(value, this.temporary)
  }

  settled(value: string): string {
    return this.form.settled(value, this.temporary)
  }

  kept(value: string, isWatched = false): string {
    return this.form.kept(value, this.temporary, isWatched)
  }

  whole(value: string): string {
    return this.form.whole(value, this.temporary)
  }

  finish(parameters: readonly string[], start: Site): string {
    this.#endBlock()
    const temporaries = Array.from({ length: this.#mostTemporaries }, (_, i) => `, t${i + 1}`).join('')
    const ownsWords = this.#usesWords && !parameters.includes('words')
    const words = ownsWords ? `, words = new ${this.module.use('Words')}(r.settings.urlSchemes)` : ''
    return [
      `${this.form.keyword} (${parameters.join(', ')}) {`,
      `  let ${this.at(start)}${words}${temporaries};`,
      `  try {\n${this.#code}  } catch (error) {`,
      '    throw links.locate(error, at);',
      '  }',
      '}',
    ].join('\n')
  }

  #endBlock(): void {
    this.#writeText()
    for (const forget of this.#atBlockEnd) forget()
  }

  /** Writes the text that has gathered. With `keepsLast`, its last piece is given back for the caller to write. */
  #writeText(keepsLast = false): string {
    const pieces = cut(this.#text, LONGEST_TEXT)
    const kept = keepsLast ? pieces.pop() : undefined
    for (const piece of pieces) this.#code.line(`${this.module.call('putText', 'out', this.#textConstant(piece))};`)
    this.#text = ''
    return kept ?? ''
  }

  #textConstant(text: string): string {
    return this.module.constant('text', `new ${this.module.use('Text')}(${literal(text)})`)
  }
}
