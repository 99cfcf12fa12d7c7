export { DefaultEngine, Engine } from './engine.js'
export { type ErrorCode, TemplateError } from './errors.js'
export { type ActionCall, type ActionOptions, Library, type Modifier, type PatternActionOptions } from './library.js'
export type {
  CacheOptions,
  CacheStats,
  EngineOptions,
  HostOptions,
  Page,
  RenderData,
  RenderOptions,
  Root,
} from './options.js'
export type { Precompiled } from './precompiled.js'
export { Context } from './runtime/context.js'
export { html, safe } from './runtime/escape/html.js'
export { Markup } from './runtime/markup.js'
export { type ActionResult, type Body, type BodyNode, Node, type NodeInit } from './runtime/node.js'
export type { Limits } from './runtime/program.js'
export type { Position } from './source.js'
export { Template } from './template.js'
