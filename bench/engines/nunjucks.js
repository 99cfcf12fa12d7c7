import nunjucks from 'nunjucks'
import { helpers } from '../pages/helpers.js'

export function open(folder) {
  const environment = new nunjucks.Environment(new nunjucks.FileSystemLoader(folder), { autoescape: true })
  for (const [name, helper] of Object.entries(helpers)) environment.addFilter(name, helper)
  const renderer = (template) => (data) => template.render(data)
  return {
    load: (name) => renderer(environment.getTemplate(name.endsWith('.njk') ? name : `${name}.njk`)),
    compile: (source) => renderer(nunjucks.compile(source, environment)),
  }
}
