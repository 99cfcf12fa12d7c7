import { chromium } from 'playwright-core'
import { PATIENCE } from './patience.js'
import { findProgram, isProgram } from './programs.js'

const COMMANDS = ['chromium', 'chromium-browser']

// Without these, Chromium calls its maker's servers at every start.
const QUIET_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
]

/** This list replaces Playwright's, so it repeats the entries that these tests depend on. */
const DISABLED_FEATURES = [
  // Every window would load two pages for its address bar, which is most of the cost of a new context.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  // These make a new frame for each navigation, and a process ahead of need.
  'RenderDocument',
  'SpareRendererForSitePerProcess',
  // Playwright's.
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'ThirdPartyStoragePartitioning',
]

// Routing sees only requests. This also stops the look-ups and connections that Chromium makes ahead of one.
const LOOPBACK_ONLY = '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'

/** Gives `{ executablePath }`, or `{ whyMissing }`. `CHROMIUM` holds a path or the name of a command. */
export function findChromium() {
  const { CHROMIUM } = process.env
  const onPath = (CHROMIUM ? [CHROMIUM] : COMMANDS).map((command) => findProgram(command)).find(Boolean)
  const executablePath = CHROMIUM && isProgram(CHROMIUM) ? CHROMIUM : onPath
  if (executablePath) return { executablePath }
  if (CHROMIUM) return { whyMissing: `CHROMIUM is "${CHROMIUM}", which is not a program` }
  return { whyMissing: `there is no ${COMMANDS.join(' or ')} on PATH, and CHROMIUM is not set` }
}

export function launchChromium(executablePath) {
  // A kiosk has no toolbar to paint.
  const args = [...QUIET_FLAGS, '--kiosk', `--disable-features=${DISABLED_FEATURES}`, LOOPBACK_ONLY]
  return chromium.launch({ executablePath, args })
}

/** A page that can reach `origin` alone. `blocked` collects the other URLs that it asks for. */
export async function openPage(browser, origin, contextOptions) {
  const context = await browser.newContext({ baseURL: origin, serviceWorkers: 'block', ...contextOptions })
  context.setDefaultTimeout(PATIENCE)
  const blocked = []
  await context.route(
    (url) => url.origin !== origin,
    (route) => {
      blocked.push(route.request().url())
      return route.abort('aborted')
    },
  )
  const page = await context.newPage()
  const errors = []
  page.on('pageerror', (error) => errors.push(error.message))
  return { page, blocked, errors }
}
