import {
  type Body,
  builtinModifiers,
  didYouMean,
  type Expression,
  expressionsOf,
  hasTwoReadings,
  literalText,
  type Parameter,
  type ParsedFile,
  quote,
  resolveFamily,
  type Span,
  type StatementOf,
  syntaxOf,
  textOf,
  variable,
  walk,
  walkExpression,
} from '#internal'
import { declarationsOf, type Lineage, lineageOf, unlessBroken } from '../declarations.js'
import { declaredValue, give } from './arguments.js'
import { value } from './expressions.js'
import { access, mayBeUndeclared } from './paths.js'
import type { Origin, Place } from './place.js'
import { Scope } from './scope.js'
import { type Code, ts } from './text.js'

type Embedding = StatementOf<'include' | 'component'>

/** A partial is written again for each use, so a few that include each other twice would grow without end. */
const MOST_VARIABLES = 5000
const DEEPEST = 8

/** The file that a tag names in quotes. Compiling reports one that is missing or broken, and Nunjucks has no types. */
function load({ writing, origin }: Place, name: Expression): { file: ParsedFile; lineage: Lineage } | undefined {
  const text = literalText(name)
  if (text === undefined) return undefined
  return unlessBroken(() => {
    const file = writing.files.load(text, { span: name.span, via: origin.via })
    return isNunjucks(writing, file) ? undefined : { file, lineage: lineageOf(file, writing.files) }
  })
}

function isNunjucks({ settings }: Place['writing'], { source }: ParsedFile): boolean {
  return syntaxOf(source.name, settings) === 'nunjucks'
}

/** The variables through which a component, a macro or a layout gets content. */
export function outlets(place: Place): Code {
  return [place.bind('slot', undefined, '__.html'), place.bind('slots', undefined, '__.slots')]
}

/** An include or a component. A file with props is asked what it takes, and any other is checked right here. */
export function embed(place: Place, statement: Embedding): Code {
  const found = load(place, statement.name)
  if (found && declarationsOf(found.file).props) return giveProps(place, statement, found.file, found.lineage)
  const seesCaller = statement.kind === 'include' && !statement.only
  const inner = place.inside(new Scope(seesCaller ? place.scope : undefined, true))
  const head = [
    ts`void ${value(place, statement.name)};\n`,
    statement.kind === 'component' ? outlets(inner) : '',
    statement.bindings.map(({ name, value: given }) => inner.bind(name, undefined, value(place, given))),
  ]
  const { chain, via, isLenient, isJudgedElsewhere } = place.origin
  if (!found || isJudgedElsewhere || chain.includes(found.file.source)) return head
  if (chain.length > DEEPEST || place.writing.ids.length > MOST_VARIABLES) return head
  const origin = {
    via: { span: statement.span, via },
    chain: [...chain, found.file.source],
    tested: testedIn(found.file.body),
    // A component reads the request's data too, and nothing says what that holds.
    isLenient: isLenient || statement.kind === 'component',
  }
  return [head, family(inner.from(origin), found.file, found.lineage)]
}

function giveProps(place: Place, statement: Embedding, { source }: ParsedFile, { props, isComplete }: Lineage): Code {
  const names = props.map(({ name }) => name)
  const given = statement.bindings.map(({ name, nameSpan, value: argument }) => {
    const prop = props.find((one) => one.name === name)
    if (prop) return ts`${give(place, source.name, prop, argument.span, value(place, argument))};\n`
    if (isComplete)
      place.fault(
        nameSpan,
        'invalid-call',
        `${quote(source.name)} has no prop ${quote(name)}${didYouMean(name, names)}`,
      )
    return ts`void ${value(place, argument)};\n`
  })
  const isComponent = statement.kind === 'component'
  const others = props.filter(({ name }) => !statement.bindings.some((binding) => binding.name === name))
  const { span } = statement.name
  if (!isComponent && !statement.only)
    return [given, others.map((prop) => giveFromScope(place, source.name, prop, span))]
  for (const { name, fallback } of others) {
    const isContent = isComponent && (name === 'slot' || name === 'slots')
    if (!fallback && !isContent) place.fault(span, 'no-such-variable', needs(source.name, name))
  }
  return given
}

function needs(taker: string, prop: string): string {
  return `${quote(taker)} needs the prop ${quote(prop)}`
}

/** An included file or a parent takes each prop from the variables at the tag, which is at `span`. */
function giveFromScope(place: Place, taker: string, prop: Parameter, span: Span): Code {
  const { name, nameSpan, fallback } = prop
  const check = (code: Code) => ts`${give(place, taker, prop, span, code, nameSpan)};\n`
  const meaning = place.scope.find(name)
  if (meaning) return meaning.kind === 'variable' ? check(`__.raw(${meaning.id})`) : ''
  if (fallback || mayBeUndeclared(place, name))
    return check(value(place.from({ isLenient: true }), variable(name, span)))
  const role = {
    kind: 'lookup',
    name,
    code: 'no-such-variable',
    absent: needs(taker, name),
    nearby: undefined,
  } as const
  return check(ts`__.raw(${place.mark(span, role, ['__.data', place.silent(span, access(place, span, name))])})`)
}

/** A file with its ancestors folded in, so that each block sees the variables around the place where it lands. */
export function family(place: Place, file: ParsedFile, lineage: Lineage): Code {
  const { writing, origin } = place
  const foreign = lineage.files.some((one) => isNunjucks(writing, one))
  const resolved = foreign ? undefined : unlessBroken(() => resolveFamily(file, origin.via, writing.files, []))
  const props = lineage.props
    .filter(({ name }) => !place.scope.own(name))
    .map((prop) =>
      place.bind(
        prop.name,
        prop.nameSpan.source === file.source ? prop.nameSpan : undefined,
        declaredValue(place, prop),
        prop,
      ),
    )
  const inFamily = place.from({ family: lineage.files })
  if (resolved && !resolved.undecided) return [props, inFamily.write(resolved.body)]

  // With no parent to follow, a block may see anything.
  const outside = file.body.filter(({ kind }) => kind !== 'block')
  const before = [
    inFamily.write(outside),
    outside.map((tag) => (tag.kind === 'extends' ? ts`void ${value(place, tag.name)};\n` : '')),
  ]
  const inner = inFamily.inside()
  inner.scope.isOpen = true
  return [props, before, inner.write(file.body.filter(({ kind }) => kind === 'block'))]
}

/** A group that inheritance made changes the file that is being read. A parent's `props` take what its child has set. */
export function inherited(place: Place, statement: StatementOf<'group' | 'props'>): Code {
  const { family: files, via } = place.origin
  if (statement.kind === 'props') {
    const own = place.writing.file.source
    if (statement.span.source === own) return defaults(place, own.name, statement.props)
    let tag = via
    while (tag && tag.span.source !== own) tag = tag.via
    if (!tag || files[0]?.source !== own) return ''
    const { span } = tag
    const child = place.from({ via: undefined, isJudgedElsewhere: false })
    return statement.props.map((prop) => giveFromScope(child, statement.span.source.name, prop, span))
  }
  if (!statement.origin) return place.write(statement.body)
  // The group around the eldest's whole text has the span of the youngest.
  const source = statement.span.end === 0 ? files.at(-1)?.source : statement.span.source
  const file = files.find((one) => one.source === source)
  return place.from({ via: statement.origin.via, ...(file && manner(place, file)) }).write(statement.body)
}

function manner({ origin, writing }: Place, file: ParsedFile): Partial<Origin> {
  if (file === writing.file) return { tested: undefined, isLenient: false, isJudgedElsewhere: false }
  const isTyped = declarationsOf(file).props !== undefined
  const isEmbedded = file === origin.family[0]
  return {
    tested: testedIn(file.body),
    isLenient: isEmbedded ? origin.isLenient : true,
    isJudgedElsewhere: isTyped,
  }
}

export function defaults(place: Place, taker: string, parameters: readonly Parameter[]): Code {
  return parameters.map((parameter) => {
    const { fallback } = parameter
    return fallback ? ts`${give(place, taker, parameter, fallback.span, value(place, fallback))};\n` : ''
  })
}

export function importMacros(place: Place, { name, targets }: StatementOf<'import'>): Code {
  const file = load(place, name)?.file
  return targets.map((target) => {
    const definition = file && declarationsOf(file).macros.find((macro) => macro.name === target.exported)
    if (definition) place.scope.define(target.name, { kind: 'macro', definition })
    else if (file && target.exported === undefined) place.scope.define(target.name, { kind: 'macros', file })
    else return place.bind(target.name, undefined, '__.unknown')
    return ''
  })
}

const tested = new WeakMap<Body, Set<string>>()

/** The paths that a file reads where they may be missing. */
function testedIn(body: Body): ReadonlySet<string> {
  const known = tested.get(body)
  if (known) return known
  const paths = new Set<string>()
  const note = (test: Expression) => walkExpression(test, ({ span }) => paths.add(textOf(span)))
  walk(body, (statement) => {
    for (const expression of expressionsOf(statement)) {
      if (statement.kind === 'if') note(expression)
      walkExpression(expression, (inner) => {
        if (inner.kind === 'choice' && !hasTwoReadings(inner)) note(inner.test)
        else if (inner.kind === 'or' || inner.kind === 'coalesce') note(inner.left)
        else if (inner.kind === 'modifier' && builtinModifiers().get(inner.builtin.name)?.takesMissing)
          note(inner.input)
      })
    }
  })
  tested.set(body, paths)
  return paths
}
