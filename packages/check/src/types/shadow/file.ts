import {
  analyse,
  type Catalog,
  declarationsOf,
  definitionsIn,
  type Files,
  type ParsedFile,
  type Source,
  type Span,
  type StatementOf,
  statementsIn,
  textOf,
} from '#internal'
import { unlessBroken } from '../../errors.js'
import { isTyped, lineageOf } from '../declarations.js'
import { declaredValue } from './arguments.js'
import { defaults, family, OUTLETS } from './composition.js'
import { defineMacros } from './macros.js'
import type { Variable } from './names.js'
import { statements } from './statements.js'
import { type Code, commas, Shadow, ts } from './text.js'
import { type ShadowState, ShadowWriter } from './writer.js'

export interface ShadowContext {
  readonly catalog: Catalog
  readonly files: Files
  /** How the shadow imports what it calls. */
  readonly operations: string
  specifierOf(source: Source): string
}

/** The TypeScript that has a type error wherever the template has one, and the mistakes that showed while writing it. */
export function shadowOf(file: ParsedFile, { catalog, files, operations, specifierOf }: ShadowContext) {
  const { settings, vocabulary } = catalog
  const state: ShadowState = {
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
    isCheckedElsewhere: false,
    fill: undefined,
  }
  const outside = { given: new Map<string, Variable>(), includer: undefined }
  const top = new ShadowWriter(state, { analysis: analyse(file.body), meanings: new Map(), outside }, origin)
  const { props, macros, typeImports } = declarationsOf(file)
  const copied = (span: Span) => top.mark(span, { kind: 'type' }, textOf(span))
  const ofSlots = statementsIn(file.body, 'component', 'call').flatMap(({ parameters }) =>
    [...parameters.values()].flat(),
  )
  const types = [...(props ?? []), ...macros.flatMap(({ parameters }) => parameters), ...ofSlots].map(
    ({ nameSpan, type }) => (type ? ts`  ${`${nameSpan.start}`}: (${copied(type)});\n` : ''),
  )

  // With a parent that is missing or broken, the file's own mistakes are still worth finding.
  const lineage = unlessBroken(() => lineageOf(file, files)) ?? { files: [file], props: props ?? [], isComplete: false }
  const content = [...OUTLETS, ['body', '__.html'] as const]
    .filter(([name]) => !lineage.props.some((prop) => prop.name === name))
    .map(([name, code]) => top.pass(outside.given, name, undefined, code))
  const page = props ? family(top, file, lineage, outside) : ''
  const bodies = macroBodies(top)
  // A `set` under one `if` is often read under another with the same test, which TypeScript cannot see.
  const unset = state.settable.map((id) => `${id} = __.declared<never>();\n`)
  const whole = [
    `import * as __ from ${JSON.stringify(operations)};\n`,
    typeImports.map((clause) => ts`import ${copied(clause)};\n`),
    ts`export interface __Types {\n${types}}\n`,
    ts`function __render() {\nlet ${commas(state.ids)};\n${unset}${content}${page}${bodies}}\n`,
  ]
  return { shadow: new Shadow(whole), faults: state.faults }
}

/** A macro sees its file's props, macros and imports, and the request's data. */
function macroBodies({ state, names: { analysis }, origin }: ShadowWriter): Code {
  const { props } = declarationsOf(state.file)
  const given = new Map<string, Variable>()
  const top = new ShadowWriter(
    state,
    { analysis, meanings: new Map(), outside: { given, includer: undefined } },
    origin,
  )
  for (const { statement } of definitionsIn(analysis.body))
    if (statement.kind === 'macro' || statement.kind === 'import') defineMacros(top, statement)
  return analysis.body.map((macro) => {
    if (macro.kind !== 'macro' || !(props || isTyped(macro))) return ''
    const data = (props ?? []).map((prop) => top.pass(given, prop.name, undefined, declaredValue(top, prop), prop))
    return ts`if (__.maybe) {\n${data}${macroBody(top.inside(macro.body), macro)}}\n`
  })
}

function macroBody(inner: ShadowWriter, { name, parameters, body }: StatementOf<'macro'>): Code {
  return [
    OUTLETS.map(([outlet, code]) => inner.bindOwn(outlet, undefined, code)),
    parameters.map((one) => inner.bindOwn(one.name, one.nameSpan, declaredValue(inner, one), one)),
    defaults(inner, name, parameters),
    inner.write(body),
  ]
}
