import type { SignatureHelp } from 'vscode-languageserver'
import { declarationsOf, NAME_CHARACTER, NAME_SOURCE, type Parameter, textOf } from '#internal'
import type { Document } from '../project/documents.js'
import { askTypes } from '../project/uses.js'
import type { Views } from '../project/views.js'
import { openIn } from '../text/tags.js'
import { macroAt } from './names.js'
import { type Request, requestAt } from './suggestion.js'

interface Signature {
  /** What stands before, between and after the parameters. */
  readonly frame: readonly [open: string, separator: string, close: string]
  readonly parameters: readonly { readonly name: string; readonly label: string; readonly type?: string | undefined }[]
  readonly help: string | undefined
}

interface Call {
  readonly signature: Signature
  /** The argument that is being written: its position, or its name. */
  readonly active: number | string
}

const CALLEE = new RegExp(`(?:${NAME_CHARACTER}|\\.)+$`, 'u')
const LAST_KEYWORD = new RegExp(String.raw`(${NAME_SOURCE})\s*=(?![=>])[^=]*$`, 'u')
const KEYWORD = new RegExp(String.raw`^\s*(${NAME_SOURCE})\s*=(?![=>])`, 'u')
const PASSES_PROPS = /^\s*(?:component|include)\s+(["'])(.*?)\1\s(.*)$/s
const LONGEST_CALLEE = 200

/** The parameters of the macro, modifier, function or component whose arguments are being written. */
export async function signature(views: Views, document: Document, offset: number): Promise<SignatureHelp | null> {
  const request = await requestAt(views, document, offset)
  const call = request && (await callAt(request))
  return call ? shown(call) : null
}

/** The type that a template declares for the argument that is being written. */
export async function wantedTypeAt(request: Request): Promise<string | undefined> {
  const call = await callAt(request)
  return call?.signature.parameters[indexIn(call)]?.type
}

async function callAt(request: Request): Promise<Call | undefined> {
  const { before, start } = request.cursor
  const bracket = openIn(before).brackets.findLast(({ at, closer }) => closer === ')' && calleeIn(before, at) !== '')
  if (bracket) {
    const found = await ofCall(request, before.slice(0, bracket.at), start - before.length + bracket.at)
    const given = argumentsIn(before.slice(bracket.at + 1))
    return found && { signature: found, active: KEYWORD.exec(given.at(-1) as string)?.[1] ?? given.length - 1 }
  }
  const [, , name, passed = ''] = PASSES_PROPS.exec(before) ?? []
  const target = name === undefined ? undefined : request.views.follow(name, request.file.source)
  const props = target && declarationsOf(target).props
  if (!props) return undefined
  const keyword = /\s$/.test(passed) ? undefined : LAST_KEYWORD.exec(passed.slice(-LONGEST_CALLEE))?.[1]
  const frame = [`${name} `, ', ', ''] as const
  return { signature: { frame, parameters: props.map(declared), help: undefined }, active: keyword ?? '' }
}

/** The active parameter's index. With no such parameter it is one past the last, so that none is marked. */
function indexIn({ signature: { parameters }, active }: Call): number {
  const index = typeof active === 'number' ? active : parameters.findIndex(({ name }) => name === active)
  return index === -1 ? parameters.length : index
}

function calleeIn(content: string, end: number): string {
  return CALLEE.exec(content.slice(Math.max(0, end - LONGEST_CALLEE), end))?.[0] ?? ''
}

/** `ahead` is the tag's content up to the bracket, which is at `offset`. */
async function ofCall(
  { views, file, dialect }: Request,
  ahead: string,
  offset: number,
): Promise<Signature | undefined> {
  const callee = calleeIn(ahead, ahead.length)
  const frame = [`${callee}(`, ', ', ')'] as const
  if (ahead.slice(0, -callee.length).trimEnd().endsWith(dialect.spelling.pipe)) {
    const table = dialect.syntax === 'nunjucks' ? 'filter' : 'modifier'
    const builtin = views.catalog.vocabulary.builtIns.get({ table, name: callee })
    return (
      builtin && { frame, parameters: builtin.parameters.map((name) => ({ name, label: name })), help: builtin.help }
    )
  }
  const macro = macroAt(views, file, offset - callee.length, callee)
  if (macro) return { frame, parameters: macro.parameters.toSorted(asWritten).map(declared), help: undefined }

  const { name } = file.source
  const type = await askTypes(views, name, (checker) => checker.hover(name, offset - 1))
  const list = type && /\((?!(?:method|property|parameter|alias)\))(.*)/s.exec(type.text)?.[1]
  if (!type || !list) return undefined
  const labels = argumentsIn(list, true).map((label) => label.trim())
  const parameters = labels.filter(Boolean).map((label) => ({ name: label, label }))
  return { frame, parameters, help: type.documentation || undefined }
}

function asWritten(a: Parameter, b: Parameter): number {
  return a.nameSpan.start - b.nameSpan.start
}

function declared({ name, nameSpan, type, fallback, isRest }: Parameter): Signature['parameters'][number] {
  // A default that the parser made up has the span of the name or of the tag.
  const isWritten = fallback && fallback.span.start > nameSpan.start
  const head = (isRest ? '...' : '') + (type ? textOf({ ...nameSpan, end: type.end }) : name)
  return {
    name,
    type: type && textOf(type),
    label: (isWritten ? `${head} = ${textOf(fallback.span)}` : head).replace(/\s+/g, ' '),
  }
}

/** What follows an opening bracket, cut at its own commas, up to the bracket that closes it. */
function argumentsIn(text: string, isTypes = false): string[] {
  const [opening, closing] = isTypes ? ['([{<', ')]}>'] : ['([{', ')]}']
  const found = ['']
  let depth = 0
  for (const [piece] of text.matchAll(/"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|=>|./gs)) {
    if (opening.includes(piece)) depth++
    else if (closing.includes(piece) && --depth < 0) break
    if (piece === ',' && depth === 0) found.push('')
    else found[found.length - 1] += piece
  }
  return found
}

function shown(call: Call): SignatureHelp {
  const { frame, parameters, help } = call.signature
  const [open, separator, close] = frame
  let at = open.length
  const places = parameters.map(({ label }) => {
    const place: [number, number] = [at, at + label.length]
    at += label.length + separator.length
    return { label: place }
  })
  const label = open + parameters.map((one) => one.label).join(separator) + close
  return {
    signatures: [{ label, documentation: help, parameters: places }],
    activeSignature: 0,
    activeParameter: indexIn(call),
  }
}
