import path from 'node:path'
import { CompletionItemKind, type CompletionList } from 'vscode-languageserver'
import {
  type BuiltinTable,
  type Dialect,
  dialectOf,
  isHiddenName,
  isRelative,
  type ParsedFile,
  statementsIn,
} from '#internal'
import type { Document } from '../project/documents.js'
import type { Views } from '../project/views.js'
import type { Cursor } from '../text/cursor.js'
import { mend } from '../text/mend.js'
import { looseTags } from '../text/tags.js'
import { TAG_TRIGGERS } from '../triggers.js'
import { Html } from './html.js'
import { ancestorsIn } from './names.js'
import { slots } from './slot-completion.js'
import { type Request, requestAt, type Suggestion, suggesting } from './suggestion.js'
import { exported, fields, props, strings, variables } from './value-completion.js'

const KINDS = {
  function: CompletionItemKind.Function,
  field: CompletionItemKind.Field,
  variable: CompletionItemKind.Variable,
  prop: CompletionItemKind.Property,
  action: CompletionItemKind.Keyword,
  template: CompletionItemKind.File,
  block: CompletionItemKind.Reference,
  end: CompletionItemKind.Keyword,
  string: CompletionItemKind.EnumMember,
}
const NAMES_A_TEMPLATE = /^\s*(?:include|extends|component|import|from)\s+(?:.*\selse\s+)?["']$/s
const NAMES_A_MACRO = /^\s*from\s+(["'])(.*?)\1\s+import\s+(?:.*,\s*)?$/s
const ENDS_A_PUSH = /^\s*push\s+(["']).*?\1(?:\s+(?:first|once(?:=\S+)?))*\s+$/s
/** After a cache's name or a part of its key, while it has no `ttl`. */
const MAY_TAKE_TTL = /^\s*cache\s(?!.*\sttl\s*=).*[\p{L}\p{N}_$"')\]]\s+$/su
const TAKES_NO_ARGUMENTS = /^\s*(?:break|catch|continue|defer|else|empty|fallback|flush|try)\s+$/
/** Where the author makes up a name, or writes a type. */
const NAMES_SOMETHING_NEW =
  /^\s*(?:(?:macro|set|with)\s+|slot\s(?!.*=\s*$).*|for\s(?!.*\sin\s).*|(?:props|macro)\s(?!.*=\s*$).*|import\s+type\b.*|(?:\/|end).*|.*\sas\s+)$/s

const NOTHING: CompletionList = { isIncomplete: false, items: [] }

export async function completion(
  views: Views,
  document: Document,
  offset: number,
  trigger: string | undefined,
): Promise<CompletionList> {
  const { text } = document
  const { spelling } = views.dialectOf(document)
  const tag = looseTags(text.slice(0, offset), spelling, true).at(-1)
  if (!tag || tag.isClosed) {
    const endsValue = (trigger === '"' || trigger === "'") && text[offset - 2] !== '='
    return (endsValue ? undefined : Html.of(views, document)?.completion(offset)) ?? NOTHING
  }
  const isWanted = trigger === undefined || TAG_TRIGGERS.includes(trigger)
  const request = isWanted ? await requestAt(views, document, offset) : undefined
  if (!request) return NOTHING
  const { cursor } = request
  const suggestions = await suggestionsFor(request, text.slice(cursor.start, offset))
  const range = document.rangeOf(cursor)
  const closer = spelling.action[1]
  const suffixes: Partial<Record<Suggestion['kind'], string>> = {
    prop: '=',
    end: text
      .slice(cursor.end)
      .replace(/^[ \t]*-?/, '')
      .startsWith(closer)
      ? ''
      : ` ${closer}`,
  }
  const first = new Map(suggestions.toReversed().map((suggestion) => [suggestion.label, suggestion]))
  const items = suggestions
    .filter((suggestion) => first.get(suggestion.label) === suggestion)
    .map(({ label, kind, detail }) => ({
      label,
      kind: KINDS[kind],
      detail,
      preselect: kind === 'end' || undefined,
      textEdit: { range, newText: label + (suffixes[kind] ?? '') },
    }))
  return { isIncomplete: false, items }
}

async function suggestionsFor(request: Request, typed: string): Promise<Suggestion[]> {
  const { views, file, cursor, dialect } = request
  const { before } = cursor
  if (cursor.kind === 'action') {
    if (before.trim() === '') return actions(views, file, cursor, dialect)
    if (NAMES_A_TEMPLATE.test(before) && cursor.isInString) return templates(views, file.source.name, typed)
    if (/^\s*block\s+["']?$/.test(before)) return blocks(views, file)
    if (/^\s*slot\s+["']?$/.test(before)) return slots(request)
    if (ENDS_A_PUSH.test(before))
      return ['once', 'first'].filter((word) => !before.includes(` ${word}`)).map(suggesting('action'))
    const imported = NAMES_A_MACRO.exec(before)?.[2]
    if (imported !== undefined) return exported(views.follow(imported, file.source))
    if (NAMES_SOMETHING_NEW.test(before) || TAKES_NO_ARGUMENTS.test(before)) return []
    if (MAY_TAKE_TTL.test(before) && !cursor.isInString && cursor.bracketed === undefined)
      return [{ label: 'ttl', kind: 'prop', detail: 'seconds' }, ...(await variables(request))]
  }
  if (cursor.isInString) return strings(request)
  if (before.trimEnd().endsWith(dialect.spelling.pipe))
    return modifiers(request, dialect.syntax === 'nunjucks' ? 'filter' : 'modifier')
  if (dialect.syntax === 'nunjucks' && /\sis\s+(?:not\s+)?$/.test(before.slice(-80))) return modifiers(request, 'test')
  // An editor asks after each quote, `>` and `/`. Here such a character ends a string, or is an operator.
  if (typed === '' && /["'>/]$/.test(before)) return []
  if (before.endsWith('.') && !before.endsWith('...')) return fields(request)
  return props(request) ?? variables(request)
}

function actions(views: Views, { source }: ParsedFile, { tagStart }: Cursor, dialect: Dialect): Suggestion[] {
  const { catalog } = views
  const [open] = mend({ ...source, text: source.text.slice(0, tagStart) }, catalog.parseSettings).unclosed
  const names = [
    ...[...catalog.vocabulary.actions.keys()].filter((name) => !isHiddenName(name)),
    ...dialect.actions.keys(),
    ...dividersIn(open, dialect),
    ...(dialect.syntax === 'nunjucks' ? ['raw', 'verbatim'] : ['comment', 'verbatim']),
  ]
  const ends = open === undefined ? [] : [dialect.spelling.end + open]
  return [...ends.map(suggesting('end')), ...names.map(suggesting('action'))]
}

/** The tags that can divide the body of the action `open`. The dialect lists one action for `else` and `slot`, of several. */
function dividersIn(open: string | undefined, { dividers }: Dialect): string[] {
  const isShared = (name: string) => open !== undefined && (name === 'else' || name === 'slot')
  return [...dividers].flatMap(([name, action]) => (action === open || isShared(name) ? name : []))
}

/** The other templates' names. A Nunjucks file gets them with their extension, which Nunjucks itself needs. */
function templates({ names, catalog }: Views, own: string, typed: string): Suggestion[] {
  const { extension } = catalog.settings
  const isDropped = (name: string) => name.endsWith(extension) && dialectOf(own, catalog.settings).syntax !== 'nunjucks'
  const fromHere = (name: string) => path.posix.relative(`/${path.posix.dirname(own)}`, `/${name}`)
  return names
    .filter((name) => name !== own)
    .map((name) => (isDropped(name) ? name.slice(0, -extension.length) : name))
    .map((name) =>
      !typed.startsWith('.') ? name : isRelative(fromHere(name)) ? fromHere(name) : `./${fromHere(name)}`,
    )
    .map(suggesting('template'))
}

/** Those of its ancestors that the file does not fill yet. */
function blocks(views: Views, file: ParsedFile): Suggestion[] {
  const filled = statementsIn(file.body, 'block').map(({ name }) => name)
  return ancestorsIn(views, file)
    .flatMap(({ body }) => statementsIn(body, 'block'))
    .filter(({ name }) => !filled.includes(name))
    .map(({ name, span }) => ({ label: name, kind: 'block', detail: span.source.name }))
}

function modifiers({ views }: Request, table: BuiltinTable): Suggestion[] {
  const { vocabulary, settings } = views.catalog
  const builtIns = vocabulary.builtIns.names(table).map((name): Suggestion => {
    return { label: name, kind: 'function', detail: vocabulary.builtIns.get({ table, name })?.help || undefined }
  })
  const helpers = Object.keys(settings.globals).filter(
    (name) => typeof Reflect.get(settings.globals, name) === 'function',
  )
  const own = [...vocabulary.modifiers.keys()].filter((name) => !isHiddenName(name))
  return [...[...own, ...helpers].map(suggesting('function')), ...builtIns]
}
