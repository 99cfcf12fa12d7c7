import { BOOLEAN_ATTRIBUTES } from '../../runtime/escape/boolean-attributes.js'
import type { NamedAttributes } from '../../runtime/escape/policy.js'
import { keyOfAttribute } from '../../runtime/escape/repeats.js'
import { advance } from '../escaping/html.js'
import { isInTag, type Place } from '../escaping/place.js'
import type { Step, StepOf } from '../linking/steps.js'
import type { Cells, Tag, WrittenAttribute } from './tag.js'

/** How far reading has got on one path through the steps. */
export interface ReaderState {
  readonly place: Place
  readonly tag: Tag | undefined
  /** The attributes that the tag's text may have written on this path. */
  readonly written: readonly WrittenAttribute[]
}

const START_TAG = /^<(?:[a-z]|$)/i

/** Reads one run of steps into cells, and notes the tags and attributes in its text. */
export class TagReader {
  readonly cells: Cells = []
  state: ReaderState
  readonly region: object
  readonly #named: NamedAttributes
  readonly #tags: Set<Tag>
  /** The attribute that is being read, if it began in these cells. */
  #attribute: WrittenAttribute | undefined
  /** Text that has been read and is in no cell yet. */
  #pending = ''

  constructor(state: ReaderState, region: object, named: NamedAttributes, tags: Set<Tag>) {
    this.state = state
    this.region = region
    this.#named = named
    this.#tags = tags
  }

  text(step: StepOf<'text'>): void {
    const { text } = step
    for (let at = 0; at < text.length; ) {
      const { place, tag } = this.state
      if (!tag && place.state === 'text' && !place.isInert && START_TAG.test(text.slice(at, at + 2))) this.#open(step)
      const next = this.state.tag ? at + 1 : text.indexOf('<', at + 1)
      const piece = text.slice(at, next === -1 ? undefined : next)
      at += piece.length
      this.state = { ...this.state, place: advance(place, piece, this.#named) }
      if (this.state.tag) this.#inTag(piece, place, step)
      else this.#pending += piece
    }
    this.#cut(step)
  }

  /** Called before each step that is not text. */
  pause(): void {
    const attribute = this.#attribute
    if (!attribute) return
    const { place } = this.state
    // A print may switch a boolean attribute off.
    const isKept = attribute.value
      ? !BOOLEAN_ATTRIBUTES.has(attribute.name.toLowerCase())
      : place.state === 'after-name'
    attribute.isWhole &&= isKept
    if (place.state !== 'value') this.#finish()
  }

  /** Moves past output that is known only while rendering. In a tag it may write attributes: these `names`, or else any. */
  skip(names?: readonly string[]): void {
    const { place, tag } = this.state
    if (tag && isInTag(place) && !(names === undefined && place.state === 'tag-name' && /^h?$/.test(place.element))) {
      const { cells } = this
      const range = { cells, start: cells.length, end: cells.length }
      for (const name of names ?? []) this.#add({ kind: 'written', name, ...range, value: undefined, isWhole: false })
      tag.mayRepeatName ||= names === undefined
    }
    this.state = { ...this.state, place: advance(place, tag && isInTag(place) ? 'x ' : 'x', this.#named) }
    if (tag && this.state.place.state === 'text') this.state = { ...this.state, tag: undefined }
  }

  /** A print of `attrs` between a tag's attributes. It takes the space before it. */
  attributes(print: StepOf<'print'>, tag: Tag): void {
    const { cells } = this
    const last = cells.at(-1)?.at(-1)
    const isSpace = last?.kind === 'text' && last.text.trim() === ''
    tag.parts.push({ kind: 'printed', print, cells, start: cells.length - (isSpace ? 1 : 0), end: cells.push([print]) })
    this.state = { ...this.state, place: advance(this.state.place, ' ', this.#named) }
  }

  end(): void {
    if (this.#attribute) this.#attribute.isWhole = false
    this.#finish()
  }

  #open(step: StepOf<'text'>): void {
    const { place } = this.state
    const starts = [this.#mark(step)]
    const flags = { isXml: place.isXml, mayRepeatName: false, leavesRegion: false }
    const tag = { starts, ends: [], parts: [], site: step.site, region: this.region, ...flags }
    this.#tags.add(tag)
    this.state = { place, tag, written: [] }
  }

  /** `before` is the place ahead of this character. */
  #inTag(character: string, before: Place, step: StepOf<'text'>): void {
    const { place, tag } = this.state as ReaderState & { tag: Tag }
    const { cells } = this
    if (before.state !== 'name' && place.state === 'name') {
      this.#finish()
      const range = { cells, start: cells.length, end: cells.length }
      this.#attribute = { kind: 'written', name: '', ...range, value: undefined, isWhole: true }
      tag.parts.push(this.#attribute)
    }
    const attribute = this.#attribute
    const endsName = (before.state === 'name' || before.state === 'tag-name') && place.state !== before.state
    const endsValue = before.state === 'value' && place.state !== 'value'
    if (endsName || (endsValue && before.quote === '')) this.#cut(step)
    if (attribute && endsName) attribute.end = cells.length
    if (attribute?.value && endsValue) {
      this.#cut(step)
      cells.push(attribute.value.closing)
    }
    this.#pending += character

    if (place.state === 'name') {
      if (attribute) attribute.name += character
      // It goes on with a name that began in another branch.
      else tag.mayRepeatName = true
    } else if (attribute && place.state === 'before-value') attribute.isWhole = false
    else if (attribute && place.state === 'value' && before.state !== 'value' && place.quote !== '') {
      attribute.value = { quote: place.quote, opening: this.#mark(step), closing: [] }
      attribute.isWhole = true
    } else if (endsValue) {
      this.#cut(step)
      if (attribute) attribute.end = cells.length
      this.#finish()
    }
    if (place.state === 'text' || place.state === 'raw' || place.isEndTag || place.state.endsWith('comment'))
      this.#close(tag, step)
  }

  #close(tag: Tag, step: StepOf<'text'>): void {
    this.#finish()
    tag.ends.push(this.#mark(step))
    tag.leavesRegion ||= tag.region !== this.region
    this.state = { place: this.state.place, tag: undefined, written: [] }
  }

  #finish(): void {
    if (this.#attribute) this.#note(this.#attribute)
    this.#attribute = undefined
  }

  #add(attribute: WrittenAttribute): void {
    this.state.tag?.parts.push(attribute)
    this.#note(attribute)
  }

  #note(attribute: WrittenAttribute): void {
    const { tag, written } = this.state
    if (!tag) return
    const key = keyOfAttribute(attribute.name, tag.isXml)
    tag.mayRepeatName ||= written.some(({ name }) => keyOfAttribute(name, tag.isXml) === key)
    this.state = { ...this.state, written: [...written, attribute] }
  }

  /** Adds an empty cell at this point, for a later edit to fill. */
  #mark(step: StepOf<'text'>): Step[] {
    const cell: Step[] = []
    this.#cut(step)
    this.cells.push(cell)
    return cell
  }

  /** Puts the pending text in a cell. */
  #cut(step: StepOf<'text'>): void {
    if (this.#pending !== '') this.cells.push([{ ...step, text: this.#pending }])
    this.#pending = ''
  }
}
