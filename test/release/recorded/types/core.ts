import { Context, Engine, html, Library, Template, TemplateError } from 'strana'
import precompiled from './views.js'

const library = new Library()
library.registerModifier('shout', (value, marks = 1) => `${value}${'!'.repeat(marks)}`)
library.basicAction({ name: 'bold' }, (_call, text) => html`<b>${text}</b>`)
library.loopAction({ name: 'unless', needContext: true }, ({ body, context }, test) =>
  test ? '' : body.render(context),
)
// @ts-expect-error: there is a context only with needContext
library.basicAction({ name: 'peek' }, ({ context }) => context.nodeId)

const engine = new Engine({ precompiled, libraries: [library] })
engine.render('hello', { name: 'Ada' }, { layout: false }) satisfies string
engine.renderBytes('hello') satisfies Uint8Array
engine.renderAsync('hello') satisfies Promise<string>
engine.stream('hello') satisfies ReadableStream<Uint8Array>
new Template('{= name =}', engine).render(new Context(engine, { name: 'Ada' })) satisfies string
// @ts-expect-error: a misspelt option
new Engine({ roots: 'views' })

export const lineOf = (error: unknown): number => (error instanceof TemplateError ? error.line : 0)
