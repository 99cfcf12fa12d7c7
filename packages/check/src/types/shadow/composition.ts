import {
  analyse,
  type Body,
  declarationsOf,
  didYouMean,
  isSpread,
  type Parameter,
  type ParsedFile,
  quote,
  resolveFamily,
  type Span,
  type Statement,
  type StatementOf,
  variable,
} from '#internal'
import { unlessBroken } from '../../errors.js'
import type { Lineage } from '../declarations.js'
import { testedPathsIn } from '../tested-paths.js'
import { declaredValue, give, giveAll } from './arguments.js'
import { value } from './expressions.js'
import { isNunjucks, loadTyped } from './loading.js'
import type { Outside, Variable } from './names.js'
import { access, mayBeUndeclared } from './paths.js'
import { type Code, ts } from './text.js'
import { type Origin, ShadowWriter } from './writer.js'

type Embedding = StatementOf<'include' | 'component'>

/** A partial is written again for each use, so a few that include each other twice would grow without end. */
const MOST_VARIABLES = 5000
const DEEPEST = 8

/** The variables through which a component, a macro or a layout gets content, with their values. */
export const OUTLETS = Object.entries({ slot: '__.html', slots: '__.slots' })

/** An include or a component. The arguments are checked against the file's props. A file with none is written in place. */
export function embed(writer: ShadowWriter, statement: Embedding, fill?: Origin['fill']): Code {
  const found = loadTyped(writer, statement.name)
  if (found && declarationsOf(found.file).props) return giveProps(writer, statement, found.file, found.lineage)
  const seesCaller = statement.kind === 'include' && !statement.only
  const given = new Map<string, Variable>()
  const head = [
    ts`void ${value(writer, statement.name)};\n`,
    statement.kind === 'component' ? OUTLETS.map(([name, code]) => writer.pass(given, name, undefined, code)) : '',
    statement.bindings.map(({ name, value: passed }) => writer.pass(given, name, undefined, value(writer, passed))),
  ]
  const { chain, via, isLenient, isCheckedElsewhere } = writer.origin
  if (!found || isCheckedElsewhere || chain.includes(found.file.source) || !hasRoom(writer)) return head
  const origin = {
    via: { span: statement.span, via },
    chain: [...chain, found.file.source],
    tested: testedPathsIn(found.file.body),
    // A component reads the request's data too, and nothing says what that holds.
    isLenient: isLenient || statement.kind === 'component',
    fill: seesCaller ? writer.origin.fill : fill,
  }
  return [
    head,
    family(writer.from(origin), found.file, found.lineage, { given, includer: seesCaller ? writer : undefined }),
  ]
}

/** Whether one more file or macro may be written in place. */
export function hasRoom({ origin, state }: ShadowWriter): boolean {
  return origin.chain.length <= DEEPEST && state.ids.length <= MOST_VARIABLES
}

function giveProps(
  writer: ShadowWriter,
  statement: Embedding,
  { source }: ParsedFile,
  { props, isComplete }: Lineage,
): Code {
  const isComponent = statement.kind === 'component'
  const { bindings } = statement
  const declared = props.filter(({ isRest }) => !isRest)
  const names = declared.map(({ name }) => name)
  const takesAny = isComponent && declared.length < props.length
  for (const { name, nameSpan, value: argument } of isComplete && !takesAny ? bindings : []) {
    if (names.includes(name) || isSpread(argument)) continue
    writer.fault(nameSpan, 'invalid-call', `${quote(source.name)} has no prop ${quote(name)}${didYouMean(name, names)}`)
  }
  const checks = giveAll(writer, source.name, props, { args: [], kwargs: bindings }, false, value)
  const given = checks.map((check) => ts`${check};\n`)
  if (bindings.some((one) => isSpread(one.value))) return given
  const others = declared.filter(({ name }) => !bindings.some((binding) => binding.name === name))
  const { span } = statement.name
  if (!isComponent && !statement.only)
    return [given, others.map((prop) => giveFromScope(writer, source.name, prop, span))]
  for (const { name, fallback } of others) {
    const isContent = isComponent && (name === 'slot' || name === 'slots')
    if (!fallback && !isContent) writer.fault(span, 'no-such-variable', needs(source.name, name))
  }
  return given
}

function needs(receiver: string, prop: string): string {
  return `${quote(receiver)} needs the prop ${quote(prop)}`
}

/** An included file or a parent takes each prop from the variables at the tag, which is at `span`. */
function giveFromScope(writer: ShadowWriter, receiver: string, prop: Parameter, span: Span): Code {
  const { name, nameSpan, fallback } = prop
  const check = (code: Code) => ts`${give(writer, receiver, prop, span, code, nameSpan)};\n`
  const meaning = writer.find(name)
  if (meaning) return meaning.kind === 'variable' ? check(`__.raw(${meaning.id})`) : ''
  if (fallback || mayBeUndeclared(writer, name))
    return check(value(writer.from({ isLenient: true }), variable(name, span)))
  const role = {
    kind: 'lookup',
    name,
    code: 'no-such-variable',
    absent: needs(receiver, name),
    nearby: undefined,
  } as const
  return check(ts`__.raw(${writer.mark(span, role, ['__.data', writer.silent(span, access(writer, span, name))])})`)
}

/** A file with its ancestors folded in, so that each block sees the variables around the place where it lands. */
export function family(writer: ShadowWriter, file: ParsedFile, lineage: Lineage, outside: Outside): Code {
  const { state, origin } = writer
  const foreign = lineage.files.some((one) => isNunjucks(state, one))
  const resolved = foreign ? undefined : unlessBroken(() => resolveFamily(file, origin.via, state.files, []))
  const body = resolved && !resolved.undecided ? resolved.body : undefined
  const names = { analysis: analyse(body ?? blocksLast(file.body)), meanings: new Map(), outside }
  const inner = new ShadowWriter(state, names, { ...origin, family: lineage.files })
  const props = lineage.props
    .filter(({ name }) => !outside.given.has(name))
    .map((prop) => {
      const span = prop.nameSpan.source === file.source ? prop.nameSpan : undefined
      return inner.pass(outside.given, prop.name, span, declaredValue(inner, prop), prop)
    })
  if (body) return [props, inner.write(names.analysis.body)]
  // With no parent to follow, a block may see anything.
  const lenient = inner.from({ isLenient: true })
  return [props, names.analysis.body.map((one) => (one.kind === 'block' ? lenient : inner).write([one]))]
}

/** A child in the order in which it runs: what is outside its blocks, the choice of its parent, and then the blocks. */
function blocksLast(body: Body): Body {
  const turn = ({ kind }: Statement) => ['extends', 'block'].indexOf(kind)
  return body.toSorted((a, b) => turn(a) - turn(b))
}

/** Writes a group, which may hold another file's part of the family, or checks a `props` tag against what the child sets. */
export function inherited(writer: ShadowWriter, statement: StatementOf<'group' | 'props'>): Code {
  const { family: files, via } = writer.origin
  if (statement.kind === 'props') {
    const own = writer.state.file.source
    if (statement.span.source === own) return defaults(writer, own.name, statement.props)
    let tag = via
    while (tag && tag.span.source !== own) tag = tag.via
    if (!tag || files[0]?.source !== own) return ''
    const { span } = tag
    const child = writer.from({ via: undefined, isCheckedElsewhere: false })
    return statement.props
      .filter(({ isRest }) => !isRest)
      .map((prop) => giveFromScope(child, statement.span.source.name, prop, span))
  }
  if (!statement.origin) return writer.write(statement.body)
  const file = files.find((one) => one.source === statement.span.source)
  return writer.from({ via: statement.origin.via, ...(file && strictnessOf(writer, file)) }).write(statement.body)
}

/** How strictly the statements of one file of a family are checked. */
function strictnessOf({ origin, state }: ShadowWriter, file: ParsedFile): Partial<Origin> {
  if (file === state.file) return { tested: undefined, isLenient: false, isCheckedElsewhere: false }
  const isTyped = declarationsOf(file).props !== undefined
  const isEmbedded = file === origin.family[0]
  return {
    tested: testedPathsIn(file.body),
    isLenient: isEmbedded ? origin.isLenient : true,
    isCheckedElsewhere: isTyped,
  }
}

export function defaults(writer: ShadowWriter, receiver: string, parameters: readonly Parameter[]): Code {
  return parameters.map((parameter) => {
    const { fallback } = parameter
    return fallback ? ts`${give(writer, receiver, parameter, fallback.span, value(writer, fallback))};\n` : ''
  })
}
