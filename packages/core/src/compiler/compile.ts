import type { Builtins } from '../builtins/builtin.js'
import type { EscapingSettings } from '../runtime/escape/policy.js'
import type { PageLanguage, Program } from '../runtime/program.js'
import type { Files } from './analysis/ancestors.js'
import { mergeAttributes } from './attributes/merge.js'
import { generate } from './codegen/generate.js'
import { Module } from './codegen/module.js'
import type { Tables } from './codegen/tables.js'
import { escapeByPlace } from './escaping/escape.js'
import type { Doubt } from './escaping/pass.js'
import { link } from './linking/link.js'
import type { Steps } from './linking/steps.js'
import type { ParsedFile } from './syntax/ast.js'
import type { Variant } from './variant.js'

export interface CompileRequest {
  readonly file: ParsedFile
  readonly variant: Variant
  /** The parents that computed `extends` tags have picked. */
  readonly parents: readonly ParsedFile[]
  readonly files: Files
  readonly builtIns: Builtins
  readonly printsInvalid: boolean
  readonly escaping: EscapingSettings
  /** A precompiled module's. The code is then only the body of a function of `links`, to stand where they are declared. */
  readonly sharedTables: Tables | undefined
}

export interface ProgramSource extends Program<string> {
  /** What the code was written from, with each print's escaping. */
  readonly steps: Steps
  /** The languages, beside HTML, in which it may ask for other templates while rendering. */
  readonly callsIn: readonly PageLanguage[]
  readonly doubts: readonly Doubt[]
}

/** From a parsed template to JavaScript source: linking, escaping, and generating. */
export function compile(request: CompileRequest): ProgramSource {
  const { file, variant, parents, files, builtIns, printsInvalid, sharedTables } = request
  const linked = link(
    file,
    { ...variant, parents },
    files,
    (name) => builtIns.get({ table: 'modifier', name }) !== undefined,
  )
  const steps =
    linked.writesAttributes && linked.escapes
      ? mergeAttributes(linked.steps, variant.language, request.escaping)
      : linked.steps
  const escaped = linked.escapes
    ? escapeByPlace(steps, variant.language, request.escaping)
    : { steps, endsInText: true, callsIn: [], doubts: [] }
  const module = new Module(sharedTables)
  const entry = generate(escaped.steps, file.source, variant.form, { builtIns, printsInvalid }, module)
  const generated = sharedTables ? { code: module.body(entry), sites: sharedTables.sites } : module.program(entry)
  return { ...generated, ...escaped, inherits: linked.inherits, inlined: linked.inlined }
}
