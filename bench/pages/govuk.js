import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { copyTemplates } from './views.js'

const installed = fileURLToPath(new URL('../node_modules/govuk-frontend/dist/govuk', import.meta.url))
const view = 'govuk-form.njk'

/** The fixture that gives each component its options. */
const fixtureNames = {
  breadcrumbs: 'default',
  button: 'default',
  'character-count': 'with hint',
  checkboxes: 'with hints on items',
  'date-input': 'with values',
  details: 'default',
  'error-summary': 'default',
  input: 'with error and hint',
  'notification-banner': 'default',
  pagination: 'default',
  'phase-banner': 'default',
  radios: 'with hint',
  select: 'default',
  'summary-list': 'with actions',
  table: 'with head and caption',
  'warning-text': 'default',
}

export const componentCount = Object.keys(fixtureNames).length

function govukData() {
  const data = { title: 'Check your details', serviceName: 'Apply for a mooring', serviceUrl: '/' }
  for (const [component, fixtureName] of Object.entries(fixtureNames)) {
    const { fixtures } = JSON.parse(readFileSync(join(installed, 'components', component, 'fixtures.json'), 'utf8'))
    const fixture = fixtures.find(({ name }) => name === fixtureName)
    if (!fixture) throw new Error(`govuk-frontend's ${component} has no fixture "${fixtureName}"`)
    data[component.replace(/-(\w)/g, (_, letter) => letter.toUpperCase())] = fixture.options
  }
  return JSON.parse(JSON.stringify(data))
}

export const govukPage = { id: 'govuk', label: 'Steady', view, data: govukData }

/** Copies the page and the package's templates, unchanged, to an engine's folder of views. */
export function writeGovukViews(viewsRoot, engine) {
  copyTemplates(installed, join(viewsRoot, engine, 'govuk'))
  cpSync(fileURLToPath(new URL(view, import.meta.url)), join(viewsRoot, engine, view))
}
