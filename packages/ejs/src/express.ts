import { type Data, type Options, ownOptions } from './options.js'

type AppSettings = Readonly<Record<string, unknown>>

/** The options that EJS 3 took from the data, and whose names no page is likely to use for anything else. */
const ONCE_OPTIONS = ['delimiter', 'rmWhitespace', '_with', 'async']

/** The settings that were last seen with each folder of views, for a render whose data hides them. */
const settingsByViews = new Map<string, AppSettings>()
const warned = new Set<string>()

/**
 * The options for a call that has none. Express mixes the app's settings into the data, where a request could replace
 * them. They are known by the class under `view`, since no request can hold a function.
 */
export function optionsBehind(data: Data | undefined, view: unknown): Options {
  warnOfOptionsIn(data)
  const { root } = Object(view) as { root?: unknown }
  const isView = root !== undefined && typeof (view as { lookup?: unknown }).lookup === 'function'
  const isGenuine = typeof data?.settings?.view === 'function'
  const settings: AppSettings | undefined = isGenuine
    ? data?.settings
    : isView
      ? settingsByViews.get(`${root}`)
      : undefined
  if (isGenuine && isView) settingsByViews.set(`${root}`, data?.settings)
  if (!settings && !isView) return ownOptions(undefined)

  // A mounted app inherits its parent's settings, and a polluted prototype must not pass for those.
  const setting = (name: string) => (settings?.[name] === ({} as AppSettings)[name] ? undefined : settings?.[name])
  return ownOptions({
    views: (setting('views') ?? root) as Options['views'],
    cache: settings ? Boolean(setting('view cache')) : process.env.NODE_ENV === 'production',
    ...(setting('view options') as Options | undefined),
  })
}

/** Ignoring one of these would change the page without a word. */
export function warnOfOptionsIn(data: Data | undefined): void {
  for (const name of ONCE_OPTIONS) {
    if (data?.[name] === undefined || warned.has(name)) continue
    warned.add(name)
    process.emitWarning(
      `"${name}" in a view's data is only a variable; if it is meant as an option, give it in the options or in "view options"`,
      { type: 'StranaWarning', code: 'STRANA_OPTION_IN_DATA' },
    )
  }
}
