import { Engine, Library } from 'strana'
import { helpers } from '../pages/helpers.js'

export function open(root, { writesBytes }) {
  const library = new Library()
  for (const [name, helper] of Object.entries(helpers)) library.registerModifier(name, helper)
  const engine = new Engine({ root, libraries: [library], cache: { revalidate: Infinity } })
  const renderer = (page) =>
    writesBytes ? (data) => engine.renderBytes(page, data) : (data) => engine.render(page, data)
  // A raw page compiles only the output that is asked for, as a named one does.
  return { load: renderer, compile: (source) => renderer({ raw: source }) }
}
