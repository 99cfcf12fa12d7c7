import path from 'node:path'
import type { Location, Range, TextEdit, WorkspaceEdit } from 'vscode-languageserver'
import { TemplateError } from '#core'
import {
  NAME_CHARACTER,
  OPAQUE_BODY,
  type ParsedFile,
  parse,
  quote,
  type Source,
  type Span,
  statementsIn,
} from '#internal'
import type { Refusal } from '../messages.js'
import type { Document } from '../project/documents.js'
import type { Views } from '../project/views.js'
import { findWord } from '../text/words.js'
import { AppCode } from './app-code.js'
import { mentionsOf } from './link.js'
import type { Group, Mention } from './mentions.js'
import { Templates } from './templates.js'

/** The group of mentions that the cursor is on. */
interface Target extends Group {
  readonly name: string
  readonly templates: Templates
}

/** A variable's name, and a block's, which may hold more. */
const WORDS = [`${NAME_CHARACTER}+`, `(?:${NAME_CHARACTER}|[.:-])+`].map((word) => new RegExp(word, 'gu'))
const LONGEST_NAME = 200
/** These have a meaning where no tag defines them, so no link shows that they are taken. */
const RESERVED = ['block', 'caller', 'forloop', 'iteration', 'loop', 'slot', 'slots', 'super', '__proto__']
const NO_TARGET: Refusal = { refusal: 'Only a variable, a macro, a prop or a block can be renamed.' }

export async function references(
  views: Views,
  document: Document,
  offset: number,
  withDeclarations: boolean,
): Promise<Location[]> {
  const mentions = (await targetAt(views, document, offset))?.mentions ?? []
  return mentions
    .filter(({ isDeclaration }) => withDeclarations || !isDeclaration)
    .map(({ span }) => documentOf(views, span).locationOf(span))
}

export async function prepareRename(views: Views, document: Document, offset: number): Promise<Range | Refusal> {
  const target = await targetAt(views, document, offset)
  if (!target) return NO_TARGET
  const obstacle = obstacleTo(views, target)
  if (obstacle !== undefined) return { refusal: `${quote(target.name)} cannot be renamed: ${obstacle}.` }
  const name = views.nameOf(document.file)
  const own = target.mentions.findLast(({ span }) => span.source.name === name && span.start <= offset) as Mention
  return document.rangeOf(own.span)
}

export async function rename(
  views: Views,
  document: Document,
  offset: number,
  newName: string,
): Promise<WorkspaceEdit | Refusal> {
  const target = await targetAt(views, document, offset)
  if (!target) return NO_TARGET
  if (newName === target.name) return { changes: {} }
  const obstacle = obstacleTo(views, target) ?? clashWith(views, target, newName)
  if (obstacle !== undefined) return { refusal: `${quote(target.name)} cannot become ${quote(newName)}: ${obstacle}.` }
  const changes: Record<string, TextEdit[]> = {}
  for (const mention of target.mentions) {
    const changed = documentOf(views, mention.span)
    const edit = { range: changed.rangeOf(mention.span), newText: replacement(mention, target.name, newName) }
    changes[changed.uri] = [...(changes[changed.uri] ?? []), edit]
  }
  return { changes }
}

async function targetAt(views: Views, document: Document, offset: number): Promise<Target | undefined> {
  await views.refresh()
  const templates = new Templates(views, new AppCode(path.dirname(document.file), views.documents))
  const start = Math.max(0, offset - LONGEST_NAME)
  const near = document.text.slice(start, offset + LONGEST_NAME)
  const isHere = ({ index, 0: word }: RegExpExecArray) =>
    start + index <= offset && offset <= start + index + word.length
  for (const name of new Set(WORDS.flatMap((words) => [...near.matchAll(words)].find(isHere)?.[0] ?? []))) {
    const group = mentionsOf(templates, name).groupAt(views.nameOf(document.file) as string, offset)
    if (group) return { ...group, name, templates }
  }
  return undefined
}

/** Why the name cannot be renamed at all, if it cannot. */
function obstacleTo(views: Views, { name, mentions, obstacles, templates }: Target): string | undefined {
  if (RESERVED.includes(name) && !isBlock(templates, mentions)) return 'it is a name of the language'
  const foreign = mentions.find(({ span }) => !isEditable(views, span))?.span.source.name
  if (foreign !== undefined) return `${quote(foreign)} has it too, and is not one of the project's own files`
  return obstacles[0] ?? unreadableWith(views, templates, name)
}

/**
 * Why `newName` will not do, if so. It renames on copies, and checks that the same mentions, and no
 * others, are linked under the new name.
 */
function clashWith(views: Views, { name, mentions, templates }: Target, newName: string): string | undefined {
  if (RESERVED.includes(newName) && !isBlock(templates, mentions)) return 'that is a name of the language'
  if (newName.match(WORDS[1] as RegExp)?.[0] !== newName) return 'that is no name'
  const changed: ParsedFile[] = []
  for (const source of new Set(mentions.map(({ span }) => span.source))) {
    const copy = withNewName(source, mentions, name, newName)
    try {
      changed.push({ source: copy, body: parse(copy, views.catalog.parseSettings) })
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error
      return `${quote(source.name)} would have a fault (${error.reason})`
    }
  }
  const moved = mentions.map(({ span: { source, start } }, index) => {
    const upToHere = mentions.slice(0, index + 1).filter(({ span }) => span.source === source)
    const growth = upToHere.reduce((sum, one) => sum + replacement(one, name, newName).length - name.length, 0)
    return { file: source.name, end: start + name.length + growth }
  })
  const [first] = moved as [(typeof moved)[number]]
  const after = mentionsOf(new Templates(views, templates.code, changed), newName).groupAt(first.file, first.end)
  const isMoved = ({ span }: Mention) => moved.some(({ file, end }) => file === span.source.name && end === span.end)
  const taken = after?.mentions.find((mention) => !isMoved(mention))?.span.source.name
  if (taken !== undefined) return `it would be mixed up with the ${quote(newName)} that ${quote(taken)} has already`
  if (after?.mentions.length !== mentions.length)
    return `at some of its uses ${quote(newName)} would mean something else`
  return after.obstacles[0] ?? unreadableWith(views, templates, newName)
}

function isBlock({ files }: Templates, mentions: readonly Mention[]): boolean {
  return mentions.some(({ span }) =>
    statementsIn(files.get(span.source.name)?.body ?? [], 'block').some(
      ({ nameSpan }) => nameSpan.start === span.start,
    ),
  )
}

/** Names a file that cannot be read or parsed, and that may therefore use `name` in any way. */
function unreadableWith(views: Views, { files }: Templates, name: string): string | undefined {
  const unread = views.names.find((file) => !files.has(file))
  if (unread !== undefined) return `${quote(unread)} cannot be read, and may use it; "strana check" says why`
  for (const file of files.keys()) {
    if (findWord(name, views.sourceOf(file)?.text ?? '').length === 0) continue
    const body = views.parsed(file)?.body
    if (body === undefined) return `${quote(file)} has the word ${quote(name)} and a fault; mend that first`
    if (body === OPAQUE_BODY) return `${quote(file)} has the word ${quote(name)}, in a syntax that cannot be followed`
  }
  return undefined
}

function withNewName(source: Source, mentions: readonly Mention[], name: string, newName: string): Source {
  let { text } = source
  for (const mention of mentions.filter(({ span }) => span.source === source).reverse())
    text = text.slice(0, mention.span.start) + replacement(mention, name, newName) + text.slice(mention.span.end)
  return { name: source.name, text }
}

function replacement({ isShorthand }: Mention, name: string, newName: string): string {
  return isShorthand ? `${name}: ${newName}` : newName
}

function documentOf(views: Views, span: Span): Document {
  return views.documents.read(views.locationOf(span).path)
}

/** False for an installed package's template, and for one that the config holds. */
function isEditable(views: Views, span: Span): boolean {
  const { file, text } = documentOf(views, span)
  return (
    !file.split(path.sep).includes('node_modules') &&
    text.slice(span.start, span.end) === span.source.text.slice(span.start, span.end)
  )
}
