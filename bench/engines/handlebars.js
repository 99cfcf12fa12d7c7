import { readFileSync } from 'node:fs'
import Handlebars from 'handlebars'
import { helpers } from '../pages/helpers.js'
import { formatHelpers } from '../pages/orders.js'

const allHelpers = { ...helpers, ...formatHelpers, upper: (text) => text.toUpperCase() }
const knownHelpers = Object.fromEntries(Object.keys(allHelpers).map((name) => [name, true]))
// Getters of class instances are out of reach without this.
const runtimeOptions = { allowProtoPropertiesByDefault: true }

export function open(folder) {
  const handlebars = Handlebars.create()
  handlebars.registerHelper(allHelpers)
  const read = (name) => readFileSync(`${folder}/${name}.hbs`, 'utf8')
  // Tracking @data costs time, and only the layout needs it.
  const compileTemplate = (source) =>
    handlebars.compile(source, { knownHelpers, knownHelpersOnly: true, data: source.includes('@partial-block') })

  function compile(source) {
    const template = compileTemplate(source)
    return (data) => template(data, runtimeOptions)
  }

  function load(name, partials = []) {
    for (const partial of partials) handlebars.registerPartial(partial, compileTemplate(read(partial)))
    return compile(read(name))
  }

  return { load, compile }
}
