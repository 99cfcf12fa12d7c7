export { type FastifyViewOptions, fastifyViewOptions } from './fastify-view.js'
export type { StranaOptions } from './options.js'
export { strana as default } from './plugin.js'
