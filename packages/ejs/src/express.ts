import { type Data, type Options, ownOptions } from './options.js'

type AppSettings = Readonly<Record<string, unknown>>

/** The options that EJS 3 took from the data, and whose names no page is likely to use for anything else. */
const OPTIONS_IN_DATA = ['delimiter', 'rmWhitespace', '_with', 'async']

/** The settings that were last seen with each folder of views, for a render whose data hides them. */
const settingsByViews = new Map<string, AppSettings>()
const warned = new Set<string>()

/** The options for a call of `renderFile` that has none. Where Express makes the call, `view` is its `View`. */
export function optionsFromExpress(data: Data | undefined, view: unknown): Options {
  warnOfOptionsIn(data)
  const { root, lookup } = Object(view) as { root?: unknown; lookup?: unknown }
  const isView = root !== undefined && typeof lookup === 'function'
  const settings = appSettingsIn(data, isView ? `${root}` : undefined)
  if (!settings && !isView) return ownOptions(undefined)

  // A mounted app inherits its parent's settings, and a polluted prototype must not pass for those.
  const setting = (name: string) => (settings?.[name] === ({} as AppSettings)[name] ? undefined : settings?.[name])
  return ownOptions({
    views: (setting('views') ?? root) as Options['views'],
    // Express passes `view cache` on as `cache`, unless the route gives its own to have a file read again.
    cache: settings ? Boolean(setting('view cache')) && data?.cache !== false : data?.cache === true,
    ...(setting('view options') as Options | undefined),
  })
}

/**
 * Express gives a view engine the app's settings only as a key of the data, which a route or a request can replace. The
 * real ones are known by the class under `view`, since no request can hold a function.
 */
function appSettingsIn(data: Data | undefined, views: string | undefined): AppSettings | undefined {
  if (typeof data?.settings?.view === 'function') {
    if (views !== undefined) settingsByViews.set(views, data.settings)
    return data.settings
  }
  if (views === undefined) return undefined
  const remembered = settingsByViews.get(views)
  if (!remembered)
    warnOnce('settings', 'hides the settings of Express, so any "view options" are not applied; give it another name')
  return remembered
}

/** Ignoring one of these would change the page without a word. */
export function warnOfOptionsIn(data: Data | undefined): void {
  for (const name of OPTIONS_IN_DATA) {
    if (data?.[name] !== undefined)
      warnOnce(name, 'is only a variable; if it is meant as an option, give it in the options or in "view options"')
  }
}

function warnOnce(name: string, reason: string): void {
  if (warned.has(name)) return
  warned.add(name)
  process.emitWarning(`"${name}" in a view's data ${reason}`, { type: 'StranaWarning', code: 'STRANA_OPTION_IN_DATA' })
}
