export { DefaultEngine, Engine } from './engine/engine.js'
export {
  type ActionCall,
  type ActionOptions,
  Library,
  type Modifier,
  type PatternActionOptions,
} from './engine/library.js'
export type {
  CacheOptions,
  CacheStats,
  EngineOptions,
  HostOptions,
  Page,
  RenderData,
  RenderOptions,
  Root,
} from './engine/options.js'
export type { Precompiled } from './engine/precompiled.js'
export { Template } from './engine/template.js'
export type {
  AnyView,
  BlockOptions,
  Locals,
  Modifiers,
  ViewArguments,
  ViewBlocks,
  ViewName,
  ViewNeeds,
  Views,
  WithBlocks,
} from './engine/views.js'
export { type ErrorCode, TemplateError } from './errors/errors.js'
export type { Position } from './errors/source.js'
export { Context } from './runtime/context.js'
export { html, safe } from './runtime/escape/html.js'
export { type ActionResult, type Body, type BodyNode, Node, type NodeInit } from './runtime/node.js'
export type { CacheStore } from './runtime/parts/cache-store.js'
export type { Limits } from './runtime/program.js'
export { Markup } from './runtime/values/markup.js'
