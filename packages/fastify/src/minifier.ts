import type { FastifyReply } from 'fastify'
import { own } from '#internal'

/** What Strana takes of `@fastify/view`'s `options`. */
export interface MinifierOptions {
  /** A module such as `html-minifier-terser`. */
  useHtmlMinifier?: { minify(html: string, options?: never): string | Promise<string> } | undefined
  htmlMinifierOptions?: object | undefined
  /** Routes, as they were declared. */
  pathsToExcludeHtmlMinifier?: readonly string[] | undefined
}

export type MinifierFor = (reply: FastifyReply | undefined) => ((html: string) => string | Promise<string>) | undefined

export function minifierFrom(options: MinifierOptions | undefined): MinifierFor | undefined {
  const given = own(options ?? {})
  const { useHtmlMinifier: minifier, htmlMinifierOptions, pathsToExcludeHtmlMinifier: excluded = [], ...rest } = given
  const [other] = Object.keys(rest)
  if (other !== undefined) {
    throw new TypeError(
      `"options" holds only the minifier's settings; remove "options.${other}", or move it beside "root" if it is one of Strana's`,
    )
  }
  if (!minifier) return undefined
  if (typeof minifier.minify !== 'function')
    throw new TypeError('the option "options.useHtmlMinifier" must be a module with a "minify" function')
  if (!Array.isArray(excluded))
    throw new TypeError('the option "options.pathsToExcludeHtmlMinifier" must be a list of routes')
  const minify = (html: string) => minifier.minify(html, htmlMinifierOptions as never)
  return (reply) => (excluded.length > 0 && excluded.includes(reply?.request.routeOptions.url) ? undefined : minify)
}
