import type { RawResponse } from '../connection.js'
import { fetchFault, hasFault } from './stream-faults.js'
import { currentVersion } from './versions.js'

/*
 * Pages ask for the version of their views, and no request is held open. So no change can be missed, tabs do not use up
 * the browser's six connections, no compressor holds an answer back, and the server closes as it always does.
 */

/** Serves the script. Given `?since=` it answers with the version, and given `?fault=` with a stream's error page. */
export const RELOAD_PATH = '/_strana/reload.js'

const SCRIPT = `// Strana reloads this page when a view is saved.
(async ({ src, dataset }) => {
  const [endpoint, stream] = src.split('?stream=')
  // Turbo runs the script of each page that it visits in the same window.
  const key = Symbol.for('strana.reload')
  const isRunning = key in window
  const page = Object.assign((window[key] ??= {}), { version: dataset.version, stream })
  if (isRunning) return

  let wake
  document.addEventListener('visibilitychange', () => wake?.())
  const pause = (ms) => new Promise((resolve) => setTimeout((wake = resolve), ms))
  const query = () => '?since=' + page.version + (page.stream ? '&stream=' + page.stream : '')
  const ask = () =>
    fetch(endpoint + query(), { cache: 'no-store', redirect: 'error' })
      .then((response) => response.json())
      .catch(() => ({}))

  // The app's policy may forbid inline styles and HTML from strings. A parsed response and a built sheet are neither.
  const showFault = () => {
    const request = Object.assign(new XMLHttpRequest(), { responseType: 'document' })
    request.onload = () => {
      const { documentElement: root } = request.response
      const sheet = new CSSStyleSheet()
      sheet.replaceSync(root.querySelector('style').textContent)
      for (const element of root.querySelectorAll('style, link')) element.remove()
      document.adoptedStyleSheets = [sheet]
      document.documentElement.replaceWith(root)
    }
    request.open('GET', endpoint + '?fault=' + page.stream)
    request.send()
    page.stream = undefined
  }

  // A cache may answer the reload with the same old page.
  const wasTried = (version) => {
    const attempt = [location.href, page.version, version].join()
    try {
      if (sessionStorage.getItem(key.description) === attempt) return true
      sessionStorage.setItem(key.description, attempt)
    } catch {}
    return false
  }

  for (;;) {
    const { version, hasFault } = await ask()
    if (hasFault) showFault()
    if (page.version && version && version !== page.version) {
      // An editor may save in several steps.
      await pause(60)
      if ((await ask()).version !== version) continue
      if (!wasTried(version)) location.reload()
      page.version = version
    }
    await pause(version && !document.hidden ? 400 : 1500)
  }
})(document.currentScript)
`

export interface ScriptSettings {
  /** Where the app is mounted. It comes from the request, and must not lead to another host. */
  readonly prefix: string
  /** That of the views. With an empty one, the page never reloads. */
  readonly version: string
  /** The id under which a fault of this page's stream will be kept. */
  readonly stream?: string | undefined
  readonly nonce?: string | undefined
}

export function scriptTag({ prefix, version, stream, nonce }: ScriptSettings): string {
  const path = (prefix + RELOAD_PATH)
    .replace(/^\/+/, '/')
    .replace(/[^\w/%.~:@+,;=-]/gu, (other) => Buffer.from(other).toString('hex').replace(/../g, '%$&'))
  const src = stream ? `${path}?stream=${stream}` : path
  return `<script async src="${src}" data-version="${version}"${nonce ? ` nonce="${nonce}"` : ''}></script>`
}

export function answerReload(url: string, response: RawResponse): void {
  const { status = 200, type, body } = answerTo(new URLSearchParams(url.slice(url.indexOf('?') + 1)))
  response.statusCode = status
  response.setHeader('Content-Type', type)
  response.setHeader('Cache-Control', 'no-store')
  // A connection that is used again and again would never be idle for long enough to let a closing server go.
  if (response.req.httpVersionMajor === 1) response.setHeader('Connection', 'close')
  response.end(body)
}

function answerTo(query: URLSearchParams): { status?: number; type: string; body: string } {
  const [since, stream, fault] = [query.get('since'), query.get('stream'), query.get('fault')]
  if (fault !== null) {
    const page = fetchFault(fault)
    return { status: page ? 200 : 404, type: 'text/html; charset=utf-8', body: page ?? '' }
  }
  if (since === null) return { type: 'text/javascript; charset=utf-8', body: SCRIPT }
  return {
    type: 'application/json',
    body: JSON.stringify({ version: currentVersion(since), hasFault: stream ? hasFault(stream) : undefined }),
  }
}
