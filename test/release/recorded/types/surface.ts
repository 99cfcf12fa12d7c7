// Every released type, member and option, used as a program could use it.
import {
  __express, type ActionCall, type ActionOptions, type ActionResult, type Body, type BodyNode, type CacheOptions,
  type CacheStats, Context, DefaultEngine, Engine, type EngineOptions, type ErrorCode, type HostOptions, html, Library,
  type Limits, Markup, type Modifier, Node, type NodeInit, type Page, type PatternActionOptions, type Position,
  type Precompiled, type RenderData, type RenderOptions, type Root, safe, Template, TemplateError,
} from 'strana'
import viewEngine, { type StranaOptions as ExpressOptions, type ViewEngine } from 'strana/express'
import { type StranaOptions as FastifyOptions, type FastifyViewOptions, fastifyViewOptions } from 'strana/fastify'

const root: Root[] = ['views', new URL('file:///views')]
const limits: Limits = { sourceBytes: 1, nesting: 1, includeDepth: 1, repeat: 1, outputBytes: 1 }
const cache: CacheOptions = { max: 1, revalidate: 1 }
const precompiled: Precompiled = { format: 1 }
const options: EngineOptions = {
  root, templates: { a: '' }, precompiled, libraries: [new Library()], globals: {}, syntax: 'django', extension: '.html',
  strict: false, stringIfInvalid: '', trimBlocks: true, autoescape: (name) => name.endsWith('.html'), urlSchemes: ['app'],
  locale: 'en', timeZone: 'UTC', layout: false, cache, limits,
}
const host: HostOptions = { root, extension: '.html', production: true }
const given: RenderOptions = { layout: 'frame', block: 'rows' }
const page: Page = { raw: '' }

const engine: Engine = new DefaultEngine(root).forHost(host)
const context = new Context(new Engine(options), { a: 1 }, 'id')
const data: RenderData[] = [context, {}, null, undefined]
engine.globals satisfies object
engine.render(page, data[0], given) satisfies string
engine.renderBytes(page, data[0], given) satisfies Buffer
engine.renderAsync(page, data[0], given) satisfies Promise<string>
engine.stream(page, data[0], given) satisfies ReadableStream<Uint8Array>
engine.renderString('', data[0], given) satisfies string
engine.loadTemplate('a') satisfies string
engine.clearCache()
const { hits, misses, size }: CacheStats = engine.cacheStats()
export const counts: number[] = [hits, misses, size]

for (const template of [engine.getTemplate('a'), new Template('', null, [new Library()])]) {
  template.render(data[0], given) satisfies string
  template.renderBytes(data[0], given) satisfies Buffer
  template.renderAsync(data[0], given) satisfies Promise<string>
  template.stream(data[0], given) satisfies ReadableStream<Uint8Array>
}

context.nodeId satisfies string
context.has('a') satisfies boolean
context.set('b', context.get('a'))
context.pushTemporary({}, 'id').pushPermanent({}, 'id')
context.popLast()

class Note extends Node {
  constructor(init: NodeInit) {
    super(init)
  }

  override render(context: Context): ActionResult {
    const body: Body = this.body
    const nodes: readonly BodyNode[] = body
    body.renderAsync(context) satisfies Promise<Markup>
    return [this.id, this.args[0], this.kwargs.a, nodes.map((node) => node.render(context)), super.render(context)]
  }
}
new Node({ id: 'id', args: [], kwargs: {}, body: undefined, handle: (context) => context.nodeId })
const action: ActionOptions = { name: 'note', needContext: true, node: Note }
const pattern: PatternActionOptions = { name: 'greet', pattern: 'greet <>', needBody: true }
const modifier: Modifier = (text: string, count: number) => text.repeat(count)
const handler = (call: ActionCall<{ needContext: true; needBody: true }>) => [call.nodeId, call.kwargs.a, call.body.render(call.context)]
new Library()
  .registerModifier('repeat', modifier)
  .basicAction(action)
  .loopAction({ name: 'twice', needContext: true }, handler)
  .patternAction(pattern, (_call, name) => name.trim()) satisfies Library

export const markup: string[] = [html`${1}`, safe(''), new Markup('')].map((one: Markup) => one.toString() + one.toJSON())

export const codes: ErrorCode[] = [
  'syntax', 'empty-tag', 'unclosed-block', 'wrong-pattern', 'no-such-action', 'no-such-modifier', 'no-such-variable',
  'no-such-block', 'invalid-call', 'not-iterable', 'template-not-found', 'outside-root', 'encoding', 'unsafe-context',
  'async-required', 'limit', 'render',
]
export function describe(error: TemplateError): string[] {
  const places: Position[] = [error, ...error.includeStack]
  return [error.code satisfies ErrorCode, error.frame, ...places.map(({ file, line, column }) => file.repeat(line + column))]
}

const forExpress: ExpressOptions = { ...options, async: true, engine }
const views: ViewEngine = viewEngine(forExpress)
views.engine satisfies Engine
for (const render of [views, __express]) render('a', {}, (error, text) => error?.message ?? text?.trim())

const forFastify: FastifyOptions = {
  ...options, templates: ['views'], engine, async: true, defaultContext: {}, production: true, viewExt: 'html', maxCache: 1,
  propertyName: 'show', asyncPropertyName: 'showAsync', sendString: true,
}
fastifyViewOptions(forFastify) satisfies FastifyViewOptions
