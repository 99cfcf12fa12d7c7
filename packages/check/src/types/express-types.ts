const RENDER = `    render<Name extends ViewName>(
      view: Name,
      ...rest: ViewArguments<Name, [callback?: Rendered], Rendered, Express.Locals>
    ): void
`
const RENDER_STREAM = `    renderStream<Name extends ViewName, Block extends string = string>(
      view: Name,
      data: object | undefined,
      options: BlockOptions<Name, Block> & { block: string | readonly string[] },
    ): void
    renderStream<Name extends ViewName, Block extends string = string>(
      view: Name,
      ...rest: ViewArguments<Name, [options?: BlockOptions<Name, Block>], never, Express.Locals>
    ): void
`
/** Where released types checked nothing, a computed name needs no `as AnyView`. */
const RENDER_COMPUTED = `    render<Name extends string>(view: Name & Computed<Name>, callback?: Rendered): void
    render<Name extends string>(view: Name & Computed<Name>, data: object | undefined, callback?: Rendered): void
`
const STREAM_COMPUTED = `    renderStream<Name extends string>(view: Name & Computed<Name>, data?: object, options?: RenderOptions): void
`

/**
 * Express declares a `render` that takes anything, and another overload would leave that one in force. So `express`'s own
 * `Response` overrides it, and the router hands that type to the handlers that are written in place. This leans on the
 * names inside @types/express, so only an app that asks for typed views gets it.
 *
 * `RequestHandler` can only gain a second signature, so its `res` is either of two types. A call on such a union takes the
 * overloads that both have, and so the router's `Response` is given the very ones of `HandlerResponse`.
 */
export function expressTypes(core: string, router: string): string {
  const handlers =
    'Out = any, In = any, Query = Request["query"], Own extends Record<string, any> = Record<string, any>'
  const handled =
    'req: core.Request<P, ResBody, ReqBody, ReqQuery, Locals>, res: core.HandlerResponse<ResBody, Locals>, next: core.NextFunction'
  const checked = RENDER_COMPUTED + RENDER + STREAM_COMPUTED + RENDER_STREAM
  return `
import type { Response as TypedResponse } from 'express'
import type * as core from '${router}'
import type { BlockOptions, Locals as ViewLocals, RenderOptions, ViewArguments, ViewName } from '${core}'

type Computed<Name extends string> = Record<never, never> extends Record<Name, 1> ? Name : never
type Rendered = (error: Error, html: string) => void

declare global {
  namespace Express {
    interface Locals extends Partial<ViewLocals> {}
  }
}

declare module 'express' {
  interface Response {
${RENDER}${RENDER_STREAM}  }
  interface Application {
${RENDER_COMPUTED}${RENDER}  }
  interface RequestHandler<P, ResBody, ReqBody, ReqQuery, Locals> {
    (${handled}): unknown
  }
  interface ErrorRequestHandler<P, ResBody, ReqBody, ReqQuery, Locals> {
    (error: any, ${handled}): unknown
  }
  interface Handler {
    (req: core.Request, res: core.HandlerResponse<any, Record<string, any>>, next: core.NextFunction): unknown
  }
}

declare module '${router}' {
  interface Response {
${checked}  }
  interface HandlerResponse<Out, Own extends Record<string, any>> extends Response<Out, Own> {
${checked}  }
  interface Express {
${RENDER_COMPUTED}${RENDER}  }
  interface ViewHandler<Params, Out, In, Query, Own extends Record<string, any>> {
    (req: Request<Params, Out, In, Query, Own>, res: TypedResponse<Out, Own>, next: NextFunction): unknown
  }
  interface IRouterMatcher<T, Method> {
    <Path extends string, Params = RouteParameters<Path>, ${handlers}>(
      path: Path,
      ...handlers: ViewHandler<Params, Out, In, Query, Own>[]
    ): T
  }
  interface IRouterHandler<T, Route> {
    <Params = RouteParameters<Route>, ${handlers}>(
      ...handlers: ViewHandler<Params, Out, In, Query, Own>[]
    ): T
  }
}
`
}
