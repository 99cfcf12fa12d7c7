import { Engine, Library } from 'strana'
import { helpers } from '../pages/helpers.js'

const renderers = {
  bytes: (engine, page, where) => (data) => engine.renderBytes(page, data, where),
  string: (engine, page, where) => (data) => engine.render(page, data, where),
  promise: (engine, page, where) => (data) => engine.renderAsync(page, data, where),
  stream: (engine, page, where) => (data) => engine.stream(page, data, where),
}

export function open(root, { form }) {
  const library = new Library()
  for (const [name, helper] of Object.entries(helpers)) library.registerModifier(name, helper)
  const engine = new Engine({ root, libraries: [library], cache: { revalidate: Infinity } })
  const renderer = (page, _partials, where) => renderers[form](engine, page, where)
  // A raw page compiles only the output that is asked for, as a named one does.
  return { load: renderer, compile: (source) => renderer({ raw: source }) }
}
