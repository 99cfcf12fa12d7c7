import type { NamedAttributes } from '../../runtime/escape/policy.js'
import { keyOfAttribute, SEPARATORS, separatorAfter } from '../../runtime/escape/repeats.js'
import type { PageLanguage } from '../../runtime/program.js'
import { startOfPage } from '../escaping/pages.js'
import type { Place } from '../escaping/place.js'
import type { Step, Steps } from '../linking/steps.js'
import { TagFinder } from './finder.js'
import { firstArm, joined, type PassedAttribute, passedBy, type Test } from './passed.js'
import type { PrintedAttributes, Range, Tag, WrittenAttribute } from './tag.js'

/**
 * Runs between linking and escaping. It writes the attributes that are passed on under known names into their tags, as
 * text and prints, and sees to it that a tag with `attrs` in it gets no attribute twice. Where that cannot be settled
 * now, the tag is held back while it renders, and `withoutRepeats` settles it.
 */
export function mergeAttributes(steps: Steps, language: PageLanguage, named: NamedAttributes): Steps {
  return mergeFrom(steps, startOfPage(language), named)
}

function mergeFrom(steps: Steps, place: Place, named: NamedAttributes): Steps {
  const finder = new TagFinder(named, (step, start) => mergeFrom([step], start, named)[0] as Step)
  const merged = finder.page(steps, place)
  for (const tag of finder.tags) mergeTag(tag, named)
  finder.fill()
  return merged
}

function mergeTag(tag: Tag, named: NamedAttributes): void {
  const prints = tag.parts.filter((part) => part.kind === 'printed')
  const [only] = prints
  if (!only) return
  const passed = prints.map(({ print }) => passedBy(print, tag.isXml, named))
  if (prints.length === 1 && passed[0] && !tag.mayRepeatName && mergeNow(tag, only, passed[0])) return
  const edits = prints.flatMap((print, index) => {
    const steps = passed[index]?.flatMap((one) => one.steps([]))
    return steps ? replacement(print, steps, tag) : []
  })
  for (const edit of edits) edit()
  // `attrs` by itself repeats no name.
  if (!tag.leavesRegion && (tag.parts.length > 1 || tag.mayRepeatName || edits.length > 0)) hold(tag)
}

function hold({ starts, ends, isXml, site }: Tag): void {
  for (const cell of starts) cell.push({ kind: 'note', note: { kind: 'hold-tag' }, site })
  for (const cell of ends) cell.push({ kind: 'note', note: { kind: 'release-tag', keepsCase: isXml }, site })
}

/** Merges the passed attributes with the written ones. If only a render can do that, it changes nothing and gives false. */
function mergeNow(tag: Tag, print: PrintedAttributes, passed: readonly PassedAttribute[]): boolean {
  const keyOf = ({ name }: { name: string }) => keyOfAttribute(name, tag.isXml)
  const edits: Edit[] = []
  const steps: Step[] = []
  for (const key of new Set(passed.map(keyOf))) {
    const same = passed.filter((one) => keyOf(one) === key)
    const separator = SEPARATORS.get(key)
    const [written, another] = tag.parts.filter(
      (part): part is WrittenAttribute => part.kind === 'written' && keyOf(part) === key,
    )
    if (!written) {
      steps.push(...(separator && same.length > 1 ? merged(same, separator, tag) : firstOf(same)))
      continue
    }
    if (another || !written.isWhole || written.cells !== print.cells || (separator && !written.value)) return false
    const comesFirst = written.start < print.start
    if (separator) edits.push(() => addValues(written, same, separator, comesFirst))
    else if (!comesFirst) {
      steps.push(...firstOf(same))
      edits.push(replacement(written, firstArm([[anyShown(same), []]], stepsIn(written), tag.site), tag))
    }
  }
  for (const edit of [...edits, replacement(print, steps, tag)]) edit()
  return true
}

function firstOf(same: readonly PassedAttribute[]): Step[] {
  return same.reduceRight<Step[]>((otherwise, one) => one.steps(otherwise), [])
}

function anyShown(same: readonly PassedAttribute[]): Test {
  return same.map(({ isShown }) => isShown).reduce((left, right) => joined('or', left, right))
}

function merged(same: readonly PassedAttribute[], separator: string, { site }: Tag): Step[] {
  const first = same[0] as PassedAttribute
  const values = same.flatMap((one, index) => one.valueSteps(index === 0 ? '' : separator, '', '"'))
  return firstArm([[anyShown(same), [first.text(` ${first.name}="`), ...values, first.text('"')]]], [], site)
}

function addValues(
  { value, cells, end }: WrittenAttribute,
  same: readonly PassedAttribute[],
  separator: string,
  after: boolean,
): void {
  const { quote, opening, closing } = value as NonNullable<typeof value>
  // The last cell holds the closing quote.
  const last = cells
    .slice(0, end - 1)
    .flat()
    .at(-1)
  const joint = last?.kind === 'text' ? separatorAfter(last.text, separator) : separator
  if (after) closing.push(...same.flatMap((one, index) => one.valueSteps(index === 0 ? joint : separator, '', quote)))
  else opening.push(...same.flatMap((one) => one.valueSteps('', separator, quote)))
}

type Edit = () => void

function stepsIn({ cells, start, end }: Range): Step[] {
  return cells.slice(start, end).flat()
}

/** An edit that replaces a range with `steps`, and adds the spaces that its neighbours need as they are before any edit. */
function replacement({ cells, start, end }: Range, steps: readonly Step[], { parts, site }: Tag): Edit {
  const before = cells
    .slice(0, start)
    .findLast((cell) => cell.length > 0)
    ?.at(-1)
  const after = cells
    .slice(end)
    .find((cell) => cell.length > 0)
    ?.at(0)
  const space = (isNeeded: boolean): Step[] => (isNeeded ? [{ kind: 'text', text: ' ', site }] : [])
  // A print of `attrs` before it is replaced too, and adds its own space.
  const endsCleanly = before?.kind === 'text' || parts.some((part) => part.kind === 'printed' && part.print === before)
  const isApart = after?.kind === 'text' && /^[\t\n\f\r >]/.test(after.text)
  const all = [...space(!endsCleanly), ...steps, ...space(!isApart)]
  return () => {
    for (const cell of cells.slice(start, end)) cell.length = 0
    cells.at(start)?.push(...all)
  }
}
