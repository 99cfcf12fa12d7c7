import { TemplateError } from '#core'
import {
  analyse,
  type Body,
  type Catalog,
  didYouMean,
  type Expression,
  expressionsIn,
  literalText,
  lookUp,
  macroOf,
  memberOf,
  OPAQUE_BODY,
  type ParsedFile,
  type Point,
  quote,
  referentOf,
  type Statement,
  type StatementOf,
  statementsIn,
  type TemplateFile,
} from '#internal'
import { warningAt } from './codes.js'
import { unlessBroken } from './errors.js'

type Loader = (name: Expression) => ParsedFile | undefined

/** A component or a macro. */
interface Receiver {
  readonly name: string
  readonly body: Body
}

/** Warns of content that the component or macro never shows, which a render drops silently. */
export function unshownSlots(
  catalog: Catalog,
  file: TemplateFile,
  statement: Statement,
  point: Point,
): TemplateError[] {
  if (statement.kind !== 'component' && statement.kind !== 'call') return []
  const given = [...statement.slots].filter(([label, body]) => label !== '' || !isBlank(body)).map(([label]) => label)
  if (given.length === 0) return []
  const load: Loader = (written) => {
    const name = literalText(written)
    const site = { span: written.span, via: undefined }
    return name === undefined ? undefined : unlessBroken(() => catalog.filesFor(file).load(name, site))
  }
  const receiver = statement.kind === 'call' ? macroCalled(statement, point, load) : componentIn(load(statement.name))
  const read = receiver && slotsReadIn(receiver.body)
  if (!read) return []
  const { span } = statement
  return given
    .filter((label) => !read.has(label))
    .map((label) =>
      label === ''
        ? warningAt({ span, via: undefined }, 'unshown-body', showsNoBody(receiver, statement))
        : new TemplateError(
            'no-such-variable',
            `${quote(receiver.name)} shows no slot ${quote(label)}${didYouMean(label, read)}`,
            span,
          ),
    )
}

function showsNoBody({ name }: Receiver, statement: StatementOf<'component' | 'call'>): string {
  const outlet = statement.kind === 'call' && statement.outlet === 'caller' ? 'caller()' : 'slot'
  return `${quote(name)} never prints ${quote(outlet)}, so this body does not show`
}

function isBlank(body: Body): boolean {
  return body.every((statement) => statement.kind === 'text' && statement.text.trim() === '')
}

function componentIn(file: ParsedFile | undefined): Receiver | undefined {
  return file && file.body !== OPAQUE_BODY ? { name: file.source.name, body: file.body } : undefined
}

function macroCalled({ call: { callee } }: StatementOf<'call'>, point: Point, load: Loader): Receiver | undefined {
  const head = callee.kind === 'member' ? callee.owner : callee
  const [definition, ...others] = (head.kind === 'variable' && lookUp(head.name, point)?.definitions) || []
  if (!definition || others.length > 0) return undefined
  const referent = referentOf(definition, load)
  return macroOf(callee.kind === 'member' ? memberOf(referent, literalText(callee.key)) : referent)
}

/** The labels of the slots that a body reads, the unnamed one's being empty. Nothing, if other code may read any. */
function slotsReadIn(body: Body): Set<string> | undefined {
  if (statementsIn(body, 'include', 'extends', 'action').length > 0) return undefined
  // The slots of a macro in the file are the macro's own.
  const reads = analyse(body).reads.flatMap(({ variable, binding }) =>
    binding?.scope.kind === 'macro' ? [] : variable,
  )
  const mentions = new Set<Expression>(reads.filter(({ name }) => name === 'slots'))
  const labels = expressionsIn(body).flatMap((one) =>
    one.kind === 'member' && mentions.has(one.owner) ? (literalText(one.key) ?? []) : [],
  )
  // Any other mention of `slots` has a computed key, or passes them all on.
  if (labels.length < mentions.size) return undefined
  return new Set(reads.some(({ name }) => name === 'slot' || name === 'caller') ? [...labels, ''] : labels)
}
