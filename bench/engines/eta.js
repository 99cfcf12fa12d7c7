import { readFileSync } from 'node:fs'
import { Eta } from 'eta'

const options = { cache: true, debug: false, useWith: false, autoEscape: true }

export function open(folder) {
  const eta = new Eta(options)
  return {
    // Names that start with @ skip the path resolution that Eta otherwise repeats for each render and include.
    load(name, partials = []) {
      for (const file of [name, ...partials])
        eta.loadTemplate(`@${file}`, readFileSync(`${folder}/${file}.eta`, 'utf8'))
      const key = `@${name}`
      return (data) => eta.render(key, data)
    },
    compile(source) {
      const template = eta.compile(source)
      return (data) => eta.render(template, data)
    },
  }
}

export const fastifyViewOptions = () => ({ engine: { eta: new Eta(options) } })
