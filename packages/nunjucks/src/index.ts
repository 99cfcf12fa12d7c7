import { type Callback, callable, type Untyped } from './api/base.js'
import type * as environment from './api/environment.js'
import { Environment, Template, type TemplateCallback } from './api/environment.js'
import { leftOut, leftOutOf, NO_INTERNALS, NO_PRECOMPILING } from './api/left-out.js'
import { lib } from './api/lib.js'
import type * as loaders from './api/loaders.js'
import { FileSystemLoader, Loader, NodeResolveLoader, PrecompiledLoader, WebLoader } from './api/loaders.js'
import type * as options from './api/options.js'
import type { ConfigureOptions, PrecompileOptions } from './api/options.js'
import { runtime } from './api/runtime.js'
import { nodes as nodeClasses } from './tags/nodes.js'
import { lexer as tokenTypes } from './tags/tokens.js'
import { jinjaCompat } from './views/jinja.js'

export type { Callback } from './api/base.js'
export type { Extension, TemplateCallback } from './api/environment.js'
export type {
  ILoader,
  ILoaderAny,
  ILoaderAsync,
  LoaderOptions,
  LoaderOptions as FileSystemLoaderOptions,
  LoaderOptions as NodeResolveLoaderOptions,
  LoaderSource,
  WebLoaderOptions,
} from './api/loaders.js'
export type { ConfigureOptions, PrecompileOptions } from './api/options.js'
export {
  Environment,
  FileSystemLoader,
  Loader,
  lib,
  NodeResolveLoader,
  PrecompiledLoader,
  runtime,
  Template,
  WebLoader,
}

/** The one that `configure` made last. */
let configured: Environment | undefined

export function configure(options?: ConfigureOptions): Environment
export function configure(path: string | string[] | null | undefined, options?: ConfigureOptions): Environment
export function configure(first?: string | string[] | ConfigureOptions | null, second?: ConfigureOptions): Environment {
  const isOptions = lib.isObject(first)
  const given = (isOptions ? (first as ConfigureOptions) : second) ?? {}
  configured = new Environment(new FileSystemLoader(isOptions ? undefined : (first as string[]), given), given)
  if (given.express) configured.express(given.express)
  return configured
}

export function reset(): void {
  configured = undefined
}

export function render(name: string, context?: object): string
export function render(name: string, callback: TemplateCallback<string>): void
export function render(name: string, context?: object, callback?: TemplateCallback<string>): void
export function render(name: string, context?: object, callback?: TemplateCallback<string>): unknown {
  return (configured ?? configure()).render(name, context, callback)
}

export function renderString(source: string, context?: object): string
export function renderString(source: string, context?: object, callback?: TemplateCallback<string>): void
export function renderString(source: string, context?: object, callback?: TemplateCallback<string>): unknown {
  return (configured ?? configure()).renderString(source, context, callback)
}

export function compile(
  source: string,
  env?: Environment | null,
  path?: string | null | TemplateCallback<Template>,
  eagerCompile?: boolean,
): Template {
  return new Template(source, env, typeof path === 'string' ? path : undefined, eagerCompile)
}

/** Adds slices, and Python's methods of lists and objects, to every environment. It gives a function that takes them away. */
export function installJinjaCompat(): () => void {
  jinjaCompat.isInstalled = true
  return () => {
    jinjaCompat.isInstalled = false
  }
}

type Precompile = (input: string, options?: PrecompileOptions) => string
export const precompile: Precompile = leftOut('precompile', NO_PRECOMPILING)
export const precompileString: Precompile = leftOut('precompileString', NO_PRECOMPILING)

export const nodes: Untyped = nodeClasses
export const lexer: Untyped = tokenTypes
export const parser: Untyped = leftOutOf('parser', ['parse', 'Parser'], NO_INTERNALS)
export const compiler: Untyped = leftOutOf('compiler', ['compile', 'Compiler'], NO_INTERNALS)

const nunjucks = {
  Environment: callable(Environment),
  Template: callable(Template),
  Loader: callable(Loader),
  FileSystemLoader: callable(FileSystemLoader),
  NodeResolveLoader: callable(NodeResolveLoader),
  PrecompiledLoader,
  WebLoader,
  compiler,
  parser,
  lexer,
  runtime,
  lib,
  nodes,
  installJinjaCompat,
  configure,
  reset,
  compile,
  render,
  renderString,
  precompile,
  precompileString,
}

type AnyCallback<Failure, Result> = Callback<Failure, Result>

/** Code that imports the default also names types through it. */
declare namespace nunjucks {
  type Callback<Failure, Result> = AnyCallback<Failure, Result>
  type TemplateCallback<Result> = environment.TemplateCallback<Result>
  type Environment = environment.Environment
  type Template = environment.Template
  type Extension = environment.Extension
  type ConfigureOptions = options.ConfigureOptions
  type PrecompileOptions = options.PrecompileOptions
  type Loader = loaders.Loader
  type FileSystemLoader = loaders.FileSystemLoader
  type NodeResolveLoader = loaders.NodeResolveLoader
  type PrecompiledLoader = loaders.PrecompiledLoader
  type WebLoader = loaders.WebLoader
  type ILoader = loaders.ILoader
  type ILoaderAny = loaders.ILoaderAny
  type ILoaderAsync = loaders.ILoaderAsync
  type LoaderSource = loaders.LoaderSource
  type LoaderOptions = loaders.LoaderOptions
  type FileSystemLoaderOptions = loaders.LoaderOptions
  type NodeResolveLoaderOptions = loaders.LoaderOptions
  type WebLoaderOptions = loaders.WebLoaderOptions
  namespace runtime {
    type SafeString = InstanceType<typeof nunjucks.runtime.SafeString>
  }
  namespace lib {
    type TemplateError = InstanceType<typeof nunjucks.lib.TemplateError>
  }
}

export default nunjucks
