import { describe } from 'vitest'
import { testExamples } from '../support/examples.js'
import { manual, secondManual } from './recorded.js'

// The files of the other pages are run in command.test.js.
const pages = Object.entries(manual).filter(([, { templates, programs, apps }]) =>
  [templates, programs, apps].some(({ length }) => length > 0),
)

describe.each(pages)('the released %s', (_page, examples) => testExamples(examples))

describe.each(Object.entries(secondManual))("the second release's %s", (_page, examples) => testExamples(examples))
