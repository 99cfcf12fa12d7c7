import type { Modifier } from '../../runtime/program.js'
import { type Table, tableOf } from '../builtin.js'
import { lazy } from '../memo.js'
import { caseFilters } from './case.js'
import { encodingFilters } from './encodings.js'
import { groupingFilters } from './grouping.js'
import { htmlFilters } from './html.js'
import { linkFilters } from './links.js'
import { listFilters } from './lists.js'
import { numberFilters } from './numbers.js'
import { replacingFilters } from './replacing.js'
import { selectingFilters } from './selecting.js'
import { sortingFilters } from './sorting.js'
import { spacingFilters } from './spacing.js'
import { textFilters } from './text.js'

export { nunjucksGlobals } from './globals.js'
export { nunjucksTests } from './tests.js'

/** The filters of an app whose `select` and `reject` also know these tests. */
export function filtersWith(tests: ReadonlyMap<string, Modifier>): Table {
  return tableOf({
    ...caseFilters(),
    ...encodingFilters(),
    ...groupingFilters(),
    ...htmlFilters(),
    ...linkFilters(),
    ...listFilters(),
    ...numberFilters(),
    ...replacingFilters(),
    ...selectingFilters(tests),
    ...sortingFilters(),
    ...spacingFilters(),
    ...textFilters(),
  })
}

export const nunjucksFilters = lazy(() => filtersWith(new Map()))
