/**
 * Express declares a `render` that takes anything, and another overload would leave that one in force. So `express`'s own
 * `Response` overrides it, and the router hands that type to the handlers that are written in place. This leans on the
 * names inside @types/express, so only an app that asks for typed views gets it.
 */
export function expressTypes(core: string, router: string): string {
  const handlers =
    'Out = any, In = any, Query = Request["query"], Own extends Record<string, any> = Record<string, any>'
  return `
import type { Response as TypedResponse } from 'express'
import type { BlockOptions, Locals as ViewLocals, ViewArguments, ViewName } from '${core}'

type Rendered = (error: Error, html: string) => void

declare global {
  namespace Express {
    interface Locals extends Partial<ViewLocals> {}
  }
}

declare module 'express' {
  interface Response {
    render<Name extends ViewName>(
      view: Name,
      ...rest: ViewArguments<Name, [callback?: Rendered], Rendered, Express.Locals>
    ): void
    renderStream<Name extends ViewName, Block extends string = string>(
      view: Name,
      data: object | undefined,
      options: BlockOptions<Name, Block> & { block: string | readonly string[] },
    ): void
    renderStream<Name extends ViewName, Block extends string = string>(
      view: Name,
      ...rest: ViewArguments<Name, [options?: BlockOptions<Name, Block>], never, Express.Locals>
    ): void
  }
}

declare module '${router}' {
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
