import { Engine, Library, Template } from 'strana'
import { helpers } from '../pages/helpers.js'

export function open(root, { writesBytes }) {
  const library = new Library()
  for (const [name, helper] of Object.entries(helpers)) library.registerModifier(name, helper)
  const engine = new Engine({ root, libraries: [library], cache: { revalidate: Infinity } })
  return {
    load: (name) => (writesBytes ? (data) => engine.renderBytes(name, data) : (data) => engine.render(name, data)),
    compile(source) {
      const template = new Template(source, engine)
      return writesBytes ? (data) => template.renderBytes(data) : (data) => template.render(data)
    },
  }
}
