import { memo, SMALL } from '../builtins/memo.js'
import { quote } from '../errors/errors.js'
import { didYouMean } from '../errors/suggest.js'
import { isUrl } from '../realms.js'
import { own } from '../runtime/own.js'
import { isPlainObject } from '../runtime/values/values.js'
import { AddedSyntax } from './added-syntax.js'
import { languageTagOf } from './language-tag.js'
import { Library } from './library.js'
import { isFolder } from './loading/disk.js'
import type { CacheOptions, EngineOptions, HostOptions, RenderOptions } from './options.js'

/** What a value must be, in words and as a test. */
type Rule = readonly [expected: string, holds: (value: unknown) => boolean]
type Rules<Options> = { readonly [Key in keyof Options & string]: Rule }

/** The cache also remembers several names for each entry, and a `Map` holds about 16 million. */
const LARGEST_CACHE = 1_000_000

/** A language tag can be padded without end, and would be kept as a key in every formatter's cache. */
const LONGEST_INTL_NAME = 255

const isString = (value: unknown) => typeof value === 'string'
const isName = (value: unknown) => isString(value) && value !== ''
const isObject = (value: unknown) => typeof value === 'object' && value !== null && !Array.isArray(value)
const isRoot = (value: unknown) => isName(value) || isUrl(value)
const listOf = (holds: Rule[1]) => (value: unknown) => Array.isArray(value) && value.every(holds)

/** Asking `Intl` takes longer than most renders, and each request may bring a name, so its answers are remembered. */
function knownToIntl(ask: (name: string) => unknown): Rule[1] {
  const isKnown = memo((name: string) => {
    try {
      ask(name)
      return true
    } catch {
      return false
    }
  })
  return (value) => isString(value) && value.length <= LONGEST_INTL_NAME && isKnown(value)
}

const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean']
const ON_ERROR: Rule = ['a function of an error', (value) => typeof value === 'function']
const OBJECT: Rule = ['an object', isObject]
const LAYOUT: Rule = ["a template's name, or false", (value) => value === false || isName(value)]
const ROOT: Rule = ['a folder, a file URL, or a list of them', (value) => isRoot(value) || listOf(isRoot)(value)]
const EXTENSION: Rule = [
  'an extension such as ".html"',
  (value) => isString(value) && /^\.?[^./\\][^/\\]*$/.test(value),
]
const ATTRIBUTES: Rule = [
  'a list of names of up to 47 characters, such as ["data-text", "data-on-*"]',
  listOf((value) => isString(value) && /^[^\s"'<>/=*]{1,47}\*?$/.test(value)),
]
const LIMIT: Rule = ['a positive number', (value) => typeof value === 'number' && value >= 1]
const LOCALE: Rule = [
  'a language tag such as "en-GB"',
  knownToIntl((tag) => Intl.getCanonicalLocales(languageTagOf(tag))),
]
const TIME_ZONE: Rule = [
  'a time zone such as "Europe/Paris"',
  knownToIntl((timeZone) => timeZone === 'UTC' || new Intl.DateTimeFormat('en', own({ timeZone }))),
]

const ENGINE: Rules<EngineOptions> = {
  root: ROOT,
  templates: ['an object of sources by name', (value) => isPlainObject(value) && Object.values(value).every(isString)],
  loader: ["a function of a template's name", (value) => typeof value === 'function'],
  precompiled: ['the default export of a module from "strana compile"', isObject],
  libraries: ['a list of Library objects', listOf((value) => value instanceof Library)],
  globals: OBJECT,
  syntax: [
    '"strana", "django" or "nunjucks"',
    (value) => value === 'strana' || value === 'django' || value === 'nunjucks',
  ],
  syntaxes: ['a list such as [ejs.syntax], from "strana/ejs"', listOf((value) => value instanceof AddedSyntax)],
  extension: EXTENSION,
  strict: BOOLEAN,
  stringIfInvalid: ['a string', isString],
  trimBlocks: BOOLEAN,
  lstripBlocks: BOOLEAN,
  autoescape: [
    "true, false, or a function of a template's name",
    (value) => typeof value === 'boolean' || typeof value === 'function',
  ],
  escaping: ['"place" or "compatible"', (value) => value === 'place' || value === 'compatible'],
  scriptAttributes: ATTRIBUTES,
  urlAttributes: ATTRIBUTES,
  urlSchemes: [
    'a list of schemes such as ["whatsapp"]',
    listOf((value) => isString(value) && /^[a-z][a-z\d+.-]*:?$/i.test(value)),
  ],
  locale: LOCALE,
  timeZone: TIME_ZONE,
  layout: LAYOUT,
  onError: ON_ERROR,
  cache: OBJECT,
  limits: OBJECT,
}

const CACHE: Rules<NonNullable<EngineOptions['cache']>> = {
  max: [
    `a whole number from 1 to ${LARGEST_CACHE}`,
    (value) => Number.isInteger(value) && Number(value) >= 1 && Number(value) <= LARGEST_CACHE,
  ],
  revalidate: ['a number of milliseconds, or Infinity', (value) => typeof value === 'number' && value >= 0],
  store: [
    'a Keyv, or an object with the methods "get" and "set"',
    (value) =>
      isObject(value) && ['get', 'set'].every((key) => typeof Reflect.get(value as object, key) === 'function'),
  ],
  storeTimeout: [
    'a number of milliseconds, up to a minute',
    (value) => typeof value === 'number' && value >= 1 && value <= 60_000,
  ],
  maxBytes: ['a positive whole number', (value) => Number.isSafeInteger(value) && Number(value) >= 1],
}

const LIMITS: Rules<NonNullable<EngineOptions['limits']>> = {
  sourceBytes: LIMIT,
  nesting: LIMIT,
  includeDepth: LIMIT,
  repeat: LIMIT,
  outputBytes: LIMIT,
}

const RENDER: Rules<RenderOptions> = {
  layout: LAYOUT,
  block: [
    "a block's name, or a list of them",
    (value) => isString(value) || (listOf(isString)(value) && (value as unknown[]).length > 0),
  ],
  nonce: ['the Base64 value of a nonce', (value) => isString(value) && /^[\w+/-]+={0,2}$/.test(value)],
  inOrder: BOOLEAN,
  onError: ON_ERROR,
  locale: LOCALE,
  timeZone: TIME_ZONE,
}
const HOST: Rules<HostOptions> = { root: ROOT, extension: EXTENSION, production: BOOLEAN }

export function checkEngineOptions(given: EngineOptions): EngineOptions & { cache: CacheOptions } {
  const options = withLanguageTag(check(given, ENGINE))
  return Object.assign(options, {
    cache: check(options.cache ?? {}, CACHE, 'cache.'),
    limits: check(options.limits ?? {}, LIMITS, 'limits.'),
  })
}

export function checkRenderOptions(given: RenderOptions): RenderOptions {
  return withLanguageTag(check(given, RENDER))
}

export function checkHostOptions(given: HostOptions): HostOptions {
  return check(given, HOST)
}

export function checkFolders(roots: readonly string[]): void {
  const missing = roots.find((root) => !isFolder(root))
  if (missing !== undefined) throw new TypeError(`the option "root" names ${missing}, which is not a folder`)
}

const tagOf = memo(languageTagOf, SMALL)

function withLanguageTag<Options extends { locale?: string | undefined }>(options: Options): Options {
  if (options.locale !== undefined) options.locale = tagOf(options.locale)
  return options
}

/** A copy that inherits nothing and holds no `undefined`. */
function check<Options extends object>(given: Options, rules: Rules<Options>, prefix = ''): Options {
  if (!isObject(given)) throw new TypeError('options must be an object')
  const options = own(given)
  for (const key of Object.keys(options) as (keyof Options & string)[]) {
    if (!Object.hasOwn(rules, key))
      throw new TypeError(`unknown option "${prefix}${key}"${didYouMean(key, Object.keys(rules))}`)
    const [expected, holds] = rules[key]
    const value: unknown = options[key]
    if (value === undefined) delete options[key]
    else if (!holds(value))
      throw new TypeError(
        `the option "${prefix}${key}" must be ${expected}${isString(value) ? `, not ${quote(value)}` : ''}`,
      )
  }
  return options
}
