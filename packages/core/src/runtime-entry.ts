// `strana/runtime`: what rendering precompiled views takes, with no compiler.
export { Library } from './engine/library.js'
export { RuntimeEngine as Engine } from './engine/runtime-engine.js'
export { TemplateError } from './errors/errors.js'
export { Context } from './runtime/context.js'
export { html, safe } from './runtime/escape/html.js'
export { Node } from './runtime/node.js'
export { Markup } from './runtime/values/markup.js'
