import art from 'art-template'
import { helpers } from '../pages/helpers.js'

// The views have no white space left to remove, so the minifier would only add to the compile time.
Object.assign(art.defaults, { debug: false, compileDebug: false, cache: true, escape: true, minimize: false })
Object.assign(art.defaults.imports, helpers)

export const open = (folder) => ({
  load: (name) => art.compile({ filename: `${folder}/${name}.art` }),
  compile: (source) => art.compile(source),
})

// @fastify/view does not list art-template. Its path for Pug needs only `compile(source, options)`, and is its shortest.
export const fastifyViewOptions = () => ({ engine: { pug: { compile: (source) => art.compile(source) } } })
