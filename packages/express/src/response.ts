import type { Application, Response } from 'express'
import type { Engine, RenderOptions } from '#core'
import { getViewOptions, setViewOptions } from '../../serving/src/view-options.js'
import { passOn } from './send.js'
import { type Exchange, instructionsIn, withExchange } from './with-options.js'
import { countAsUnwrapped, isUnwrapped } from './wrappers.js'

type Callback = (error: Error, html: string) => void
type Render<This> = (this: This, view: string, data?: object, callback?: Callback) => void

/** Gives the prototype of an app's responses `viewOptions`, `renderStream`, and a `render` that Strana's views can see. */
export function extendResponses(app: Application, engine: Engine, async: boolean): void {
  const { response } = app as Application & { response: { render: Render<Response> } }
  const earlier = Object.hasOwn(response, 'render') ? response.render : undefined

  function render(this: Response, view: string, given?: object | Callback, last?: Callback): void {
    const callback = typeof given === 'function' ? (given as Callback) : last
    // Express would call it on a later tick, where the error ends the process.
    if (callback && typeof callback !== 'function')
      throw new TypeError("res.render's third argument is a callback; give options with withOptions(data, options)")
    let data = typeof given === 'function' ? undefined : given
    // `renderStream` has begun an exchange already, and so has a sub-app that is configured too.
    let { exchange } = instructionsIn(data)
    if (exchange?.res !== this) {
      exchange = exchangeFor(this, callback ? 'callback' : 'send')
      data = withExchange(data, exchange)
    }
    // Looked up each time, since mounting an app gives its responses another prototype.
    const inner: Render<Response> = earlier ?? Object.getPrototypeOf(response).render
    exchange.isDirect &&= isUnwrapped(inner, 'res.render') && isUnwrapped(this.app.render, 'app.render')
    try {
      inner.call(this, view, data, callback)
    } finally {
      if (!exchange.hasArrived && (async || exchange.goal === 'stream'))
        engine.hosting.abandon({ ...this.app.locals, ...this.locals, ...data })
    }
  }

  countAsUnwrapped(render)
  Object.assign(response, { render, renderStream })
  Object.defineProperty(response, 'viewOptions', { get: getViewOptions, set: setViewOptions, configurable: true })
  if (async) guardAppRender(app, engine)
}

/** It goes through `res.render`, so views and locals are found in the same way. Only another engine calls back with a page. */
function renderStream(this: Response, view: string, data?: object, options?: RenderOptions): void {
  this.render(view, withExchange(data, exchangeFor(this, 'stream'), options), (error, page) =>
    error ? passOn(this, error) : this.send(page),
  )
}

function exchangeFor(res: Response, goal: Exchange['goal']): Exchange {
  return { res, goal, isDirect: true, hasArrived: false, dev: undefined }
}

/** `app.render` may not find its view either, and the promises in its data must not then end the process. */
function guardAppRender(app: Application, engine: Engine): void {
  const inner = app.render as Render<Application>
  const render: Render<Application> = function (view, data, callback) {
    if (!instructionsIn(data).exchange) engine.hosting.abandon({ ...this.locals, ...data })
    inner.call(this, view, data, callback)
  }
  if (isUnwrapped(inner, 'app.render')) countAsUnwrapped(render)
  Object.assign(app, { render })
}
