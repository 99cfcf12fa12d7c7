import {
  ACTION_NAME_SOURCE,
  type Body,
  type Dialect,
  dialectOf,
  type ParseSettings,
  parse,
  type Source,
  type Span,
  type Syntax,
  statementsIn,
  TemplateError,
  textOf,
} from '#internal'

/** Stands for each character of a tag. No template holds one. */
export const MASK = '\0'

type Token = Exclude<ReturnType<Dialect['tokens']>[number], { kind: 'text' }>

export interface Tag extends Token {
  /** An action's name, which its end tag has too. */
  readonly name: string
  readonly isEnd: boolean
  /** Whether it is a library's, so that nothing is known of its arguments or of what it does with its body. */
  readonly isLibrary: boolean
  /** For an action with a body, all of its tags in order: the first, the dividers and the end tag. */
  actionTags: Tag[] | undefined
}

export interface Language {
  readonly syntax: Exclude<Syntax, 'nunjucks'>
  /** Names that are a library's actions, whatever they look like. */
  readonly libraryActions: readonly string[]
}

export interface Template {
  readonly source: Source
  readonly dialect: Dialect
  readonly body: Body
  readonly tags: readonly Tag[]
  /** The text, with each tag masked. */
  readonly masked: string
  /** The tags that lie between two offsets. */
  tagsIn(start: number, end: number): Tag[]
  /** What is left between two offsets after trimming, with one mask for each run of tags. */
  shown(start: number, end: number, trimBlocks: boolean): string
}

const ACTION = new RegExp(String.raw`^\s*(/?)\s*(${ACTION_NAME_SOURCE})`, 'u')
/** Stands for a character that trimming drops. Half of a surrogate pair is not text. */
const TRIMMED = '\ud800'

/** Parses a template as an engine would, or throws its located error. */
export function readTemplate(source: Source, { syntax, libraryActions }: Language): Template {
  const actions = new Map(libraryActions.map((name) => [name, libraryAction(false)]))
  const settings: ParseSettings = {
    syntax,
    njkSyntax: syntax,
    nunjucksDialect: undefined,
    trimBlocks: false,
    lstripBlocks: false,
    nesting: 200,
    actions,
  }
  const dialect = dialectOf(source.name, settings)
  const tokens = dialect.tokens(source, settings)
  const tags = tokens.flatMap((token) => (token.kind === 'text' ? [] : named(token, dialect, libraryActions)))
  const closed = new Set(tags.filter(({ isEnd }) => isEnd).map(({ name }) => name))
  for (const { name, isLibrary, isEnd } of tags) {
    if (isLibrary && !isEnd) actions.set(name, libraryAction(closed.has(name)))
  }
  const body = parse(source, settings)
  joinActionTags(tags, body, dialect, closed)

  const masked = overwrite(source.text, tags)
  const [plain, trimmed] = [tokens, dialect.tokens(source, { ...settings, trimBlocks: true })].map((list) =>
    afterTrimming(masked, list),
  ) as [string, string]
  const byStart = new Map(tags.map((tag) => [tag.span.start, tag]))
  return {
    source,
    dialect,
    body,
    tags,
    masked,
    tagsIn(start, end) {
      const found: Tag[] = []
      for (let at = start; at < end; at++) {
        const tag = masked[at] === MASK ? byStart.get(at) : undefined
        if (tag) found.push(tag)
      }
      return found
    },
    shown: (start, end, trimBlocks) =>
      (trimBlocks ? trimmed : plain)
        .slice(start, end)
        .replace(/\0+/g, MASK)
        .replace(/\ud800/gu, ''),
  }
}

/** Reads `source` with another text, or gives nothing if that does not parse. */
export function reread(source: Source, text: string, language: Language): Template | undefined {
  try {
    return readTemplate({ ...source, text }, language)
  } catch (error) {
    if (error instanceof TemplateError) return undefined
    throw error
  }
}

/** Stands for a library's action. Its pattern takes any arguments, as plain text. */
function libraryAction(needBody: boolean) {
  return { needBody, needContext: false, pattern: '<>' }
}

function named(token: Token, { spelling, actions, dividers }: Dialect, libraryActions: readonly string[]): Tag {
  // To the lexer, the two tags of `verbatim` are comments.
  const isVerbatim =
    token.kind === 'comment' && !textOf(token.span).startsWith('{#') && token.content.start <= token.span.start + 3
  const match = token.kind === 'action' || isVerbatim ? ACTION.exec(textOf(token.content)) : null
  const written = match ? `${match[1]}${match[2]}` : ''
  const isEnd = written.startsWith(spelling.end) && !libraryActions.includes(written)
  const name = isVerbatim ? 'verbatim' : isEnd ? written.slice(spelling.end.length) : written
  const isBuiltin = (actions.has(name) || dividers.has(name)) && !libraryActions.includes(name)
  return { ...token, name, isEnd, isLibrary: token.kind === 'action' && !isBuiltin, actionTags: undefined }
}

/** Gives each tag of an action with a body its `actionTags`. The file has parsed, so the tags nest. */
function joinActionTags(tags: readonly Tag[], body: Body, { dividers }: Dialect, closed: ReadonlySet<string>): void {
  const captures = new Set(statementsIn(body, 'capture').map(({ span }) => span.start))
  const opensBody = ({ name, isLibrary, span, content }: Tag) => {
    if (isLibrary || !closed.has(name)) return closed.has(name)
    return name === 'set' ? captures.has(span.start) : !closesItself(content)
  }
  const open: Tag[][] = []
  for (const tag of tags) {
    if (tag.isEnd) tag.actionTags = open.pop()
    else if (opensBody(tag)) {
      tag.actionTags = []
      open.push(tag.actionTags)
    } else if (dividers.has(tag.name) && !tag.isLibrary) tag.actionTags = open.at(-1)
    tag.actionTags?.push(tag)
  }
}

export function closesItself(content: Span): boolean {
  return /^\s*(?:component|call)\b.*\/\s*$/s.test(textOf(content))
}

function overwrite(text: string, tags: readonly Tag[]): string {
  let masked = ''
  for (const { span } of tags) masked += text.slice(masked.length, span.start) + MASK.repeat(span.end - span.start)
  return masked + text.slice(masked.length)
}

function afterTrimming(masked: string, tokens: ReturnType<Dialect['tokens']>): string {
  let text = ''
  for (const token of tokens) {
    const { start, end } = token.kind === 'text' ? token : token.span
    if (start < end) text += TRIMMED.repeat(start - text.length) + masked.slice(start, end)
  }
  return text.padEnd(masked.length, TRIMMED)
}
