import path from 'node:path'
import type { Application, Response } from 'express'
import { type Done, sendPage, takesBytes } from '../../../express/src/send.js'
import type { Exchange } from '../../../express/src/with-options.js'
import { countAsUnwrapped, isUnwrapped } from '../../../express/src/wrappers.js'
import { HTML } from '../../../serving/src/content-type.js'
import type { Body } from '../../../serving/src/view.js'
import { isNotFoundError } from './sources.js'

/** Renders a view by name. It may give bytes only where those are asked for. */
type RenderView = (
  name: string,
  data: object,
  form: 'string' | 'bytes',
  done: (error: Error | null, page: Body | null) => void,
) => void

/** The call of `res.render` that is on the stack, if only Express's own code lies between it and the view. */
let current: Exchange | undefined

/** Has an app's views rendered as Nunjucks does: by the environment's loaders, whatever `views` and `app.engine` say. */
export function renderViewsOf(app: Application, renderView: RenderView): void {
  class NunjucksView {
    name: string
    readonly path: string
    readonly ext: string
    readonly defaultEngine: string | undefined

    constructor(name: string, { defaultEngine }: { defaultEngine?: string }) {
      const written = path.extname(name)
      if (!written && !defaultEngine) throw new Error('No default engine was specified and no extension was provided.')
      this.defaultEngine = defaultEngine
      this.ext = written || `.${defaultEngine?.replace(/^\./, '')}`
      this.name = written ? name : name + this.ext
      this.path = name
    }

    render(data: object, done: Done): void {
      const exchange = current
      current = undefined
      const form = takesBytes(exchange) && this.render === render ? 'bytes' : 'string'
      const send = (error: Error | null, page: Body | null) => {
        if (error) done(error)
        else if (typeof page === 'string') done(null, page as never)
        else sendPage(exchange, page as Body, { contentType: HTML, options: undefined }, done)
      }
      renderView(this.name, data, form, (error, page) => {
        const ownName = `${this.path}.ptm`
        if (!isNotFoundError(error) || this.name === this.path || this.name === ownName) return send(error, page)
        // A view whose name has no extension may have been rewritten in Strana's own syntax.
        renderView(ownName, data, form, (ownError, ownPage) => {
          if (!isNotFoundError(ownError)) this.name = ownName
          send(isNotFoundError(ownError) ? error : ownError, ownPage)
        })
      })
    }
  }
  const { render } = NunjucksView.prototype
  app.set('view', NunjucksView)
  noteResponses(app)
}

/** Express tells a view nothing of the response. The data stays as the app gave it, since tests compare that. */
function noteResponses(app: Application): void {
  type Render = (this: Response, ...args: unknown[]) => void
  const { response } = app as Application & { response?: { render: Render } }
  // A test may give an object that has only `set`.
  if (!response) return
  const earlier = Object.hasOwn(response, 'render') ? response.render : undefined

  function render(this: Response, ...args: unknown[]): void {
    // Looked up each time, since mounting an app gives its responses another prototype.
    const inner: Render = earlier ?? Object.getPrototypeOf(response).render
    const isDirect = isUnwrapped(inner, 'res.render') && isUnwrapped(this.app.render, 'app.render')
    const goal = args.some((argument) => typeof argument === 'function') ? 'callback' : 'send'
    current = { res: this, goal, isDirect, hasArrived: true, dev: undefined }
    try {
      inner.apply(this, args)
    } finally {
      current = undefined
    }
  }
  if (!earlier || isUnwrapped(earlier, 'res.render')) countAsUnwrapped(render)
  response.render = render
}
