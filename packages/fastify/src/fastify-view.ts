import type { RenderOptions } from '#core'
import { type StranaOptions, setupFrom } from './options.js'
import { renderText } from './views.js'

/** Options for the `@fastify/view` plugin. */
export interface FastifyViewOptions {
  engine: { liquid: object }
  root: string
  defaultContext?: object
  options?: object
  propertyName: string
  asyncPropertyName: string
}

/**
 * Lets the stock `@fastify/view` render with Strana. It takes only engines on its own list. Of those, `liquid` is the
 * one that gets a view's name and the call's options, which is what layouts, blocks and escaping by place need.
 */
export function fastifyViewOptions(options: StranaOptions = {}): FastifyViewOptions {
  const { defaultContext, ...rest } = setupFrom(options)
  if (rest.dev)
    throw new TypeError('the option "dev" needs Strana\'s own plugin: register that in place of @fastify/view')
  const setup = { ...rest, defaultContext: undefined, minifierFor: undefined }
  const liquid = {
    renderFile: (name: string, data: object, given?: RenderOptions) =>
      renderText(setup, [name.replace(/\.liquid$/, ''), data, given]),
    parse: (raw: string) => ({ raw }),
    render: (page: { raw: string }, data: object, given?: RenderOptions) => renderText(setup, [page, data, given]),
  }
  // Joined to this root, a name reaches the engine as it was given.
  return {
    engine: { liquid },
    root: '.',
    defaultContext,
    // It runs the minifier itself, since only it knows the route.
    options: rest.minifierFor && options.options,
    propertyName: setup.propertyName,
    asyncPropertyName: setup.asyncPropertyName,
  }
}
