import { doComplete as completeEmmet } from '@vscode/emmet-helper'
import { getDefaultHTMLDataProvider, getLanguageService, TokenType } from 'vscode-html-languageservice'
import type { CompletionItem, CompletionList, FoldingRange, Hover, LinkedEditingRanges } from 'vscode-languageserver'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { languageOf } from '#internal'
import type { Document } from '../project/documents.js'
import type { Views } from '../project/views.js'
import { withoutTags } from '../text/masked.js'

const service = getLanguageService()
const ELEMENTS = new Set(
  getDefaultHTMLDataProvider()
    .provideTags()
    .map(({ name }) => name),
)
/** An element's name, if any, and then more than a sentence's punctuation. */
const MORE_THAN_A_WORD = /^([a-z\d]*)(?:[.#>+][a-z]|\*\d|[[{].)/

/** HTML's own help, for the text around a template's tags. */
export class Html {
  readonly #document: Document
  readonly #masked: TextDocument

  /** Nothing for a page in another language, or where the editor gives this help itself. */
  static of(views: Views, document: Document): Html | undefined {
    const isWanted = !document.hasHtmlHelp && languageOf(document.file) === 'html'
    return isWanted ? new Html(views, document) : undefined
  }

  private constructor(views: Views, document: Document) {
    this.#document = document
    const text = withoutTags(document.whole, views.dialectOf(document).spelling)
    this.#masked = TextDocument.create(document.uri, 'html', 0, text)
  }

  /** An end tag is offered once `<` is typed, and not after the start tag, where Enter would take it. */
  completion(offset: number): CompletionList {
    const position = this.#document.positionAt(offset)
    const { items } = service.doComplete(this.#masked, position, this.#parsed, { hideAutoCompleteProposals: true })
    const abbreviations = this.#abbreviations(offset)
    return { isIncomplete: abbreviations.length > 0, items: [...items, ...abbreviations] as CompletionItem[] }
  }

  hover(offset: number): Hover | null {
    return service.doHover(this.#masked, this.#document.positionAt(offset), this.#parsed)
  }

  /** None for a name that a print completes, as in `<h{= level =}>`. */
  linkedTags(offset: number): LinkedEditingRanges | null {
    const ranges = service.findLinkedEditingRanges(this.#masked, this.#document.positionAt(offset), this.#parsed)
    const { whole } = this.#document
    const isCut = ranges?.some(({ end }) => whole[this.#masked.offsetAt(end)] === '{')
    return ranges && !isCut ? { ranges } : null
  }

  folds(): FoldingRange[] {
    return service.getFoldingRanges(this.#masked)
  }

  get #parsed() {
    return service.parseHTMLDocument(this.#masked)
  }

  #abbreviations(offset: number) {
    const position = this.#document.positionAt(offset)
    const at = this.#masked.offsetAt(position)
    const textStart = this.#startOfText(at)
    if (textStart === undefined) return []
    const items = completeEmmet(this.#masked, position, 'html', {})?.items ?? []
    return items.filter(({ label, textEdit }) => {
      if (!textEdit || !('range' in textEdit)) return false
      const start = this.#masked.offsetAt(textEdit.range.start)
      const lineStart = at - position.character
      const ahead = this.#document.whole.slice(Math.max(textStart, lineStart), start)
      if (start < textStart || this.#document.whole.slice(start, at) !== this.#masked.getText().slice(start, at))
        return false
      // The last word of a sentence may be "label" or "table.", and Enter must not make an element of it.
      const element = MORE_THAN_A_WORD.exec(label)?.[1]
      return /(?:^|\})\s*$/.test(ahead) || element === '' || (element !== undefined && ELEMENTS.has(element))
    })
  }

  /** Where the text that ends at `at` began. Nothing inside an element's tag, a comment, a script or a style. */
  #startOfText(at: number): number | undefined {
    const scanner = service.createScanner(this.#masked.getText())
    let token = scanner.scan()
    while (token !== TokenType.EOS && scanner.getTokenEnd() < at) token = scanner.scan()
    return token === TokenType.Content ? scanner.getTokenOffset() : undefined
  }
}
