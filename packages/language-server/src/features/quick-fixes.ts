import { fileURLToPath } from 'node:url'
import { type CodeAction, CodeActionKind, type Diagnostic } from 'vscode-languageserver'
import type { Range as Offsets } from '#check/types'
import { type Dialect, didYouMean, NAME_SOURCE } from '#internal'
import type { Document } from '../project/documents.js'
import type { Views } from '../project/views.js'
import { pairsIn } from '../text/pairs.js'
import { actionOf, looseTags } from '../text/tags.js'
import { findWord } from '../text/words.js'
import { FAULT_IS_HERE } from './diagnostics.js'

/** A "did you mean": Strana's, or TypeScript's for a mistake in a type. */
const SUGGESTION = /did you mean ("(?:[^"\\]|\\.)*")\?|Did you mean '([^']+)'\?/
const QUOTED = /"((?:[^"\\]|\\.)*)"/g

/** For each diagnostic that says "did you mean", the edit that takes the suggestion. */
export function quickFixes(views: Views, shownIn: Document, diagnostics: readonly Diagnostic[]): CodeAction[] {
  return diagnostics.flatMap((diagnostic) => {
    const { source, message, relatedInformation } = diagnostic
    const suggestion = source === 'strana' && typeof message === 'string' ? SUGGESTION.exec(message) : null
    if (!suggestion) return []
    const meant: string = suggestion[2] ?? JSON.parse(suggestion[1] as string)
    const elsewhere = relatedInformation?.find((related) => related.message === FAULT_IS_HERE)?.location
    const document = elsewhere ? views.documents.read(fileURLToPath(elsewhere.uri)) : shownIn
    const { range } = elsewhere ?? diagnostic
    const marked = { start: document.offsetAt(range.start), end: document.offsetAt(range.end) }
    const quoted = [...suggestion.input.slice(0, suggestion.index).matchAll(QUOTED)].map(([, name]) => name as string)
    const words = document.text.slice(marked.start, marked.end).match(new RegExp(NAME_SOURCE, 'gu')) ?? []
    const [places] = [...quoted.reverse(), ...words]
      .filter((word) => isMisspellingOf(word, meant))
      .map((word) => placesOf(word, document.text, marked, views.dialectOf(document)))
      .filter((found) => found.length > 0)
    if (!places) return []
    const edits = places.map((place) => ({ range: document.rangeOf(place), newText: meant }))
    return {
      title: `Change to "${meant}"`,
      kind: CodeActionKind.QuickFix,
      diagnostics: [diagnostic],
      isPreferred: true,
      edit: { changes: { [document.uri]: edits } },
    }
  })
}

/** Tells the misspelt name from the others that a message quotes, such as the owner of a key. */
function isMisspellingOf(word: string, meant: string): boolean {
  return didYouMean(word, [meant]) !== ''
}

/** The word in what is marked or, for a slot, in a tag inside it. An end tag that repeats it changes with it. */
function placesOf(word: string, text: string, marked: Offsets, dialect: Dialect): Offsets[] {
  const { spelling } = dialect
  const pairs = pairsIn(text, dialect)
  const pairAt = (offset: number) => pairs.find(({ opener }) => opener.start <= offset && offset < opener.end)
  const bodyEnd = pairAt(marked.start)?.closer.start ?? marked.end
  const slots = looseTags(text, spelling).filter(
    ({ start }) => marked.end <= start && start < bodyEnd && actionOf(text, start, spelling).name === 'slot',
  )
  const [place] = [marked, ...slots].flatMap((part) => findWord(word, text, part))
  if (!place) return []
  const closer = pairAt(place.start)?.closer
  if (!closer) return [place]
  const isActionName = actionOf(text, closer.start, spelling).name === word
  const start = text.indexOf(word, text.indexOf(spelling.end, closer.start) + spelling.end.length)
  return [place, ...(isActionName ? [{ start, end: start + word.length }] : findWord(word, text, closer).slice(-1))]
}
