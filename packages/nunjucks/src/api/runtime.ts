import { KEYWORDS_MARK } from '#internal'
import type { Untyped } from './base.js'
import { leftOutOf, NO_INTERNALS } from './left-out.js'
import { lib } from './lib.js'
import { copySafeness, markSafe, SafeString } from './safe-string.js'

const areKeywords = (value: unknown) =>
  typeof value === 'object' && value !== null && Object.hasOwn(value, KEYWORDS_MARK)

function numArgs(args: ArrayLike<unknown>): number {
  return args.length - (areKeywords(args[args.length - 1]) ? 1 : 0)
}

/** A function that takes any parameter by position or by name. `run` gets the first kind, and then an object of the second. */
function makeMacro(names: string[], keywordNames: string[], run: (...args: Untyped[]) => Untyped) {
  return function (this: unknown, ...args: unknown[]): Untyped {
    const given = args.slice(0, numArgs(args))
    if (given.length === names.length) return run.apply(this, args)
    const keywords: Record<string, unknown> = { ...(args.at(given.length) as object | undefined) }
    given.slice(names.length, names.length + keywordNames.length).forEach((value, index) => {
      keywords[keywordNames[index] as string] = value
    })
    const positional = names.map((name, index) => (index < given.length ? given[index] : keywords[name]))
    for (const name of names.slice(given.length)) delete keywords[name]
    return run.call(this, ...positional, keywords)
  }
}

function suppressValue(value: Untyped, autoescape?: boolean): Untyped {
  return autoescape && !(value instanceof SafeString) ? lib.escape(value ?? '') : (value ?? '')
}

function memberLookup(owner: Untyped, key: PropertyKey): Untyped {
  const value = owner?.[key]
  return typeof value === 'function' ? value.bind(owner) : value
}

export const runtime = {
  SafeString,
  markSafe,
  copySafeness,
  makeMacro,
  makeKeywordArgs: (keywords: object): Untyped => Object.assign(keywords, { [KEYWORDS_MARK]: true }),
  numArgs,
  suppressValue,
  memberLookup,
  isArray: lib.isArray,
  keys: lib.keys,
  inOperator: lib.inOperator,
  ...leftOutOf(
    'runtime',
    [
      'Frame',
      'ensureDefined',
      'contextOrFrameLookup',
      'callWrap',
      'handleError',
      'asyncEach',
      'asyncAll',
      'fromIterator',
    ],
    NO_INTERNALS,
  ),
}

export declare namespace runtime {
  type SafeString = InstanceType<typeof runtime.SafeString>
}

// Apps replace these to change how every template reads and prints. Here that would do nothing, which they must be told.
for (const name of ['suppressValue', 'memberLookup', 'contextOrFrameLookup', 'ensureDefined', 'callWrap'] as const) {
  let held: unknown = runtime[name]
  Object.defineProperty(runtime, name, {
    get: () => held,
    set(replacement) {
      held = replacement
      const message = `templates do not call runtime.${name} in strana/nunjucks, so replacing it changes none; ${NO_INTERNALS}`
      process.emitWarning(message, 'StranaWarning')
    },
  })
}
