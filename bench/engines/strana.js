import { Engine, Library } from 'strana'
import { helpers } from '../pages/helpers.js'

const renderers = {
  bytes: (engine, page) => (data) => engine.renderBytes(page, data),
  string: (engine, page) => (data) => engine.render(page, data),
  promise: (engine, page) => (data) => engine.renderAsync(page, data),
  stream: (engine, page) => (data) => engine.stream(page, data),
}

export function open(root, { form }) {
  const library = new Library()
  for (const [name, helper] of Object.entries(helpers)) library.registerModifier(name, helper)
  const engine = new Engine({ root, libraries: [library], cache: { revalidate: Infinity } })
  const renderer = (page) => renderers[form](engine, page)
  // A raw page compiles only the output that is asked for, as a named one does.
  return { load: renderer, compile: (source) => renderer({ raw: source }) }
}
