import {
  didYouMean,
  errorAt,
  helpers,
  locateThrough,
  type PageLanguage,
  type Render,
  type Site,
  TemplateError,
  type Warnings,
} from '#internal'
import type { ViewProgram } from './compiler/generate.js'
import { ejsHelpers, type FileFunction, type Host, merged, restoreNames } from './runtime.js'

/** The site and advice for each missing name's `ReferenceError`. They are added only if the file's code does not catch it. */
const missingNames = new WeakMap<object, { readonly site: Site; readonly advice: () => string }>()

/** Evaluates a program. The core would do so in strict mode, which EJS's files are not written for. */
export function instantiate({ code, sites, variables }: ViewProgram, warnings: Warnings): FileFunction {
  const siteAt = (index: number) => sites[index] as Site
  const links = {
    warn: (site: number) => warnings.at(siteAt(site).span),
    locate: (thrown: unknown, site: number) => located(thrown, siteAt(site)),
    missing(name: string, data: object, site: number): never {
      const error = new ReferenceError(`${name} is not defined`)
      const known = () => [...(variables.get(siteAt(site).span.source) ?? []), ...Object.keys(data)]
      const advice = () =>
        name in data ? `; without "with", the data is read as locals.${name}` : didYouMean(name, known())
      missingNames.set(error, { site: siteAt(site), advice })
      throw error
    },
    include(site: number, language: PageLanguage | undefined, waits: boolean) {
      const inclusion = { from: siteAt(site).span.source, language, waits }
      return (render: Render, host: Host, data: object, depth: number, name: unknown, more: object | undefined) => {
        render.descend(depth, depth + 1, 1, 'includes')
        return host.include(render, name, merged(data, more), depth + 1, inclusion)
      }
    },
  }
  return new Function('runtime', 'sites', 'links', '$ejs', code)(helpers, sites, links, ejsHelpers)
}

function located(thrown: unknown, site: Site): TemplateError {
  if (thrown instanceof TemplateError) return locateThrough(thrown, site)
  restoreNames(thrown)
  const missing = missingNames.get(thrown as object)
  if (missing) return errorAt(missing.site, 'no-such-variable', `${thrown}${missing.advice()}`, { cause: thrown })
  const error = locateThrough(thrown, site)
  // An app's error handler goes by what its own helpers threw, such as a `status`.
  for (const key of typeof thrown === 'object' ? Object.keys(thrown ?? {}) : [])
    if (!(key in error)) Reflect.set(error, key, Reflect.get(thrown as object, key))
  return error
}
