// Each type, member and option that the second release added. `strana types` wrote views.d.ts.
import express from 'express'
import Fastify from 'fastify'
import {
  type AnyView, Engine, type ErrorCode, Library, type Locals, type Modifiers, type RenderOptions, type ViewArguments,
  type ViewName, type Views,
} from 'strana'
import { configure, withOptions } from 'strana/express'
import plugin from 'strana/fastify'

declare module 'strana' {
  interface Locals { site: string }
  interface Modifiers { shout(text: string): string }
}

export const declared: [Locals['site'], ReturnType<Modifiers['shout']>, Views['hello']['name']] = ['', '', '']
export const code: ErrorCode = 'unreadable'
const given: RenderOptions = { locale: 'de', timeZone: 'UTC' }
const name: ViewName = 'hello'
const rest: ViewArguments<'hello', [options?: RenderOptions]> = [{ name: 'Ada' }, given]

const library = new Library().registerModifier('site', function () { return this.lookup('site') })
const engine = new Engine({ syntax: 'nunjucks', lstripBlocks: true, libraries: [library] })
engine.render(name, ...rest) satisfies string
engine.render(String(code) as AnyView, { any: 1 })
engine.render('hello', {}, { block: 'rows' })
// @ts-expect-error: no such view
engine.render('helo')
// @ts-expect-error: the view needs a name
engine.render('hello', {})

const app = express()
configure(app, { engine, dev: true })
app.get('/', (_req, res) => {
  res.viewOptions = given
  res.render('hello', withOptions({}, { block: 'rows' }))
})

const server = Fastify()
await server.register(plugin, {
  dev: true, charset: 'utf-8', includeViewExtension: true,
  options: { useHtmlMinifier: { minify: (html) => html }, htmlMinifierOptions: {}, pathsToExcludeHtmlMinifier: ['/'] },
})
server.get('/', (_request, reply) => {
  reply.viewOptions = given
  reply.locals.site satisfies string | undefined
  return reply.view('/hello', { name: 'Ada' })
})
