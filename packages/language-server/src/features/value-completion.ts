import { LOOP_KEYS } from '#check'
import {
  analyse,
  declarationsOf,
  exportsOf,
  expressionsIn,
  isPlainObject,
  literalText,
  NAME_CHARACTER,
  NAME_SOURCE,
  type Parameter,
  type ParsedFile,
  textOf,
} from '#internal'
import { askTypes } from '../project/uses.js'
import { STAND_IN } from '../text/cursor.js'
import { bindingsAt, macroAt, readsAt, referentAt } from './names.js'
import { wantedTypeAt } from './signature.js'
import { type Request, type Suggestion, suggesting } from './suggestion.js'

const IS_NAME = new RegExp(`^${NAME_SOURCE}$`, 'u')
const PATH_BEFORE = new RegExp(`(?:${NAME_CHARACTER}|\\.)*(?=.$)`, 'u')
const PASSES_PROPS = /^\s*(?:component\s+(["'])(.*?)\1|include\s+(["'])(.*?)\3(?:\s+only)?\s+with)(?:\s(.*))?$/s
/** After these comes a value, and not the name of another prop. */
const WANTS_A_VALUE = /(?:[=+\-*/%<>?:]|\.\.\.|\b(?:and|or|not|if|else|in|is))\s*$/
const OUTLETS = ['slot', 'slots']

/** After a dot. Where no type is known, the keys that the file reads from the same path elsewhere. */
export async function fields(request: Request): Promise<Suggestion[]> {
  const { views, file, cursor, dialect } = request
  const owner = pathBefore(cursor.before)
  const [variable] = readsAt(views, file, cursor.start - '.'.length)
  const referent = referentAt(views, variable?.binding?.definitions[0])
  if (referent?.kind === 'file') return exported(referent.file)
  const typed = (await typedNames(request)) ?? []
  if (typed.length > 0) return typed.map(suggesting('field'))

  const read = expressionsIn(file.body).flatMap((one) =>
    one.kind === 'member' && textOf(one.owner.span) === owner ? (literalText(one.key) ?? []) : [],
  )
  const global = owner
    .split('.')
    .reduce<unknown>(
      (held, key) => (isPlainObject(held) ? Object.getOwnPropertyDescriptor(held, key)?.value : undefined),
      views.catalog.settings.globals,
    )
  return writable([
    ...(dialect.syntax === 'nunjucks' && owner === 'loop' ? LOOP_KEYS.keys() : []),
    ...(dialect.syntax !== 'nunjucks' && owner === 'forloop' ? [...LOOP_KEYS.values(), 'parentloop'] : []),
    ...(dialect.syntax !== 'nunjucks' && owner === 'block' ? ['super'] : []),
    ...(isPlainObject(global) ? Object.keys(global) : []),
    ...read,
  ]).map(suggesting('field'))
}

export async function variables(request: Request): Promise<Suggestion[]> {
  const { views, file, cursor, dialect } = request
  const made = bindingsAt(views, file, cursor.start)
  const typed = await typedNames(request)
  const names = [
    ...made.map(({ name }) => (dialect.syntax === 'nunjucks' && name === 'forloop' ? 'loop' : name)),
    ...(typed?.length ? typed : ((await views.types.ask((checker) => checker.locals())) ?? [])),
    ...(declarationsOf(file).props ? [] : undeclaredIn(file)),
    ...Object.keys(views.catalog.settings.globals),
  ]
  const callee = cursor.bracketed?.endsWith('(') && /[(,]\s*$/.test(cursor.before) && pathBefore(cursor.bracketed)
  const macro = callee ? macroAt(views, file, cursor.start, callee) : undefined
  const passed = cursor.before.slice(cursor.bracketed?.length)
  return [...notYetIn(passed, asProps(macro?.parameters ?? [])), ...writable(names).map(suggesting('variable'))]
}

/** In a string that must be one of a union's. */
export async function strings(request: Request): Promise<Suggestion[]> {
  const { views, file, cursor } = request
  const typed = await askTypes(views, file.source.name, (checker) => checker.stringsFor(STAND_IN))
  // TypeScript does not see a file that has no types of its own.
  const members = typed?.length ? [] : ((await wantedTypeAt(request))?.split('|') ?? [])
  const allowed = [...(typed ?? []), ...members.flatMap((member) => /^\s*(["'])(.*)\1\s*$/.exec(member)?.[2] ?? [])]
  const needsNoEscape = (text: string) => !text.includes(cursor.before.slice(-1)) && !/[\\\n]/.test(text)
  return allowed.filter(needsNoEscape).map(suggesting('string'))
}

export function exported(file: ParsedFile | undefined): Suggestion[] {
  return file ? [...exportsOf(file).keys()].map(suggesting('function')) : []
}

/** Nothing unless a prop's name can stand at the cursor. A file that declares none takes the names that it reads. */
export function props({ views, file, cursor }: Request): Suggestion[] | undefined {
  const match = cursor.kind === 'action' && cursor.bracketed === undefined ? PASSES_PROPS.exec(cursor.before) : null
  const [, , component, , included, passed] = match ?? []
  if (passed === undefined || WANTS_A_VALUE.test(passed)) return undefined
  const target = views.follow((component ?? included) as string, file.source)
  if (!target) return []
  const undeclared = () => undeclaredIn(target).filter((name) => !OUTLETS.includes(name))
  const declared = declarationsOf(target).props
  return notYetIn(passed, declared ? asProps(declared) : undeclared().map(suggesting('prop')))
}

function asProps(parameters: readonly Parameter[]): Suggestion[] {
  return parameters.filter(({ isRest }) => !isRest).map(asProp)
}

function asProp({ name, type, fallback }: Parameter): Suggestion {
  const detail = `${type ? textOf(type) : ''}${fallback ? ' (optional)' : ''}`.trim()
  return { label: name, kind: 'prop', detail: detail || undefined }
}

function notYetIn(passed: string, suggestions: readonly Suggestion[]): Suggestion[] {
  const given = [...passed.matchAll(new RegExp(String.raw`(?<![^\s(,])(${NAME_SOURCE})\s*=(?![=>])`, 'gu'))].map(
    ([, name]) => name,
  )
  return suggestions.filter(({ label }) => !given.includes(label))
}

async function typedNames({ views, file, cursor }: Request): Promise<string[] | undefined> {
  const names = await askTypes(views, file.source.name, (checker) =>
    checker.completions(file.source.name, cursor.start),
  )
  return names && writable(names)
}

/** The variables that a file takes from outside. */
function undeclaredIn({ body }: ParsedFile): string[] {
  return writable(analyse(body).reads.flatMap(({ variable, binding }) => (binding ? [] : variable.name)))
}

/** The path ahead of the last character. */
function pathBefore(text: string): string {
  return PATH_BEFORE.exec(text.slice(-200))?.[0] ?? ''
}

function writable(names: readonly string[]): string[] {
  return names.filter((name) => IS_NAME.test(name) && name !== STAND_IN)
}
