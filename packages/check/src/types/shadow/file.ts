import {
  type Body,
  bodiesOf,
  type Catalog,
  type Files,
  type ParsedFile,
  type Source,
  type Span,
  type StatementOf,
  textOf,
} from '#internal'
import { declarationsOf, isTyped, lineageOf, unlessBroken } from '../declarations.js'
import { declaredValue } from './arguments.js'
import { defaults, family, outlets } from './composition.js'
import { Place, type Writing } from './place.js'
import { Scope } from './scope.js'
import { statements } from './statements.js'
import { type Code, commas, Shadow, ts } from './text.js'

export interface Surroundings {
  readonly catalog: Catalog
  readonly files: Files
  /** How the shadow imports what it calls. */
  readonly operations: string
  specifierOf(source: Source): string
}

/** The TypeScript that has a type error wherever the template has one, and the mistakes that showed while writing it. */
export function shadowOf(file: ParsedFile, { catalog, files, operations, specifierOf }: Surroundings) {
  const { settings, vocabulary } = catalog
  const writing: Writing = {
    file,
    files,
    settings,
    vocabulary,
    specifierOf,
    ids: [],
    settable: [],
    faults: [],
    write: statements,
  }
  const origin = {
    via: undefined,
    chain: [file.source],
    family: [file],
    tested: undefined,
    isLenient: false,
    isJudgedElsewhere: false,
  }
  const outer = new Place(writing, new Scope(), origin)
  const { props, macros, typeImports } = declarationsOf(file)
  const copied = (span: Span) => outer.mark(span, { kind: 'type' }, textOf(span))
  const types = [...(props ?? []), ...macros.flatMap(({ parameters }) => parameters)].map(({ nameSpan, type }) =>
    type ? ts`  ${`${nameSpan.start}`}: (${copied(type)});\n` : '',
  )

  const content = [outlets(outer), outer.bind('body', undefined, '__.html')]
  const top = outer.inside(new Scope(outer.scope, true))
  const definitions = definitionsIn(file.body)
  // With a parent that is missing or broken, the file's own mistakes are still worth finding.
  const lineage = unlessBroken(() => lineageOf(file, files)) ?? { files: [file], props: props ?? [], isComplete: false }
  const page = props ? family(top, file, lineage) : top.write(definitions)
  const bodies = macros.filter((macro) => props || isTyped(macro)).map((macro) => macroBody(top, macro))
  // A `set` under one `if` is often read under another with the same test, which TypeScript cannot see.
  const unset = writing.settable.map((id) => `${id} = __.declared<never>();\n`)
  const whole = [
    `import * as __ from ${JSON.stringify(operations)};\n`,
    typeImports.map((clause) => ts`import ${copied(clause)};\n`),
    ts`export interface __Types {\n${types}}\n`,
    ts`function __render() {\nlet ${commas(writing.ids)};\n${unset}${content}${page}${bodies}}\n`,
  ]
  return { shadow: new Shadow(whole), faults: writing.faults }
}

function definitionsIn(body: Body): Body {
  return body.flatMap((statement) => {
    if (statement.kind === 'if') return bodiesOf(statement).flatMap(definitionsIn)
    return statement.kind === 'macro' || statement.kind === 'import' ? statement : []
  })
}

/** A macro sees its file's props, macros and imports, and the request's data. */
function macroBody(top: Place, { name, parameters, sees, body }: StatementOf<'macro'>): Code {
  const around = top.inside(new Scope())
  const props = declarationsOf(top.writing.file).props ?? []
  const data = props.map((prop) => around.bind(prop.name, undefined, declaredValue(around, prop), prop))
  for (const defined of sees ?? []) {
    const meaning = top.scope.find(defined)
    if (meaning && !props.some((prop) => prop.name === defined)) around.scope.define(defined, meaning)
  }
  const inner = around.inside(new Scope(around.scope, true))
  const content = outlets(inner)
  const bound = parameters.map((one) => inner.bind(one.name, one.nameSpan, declaredValue(inner, one), one))
  return ts`if (__.maybe) {\n${data}${content}${bound}${defaults(inner, name, parameters)}${inner.write(body)}}\n`
}
