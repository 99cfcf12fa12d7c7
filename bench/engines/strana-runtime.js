import { pathToFileURL } from 'node:url'
import { Engine, Library } from 'strana/runtime'
import { helpers } from '../pages/helpers.js'

export async function open(folder) {
  const { default: precompiled } = await import(pathToFileURL(`${folder}/views.mjs`))
  const library = new Library()
  for (const [name, helper] of Object.entries(helpers)) library.registerModifier(name, helper)
  const engine = new Engine({ precompiled, libraries: [library], cache: { revalidate: Infinity } })
  return { load: (page) => (data) => engine.renderBytes(page, data) }
}
