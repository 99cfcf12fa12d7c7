import type { RawResponse } from '../connection.js'
import { versionSince } from './versions.js'

/*
 * Pages ask for the version of their views, and no request is held open. So no change can be missed, tabs do not use up
 * the browser's six connections, no compressor holds an answer back, and the server closes as it always does.
 */

/** Serves the script and, given `?since=`, the version. */
export const RELOAD_PATH = '/_strana/reload.js'

const SCRIPT = `// Strana reloads this page when a view is saved.
(async ({ src, dataset }) => {
  // Turbo runs the script of each page that it visits in the same window.
  const key = Symbol.for('strana.reload')
  const isRunning = key in window
  window[key] = dataset.version
  if (isRunning) return

  let wake
  document.addEventListener('visibilitychange', () => wake?.())
  const pause = (ms) => new Promise((resolve) => setTimeout((wake = resolve), ms))
  const ask = () =>
    fetch(src + '?since=' + window[key], { cache: 'no-store', redirect: 'error' })
      .then((response) => response.json())
      .then((answer) => answer.version, () => undefined)

  // A cache may answer the reload with the same old page.
  const wasTried = (version) => {
    const attempt = [location.href, window[key], version].join()
    try {
      if (sessionStorage.getItem(key.description) === attempt) return true
      sessionStorage.setItem(key.description, attempt)
    } catch {}
    return false
  }

  for (;;) {
    const version = await ask()
    if (version && version !== window[key]) {
      // An editor may save in several steps.
      await pause(60)
      if ((await ask()) !== version) continue
      if (!wasTried(version)) location.reload()
      window[key] = version
    }
    await pause(version && !document.hidden ? 400 : 1500)
  }
})(document.currentScript)
`

/** `prefix` is where the app is mounted. It comes from the request, and must not lead to another host. */
export function scriptTag(prefix: string, version: string): string {
  const path = (prefix + RELOAD_PATH)
    .replace(/^\/+/, '/')
    .replace(/[^\w/%.~:@+,;=-]/gu, (other) => Buffer.from(other).toString('hex').replace(/../g, '%$&'))
  return `<script async src="${path}" data-version="${version}"></script>`
}

export function answerReload(url: string, response: RawResponse): void {
  const since = /\?since=([\w-]*)/.exec(url)?.[1]
  response.statusCode = 200
  response.setHeader('Content-Type', since === undefined ? 'text/javascript; charset=utf-8' : 'application/json')
  response.setHeader('Cache-Control', 'no-store')
  // A connection that is used again and again would never be idle for long enough to let a closing server go.
  if (response.req.httpVersionMajor === 1) response.setHeader('Connection', 'close')
  response.end(since === undefined ? SCRIPT : JSON.stringify({ version: versionSince(since) }))
}
