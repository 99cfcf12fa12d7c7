import { randomUUID } from 'node:crypto'
import type { IncomingHttpHeaders } from 'node:http'
import type { Engine, RenderOptions, TemplateError } from '#core'
import { scriptNonceOf } from '../nonce.js'
import { isForPart } from '../recipient.js'
import type { Body } from '../view.js'
import { errorPage } from './error-page.js'
import { isTemplateFault } from './fault.js'
import { withScript } from './insert.js'
import { type ScriptSettings, scriptTag } from './reload.js'
import { keepFault } from './stream-faults.js'
import { versionOf } from './versions.js'

interface Request {
  readonly method: string
  readonly headers: IncomingHttpHeaders
}

/** What an Express response and a Fastify reply have in common. */
interface Response {
  getHeader(name: string): unknown
  removeHeader(name: string): unknown
  header(name: string, value: string): unknown
  status(code: number): unknown
}

const VALIDATORS = ['etag', 'last-modified']

const ERROR_HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'cache-control': 'no-store',
  // The app's own policy may forbid the page's styles.
  'content-security-policy':
    "default-src 'none'; style-src 'unsafe-inline'; script-src 'self'; connect-src 'self'; img-src data:",
}

/** The version of the views that each engine's cache may hold. */
const cachedVersions = new WeakMap<Engine, string>()

/** One render for a request, with `dev` on. It is made before the render, so that a save during that still reloads the page. */
export class Visit {
  readonly #request: Request
  readonly #response: Response
  readonly #reloads: boolean
  readonly #script: ScriptSettings

  /** `prefix` is the path below which the reload script is served. */
  constructor(engine: Engine, request: Request, response: Response, prefix: string) {
    const version = versionOf(engine.catalog.settings)
    // The app may have told the cache never to look at the disk.
    if (cachedVersions.get(engine) !== version) engine.clearCache()
    cachedVersions.set(engine, version)
    this.#request = request
    this.#response = response
    // Reloading the answer to a form would send the form again.
    this.#reloads = request.method === 'GET' || request.method === 'HEAD'
    this.#script = { prefix, version: this.#reloads ? version : '' }
  }

  /** The page with the reload script, if it is one that a browser shows whole. */
  reloading<Page extends Body>(page: Page, type: string, options: RenderOptions | undefined): Page {
    const { headers } = this.#request
    const response = this.#response
    const isHtml = [type, response.getHeader('content-type') ?? type].every((one) => /^text\/html\b/i.test(`${one}`))
    const isDownload = /^attachment/i.test(`${response.getHeader('content-disposition')}`)
    if (!isHtml || isDownload || options?.block !== undefined || isForPart(headers)) return page
    const stream = typeof page === 'string' || Buffer.isBuffer(page) ? undefined : randomUUID()
    // The answer to a form needs the script only to show a stream's fault.
    if (!this.#reloads && !stream) return page
    // Validators that the app has set know nothing of the views, and would have the browser keep the old page.
    for (const name of VALIDATORS) response.removeHeader(name)
    const script = scriptTag({ ...this.#script, stream, nonce: scriptNonceOf(response) })
    return withScript(page, script, isNavigation(headers), async (error) => {
      if (stream && this.shows(error)) await keepFault(stream, errorPage(error, this.#reloads))
    })
  }

  /** Whether an error gets the error page. */
  shows(error: unknown): error is TemplateError {
    const { headers } = this.#request
    return isTemplateFault(error) && asksForHtml(headers) && !isForPart(headers)
  }

  /** Gives the error page, and sets the response up for it. */
  errorPage(fault: TemplateError): string {
    const response = this.#response
    for (const name of [...VALIDATORS, 'content-length', 'content-encoding', 'content-disposition', 'location'])
      response.removeHeader(name)
    for (const [name, value] of Object.entries(ERROR_HEADERS)) response.header(name, value)
    response.status(500)
    return errorPage(fault, this.#reloads, this.#reloads ? scriptTag(this.#script) : '')
  }
}

function asksForHtml({ accept = '' }: IncomingHttpHeaders): boolean {
  return /(?:^|,)\s*text\/html\s*(?:$|,|;(?!\s*q=0(?:\.0*)?\s*(?:$|,)))/i.test(accept)
}

/** Browsers name the destination only to localhost and over HTTPS. Elsewhere, the other header marks a navigation. */
function isNavigation(headers: IncomingHttpHeaders): boolean {
  const destination = headers['sec-fetch-dest']
  return destination ? /^(?:document|i?frame)$/.test(`${destination}`) : 'upgrade-insecure-requests' in headers
}
