import { Liquid } from 'liquidjs'
import { helpers } from '../pages/helpers.js'
import { formatHelpers } from '../pages/orders.js'

export function open(root) {
  // Getters of class instances are out of reach with `ownPropertyOnly`.
  const liquid = new Liquid({ root, extname: '.liquid', cache: true, outputEscape: 'escape', ownPropertyOnly: false })
  for (const [name, helper] of Object.entries({ ...helpers, ...formatHelpers })) liquid.registerFilter(name, helper)
  const renderer = (template) => (data) => liquid.renderSync(template, data)
  return {
    load: (name) => renderer(liquid.parseFileSync(name)),
    compile: (source) => renderer(liquid.parse(source)),
  }
}
