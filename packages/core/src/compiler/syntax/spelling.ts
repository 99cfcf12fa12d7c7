export type Syntax = 'strana' | 'django' | 'nunjucks'

/** How a syntax writes its tags and modifiers. */
export interface Spelling {
  readonly print: readonly [open: string, close: string]
  readonly action: readonly [open: string, close: string]
  /** Stands before a modifier's name. */
  readonly pipe: string
  /** Stands before a modifier's arguments. */
  readonly colon: string
  /** Stands before an action's name in the tag that closes it. */
  readonly end: string
  /** Another delimiter that may finish that tag. */
  readonly endClose: string | undefined
}

export const SPELLINGS: Record<'strana' | 'django', Spelling> = {
  strana: { print: ['{=', '=}'], action: ['{>', '<}'], pipe: '>>', colon: '=>', end: '/', endClose: '}' },
  django: { print: ['{{', '}}'], action: ['{%', '%}'], pipe: '|', colon: ':', end: 'end', endClose: undefined },
}

export function otherSpelling(spelling: Spelling): Spelling {
  return spelling === SPELLINGS.strana ? SPELLINGS.django : SPELLINGS.strana
}

function actionTag({ action }: Spelling, content: string): string {
  return `${action[0]} ${content} ${action[1]}`
}

export function endTag(spelling: Spelling, name: string): string {
  return actionTag(spelling, spelling.end + name)
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
}

/** The source of a regular expression for a block's end tag. Its first group is the closing delimiter. */
export function endTagPattern({ action, end, endClose = action[1] }: Spelling, name: string, label = ''): string {
  const content = `${end}\\s*${escapeRegExp(name)}${label && `\\s+${escapeRegExp(label)}`}`
  const close = [action[1], endClose].map(escapeRegExp).join('|')
  return `${escapeRegExp(action[0])}(?:-(?=\\s))?\\s*${content}(?:\\s+-|\\s*)(${close})`
}

/** The syntax that a file's extension stands for, if any does. */
export function syntaxNamedBy(name: string): Syntax | undefined {
  if (name.endsWith('.ptm')) return 'strana'
  if (name.endsWith('.dtl')) return 'django'
  return /\.njk$/i.test(name) ? 'nunjucks' : undefined
}
