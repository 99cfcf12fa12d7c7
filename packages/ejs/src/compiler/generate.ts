import type { AnyNode } from 'acorn'
import {
  type Escaping,
  literal,
  Module,
  type PageLanguage,
  type Site,
  type Source,
  type StepOf,
  type Steps,
  startOf,
  Writer,
  writeGuardedText,
  writeNote,
  writeValue,
} from '#internal'
import type { Instance, LinkedWrite } from './link.js'
import type { EscapedPage } from './places.js'
import { Rewriter } from './rewriter.js'
import type { PrintedInclude, View } from './view.js'

/** The body of a function of `runtime`, `sites`, `links` and `$ejs` that returns a `FileFunction`. */
export interface ViewProgram {
  readonly code: string
  readonly sites: readonly Site[]
  /** The variables that each file declares, to suggest for a name that is missing. */
  readonly variables: ReadonlyMap<Source, readonly string[]>
}

/** What the functions of one program share. */
interface Generation {
  readonly module: Module
  readonly steps: ReadonlyMap<Site, Steps>
  /** A file that is linked in twice has the same sites, so that it is one function unless its places differ. */
  readonly sites: Map<AnyNode, number>
  readonly variables: Map<Source, readonly string[]>
}

const PARAMETERS = ['r', '$host', '$data', 'out', 'depth']

export function generate(page: Instance, { steps, opening }: EscapedPage): ViewProgram {
  const module = new Module()
  const variables = new Map<Source, readonly string[]>()
  const entry = new FileWriter({ module, steps, sites: new Map(), variables }, page).code(PARAMETERS, opening)
  const { code, sites } = module.program(entry)
  return { code: page.view.settings.strict ? `"use strict";\n${code}` : code, sites, variables }
}

/** Writes the function of one file: its own JavaScript, with the core's printing code for each write. */
class FileWriter {
  readonly #generation: Generation
  readonly #instance: Instance
  readonly #view: View
  readonly #writer: Writer
  readonly #rewriter: Rewriter
  /** The data that its includes start from. */
  readonly #inherited: string

  constructor(generation: Generation, instance: Instance) {
    this.#generation = generation
    this.#instance = instance
    this.#view = instance.view
    // EJS awaits nothing by itself, so even an async file prints in the form that does not wait.
    this.#writer = new Writer(generation.module, 'bytes')
    this.#inherited = instance.view.settings.copiesData ? '$given' : '$data'
    this.#rewriter = new Rewriter(instance.view, generation.module, this.#siteOf, this.#givenNames())
  }

  code(parameters: readonly string[], opening?: StepOf<'note'>): string {
    const { script, settings, names } = this.#view
    const writer = this.#writer
    this.#generation.variables.set(script.source, names.declared)
    if (opening) writeNote(writer, opening)
    if (settings.copiesData) writer.line('const $given = $data; $data = $ejs.own($given);')
    const declarations = writer.section()
    const scopes = `with ($ejs.scope($vars)) ${settings.readsData ? 'with ($ejs.scope($data))' : ''}`
    writer.block(names.isDynamic && !settings.strict ? scopes : '', () => {
      for (const part of this.#rewriter.parts(script.program)) {
        if (typeof part !== 'string') this.#write(this.#instance.writes.get(part.call) as LinkedWrite)
        else if (/[^\s;]/.test(part)) writer.line(part.trim())
      }
    })
    const { variables } = this.#rewriter
    if (variables.size > 0) declarations.line(`const $vars = { ${[...variables.values()].join(', ')} };`)
    writer.line('return out;')
    return (settings.async ? 'async ' : '') + writer.finish(parameters, startOf(script.source))
  }

  readonly #siteOf = (node: AnyNode): number => {
    const { module, sites } = this.#generation
    const index = sites.get(node) ?? module.site(this.#view.script.siteOf(node))
    sites.set(node, index)
    return index
  }

  /** The names that every file has, each with its property in `$vars`. */
  #givenNames(): Map<string, string> {
    const { localsName, outputFunctionName, destructuredLocals, async, awaitsIncludes } = this.#view.settings
    const append = '($value) => $ejs.append(out, $value)'
    const source: Source & { path?: string | undefined } = this.#view.script.source
    const values = new Map([
      ['__filename', literal('path' in source ? source.path : source.name)],
      ['escapeFn', '$host.escape'],
      ['__append', append],
      ['include', `($name, $more) => ${this.#lookUp(undefined, async && !awaitsIncludes)}`],
      [localsName, '$data'],
      ...(outputFunctionName ? [[outputFunctionName, append] as const] : []),
      ...destructuredLocals.map((name) => [name, `$data[${literal(name)}]`] as const),
    ])
    return new Map([...values].map(([name, code]) => [name, `${name}: ${code}`])).set(
      '__output',
      'get __output() { return $ejs.readOutput(out); }, set __output($value) { $ejs.replaceOutput(out, $value); }',
    )
  }

  #write(write: LinkedWrite): void {
    const writer = this.#writer
    writer.startStep(write.site)
    for (const step of this.#generation.steps.get(write.site) ?? []) {
      if (step.kind === 'text') writer.text(step.text)
      else if (step.kind === 'guarded') writeGuardedText(writer, step)
      else if (step.kind === 'note') writeNote(writer, step)
      else if (step.kind === 'print') this.#print(write, step.escaping)
      else if (write.include) this.#include(write, write.include, step.kind === 'call' ? step.language : undefined)
    }
  }

  #print({ call, piece }: LinkedWrite, escaping: Escaping | undefined): void {
    const view = this.#view
    const writer = this.#writer
    const codes = call.arguments.map((argument) => this.#rewriter.expression(argument))
    const [first] = call.arguments
    const value = codes.length === 1 && first?.type !== 'SpreadElement' ? codes[0] : `[${codes.join(', ')}][0]`
    const escaped = view.settings.hasOwnEscape ? `$ejs.raw((0, $host.escape)(${value}))` : `$ejs.printed(${value})`
    const text = piece.kind === 'raw' ? `$ejs.raw(${value})` : escaped
    const at = `at = ${this.#siteOf(first ?? call)};`
    // `line` writes the text before the print at once. With `compute` it waits, and goes out with the value.
    if (view.needsExactOrder) writer.line(at)
    else writer.compute(at)
    writeValue(writer, text, escaping)
  }

  #include({ linked }: LinkedWrite, include: PrintedInclude, language: PageLanguage | undefined): void {
    const writer = this.#writer
    const rewriter = this.#rewriter
    const wait = include.waits ? 'await ' : ''
    const print = (code: string) => `$ejs.append(out, ${wait}${code});`
    writer.block('', () => {
      const more = include.data ? rewriter.expression(include.data) : 'undefined'
      writer.line(`at = ${this.#siteOf(include.call)};`)
      writer.line(`const $name = ${rewriter.expression(include.name)}, $more = ${more};`)
      if (this.#view.settings.readsData) {
        writer.line(`if (typeof $data.include === "function") ${print('$data.include($name, $more)')}`)
        writer.line('else')
      }
      if (!linked) return writer.line(print(this.#lookUp(language, include.waits)))

      // A word, such as a URL, may begin in one file and end in another.
      const code = new FileWriter(this.#generation, linked).code([...PARAMETERS, 'words'])
      const run = writer.module.constant('file', code)
      const data = `$ejs.merged(${this.#inherited}, $more)`
      const rest = `depth + 1, ${writer.words()}`
      const isKeptApart = this.#view.needsExactOrder || linked.view.needsExactOrder
      writer.line(
        isKeptApart
          ? print(`$ejs.rendered${include.waits ? 'Async' : ''}(${run}, "content", r, $host, ${data}, ${rest})`)
          : `${wait}${run}.call($host.context, r, $host, ${data}, out, ${rest});`,
      )
    })
  }

  /** The text of the file `$name`, which is looked up while rendering. */
  #lookUp(language: PageLanguage | undefined, waits: boolean): string {
    const { module, sites } = this.#generation
    const { program, source } = this.#view.script
    const start = sites.get(program) ?? module.site(startOf(source))
    sites.set(program, start)
    const include = module.constant('include', `links.include(${start}, ${literal(language)}, ${waits})`)
    return `${include}(r, $host, ${this.#inherited}, depth, $name, $more)`
  }
}
