import type { Site } from '../../errors/errors.js'
import type { Step, StepOf } from '../linking/steps.js'

/**
 * A run of steps, in cells that can be rewritten one by one. Text is cut where a tag, an attribute or a value begins and
 * ends.
 */
export type Cells = Step[][]

/** The cells from `start` up to `end`. */
export interface Range {
  readonly cells: Cells
  readonly start: number
  end: number
}

/** An attribute that the template's text writes. Its range begins with the space before it. */
export interface WrittenAttribute extends Range {
  readonly kind: 'written'
  name: string
  /** The empty cells just inside its quotes. */
  value: { readonly quote: string; readonly opening: Step[]; readonly closing: Step[] } | undefined
  /** Whether all of it lies in its range, and it is there whenever those steps run. */
  isWhole: boolean
}

/** A print of `attrs`. */
export interface PrintedAttributes extends Range {
  readonly kind: 'printed'
  readonly print: StepOf<'print'>
}

/** A start tag, which may begin and end in several branches. */
export interface Tag {
  /** Empty cells, before each `<` and after each `>`. */
  readonly starts: Step[][]
  readonly ends: Step[][]
  readonly parts: (WrittenAttribute | PrintedAttributes)[]
  readonly site: Site
  readonly isXml: boolean
  /** The function or the loop's body that it begins in. */
  readonly region: object
  /** Whether its own text may repeat a name, or something that cannot be read gives it attributes. */
  mayRepeatName: boolean
  /** Whether some path leaves its region before it ends. */
  leavesRegion: boolean
}
