import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { copyTemplates } from './views.js'

const installed = fileURLToPath(new URL('../node_modules/nhsuk-frontend/dist/nhsuk', import.meta.url))

const fileOf = (component, file) => join(installed, 'components', component, file)
const components = () =>
  readdirSync(join(installed, 'components')).filter((component) => existsSync(fileOf(component, 'fixtures.json')))
const viewOf = (component) => `nhsuk-${component}.njk`

/** Every fixture of the package, as a view and its data. */
export function nhsukFixtures() {
  return components().flatMap((component) => {
    const { fixtures } = JSON.parse(readFileSync(fileOf(component, 'fixtures.json'), 'utf8'))
    return fixtures.map(({ context, callBlock }) => ({ view: viewOf(component), data: { context, callBlock } }))
  })
}

/** Copies the package's templates, unchanged, to an engine's folder of views, and writes a view that calls each component. */
export function writeNhsukViews(viewsRoot, engine) {
  copyTemplates(installed, join(viewsRoot, engine, 'nhsuk'))
  for (const component of components()) {
    const [, macro] = /macro (\w+)/.exec(readFileSync(fileOf(component, 'macro.njk'), 'utf8'))
    const source =
      `{% from "nhsuk/components/${component}/macro.njk" import ${macro} %}<div>` +
      `{% if callBlock %}{% call ${macro}(context) %}{{ callBlock | safe }}{% endcall %}` +
      `{% else %}{{ ${macro}(context) }}{% endif %}</div>`
    writeFileSync(join(viewsRoot, engine, viewOf(component)), source)
  }
}
