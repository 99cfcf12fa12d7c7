import { Pattern } from '../pattern.js'
import { type NamedAttributes, NO_NAMED_ATTRIBUTES } from './policy.js'

/** What an attribute's value is written in. */
export type AttributeKind =
  | 'plain'
  /** A URL that may be an image. */
  | 'url'
  /** A URL whose content may be run, or put in the page. */
  | 'resource'
  | 'srcset'
  /** What an SVG animation gives to another attribute, which may be an `href`. */
  | 'animation'
  | 'script'
  /** A script that a library rewrites before it runs, as Datastar does. */
  | 'expression'
  | 'json'
  | 'style'
  | 'document'
  /** Alpine's `x-data`: a script for an object, two of whose keys are run. */
  | 'scope'
  /** A bare `x-bind` or `v-bind`: a script for an object of attributes. */
  | 'bindings'
  /** Text to show, which htmx runs as code if it starts with `js:` or `javascript:`. */
  | 'question'
  /** htmx's events, each of which may have a script in square brackets. */
  | 'trigger'
  /** A bare `hx-on`: triggers and scripts, with `->` between them. */
  | 'listeners'
  /** Keys and values that htmx 4 merges into a request, where they can replace its URL or its response. */
  | 'settings'

const named = (kind: AttributeKind, names: string) => names.split(' ').map((name) => [name, kind] as const)

const KIND_BY_NAME = new Map<string, AttributeKind>([
  ...named('url', 'href src poster data xlink:href background'),
  ...named('resource', 'action formaction cite ping longdesc manifest codebase sse-connect data-sse-connect'),
  ...named('srcset', 'srcset imagesrcset'),
  ...named('style', 'style'),
  ...named('document', 'srcdoc'),
  ...named('script', 'include-vals'),
])

const ANIMATION_VALUES = ['to', 'from', 'by', 'values']

/** The attribute that says what its element is for, and so how another part of the element is read. */
export const PURPOSE_ATTRIBUTES = new Map(Object.entries({ script: 'type', link: 'rel', meta: 'http-equiv' }))

/** Every name that `RULES` applies to starts with one of these. */
const PREFIXES = ['on', '@', ':', '#', '.', 'x-', 'v-', 'hx-', 'data-hx-']

/** The first match counts. They follow the sources of htmx 2 and 4, Alpine 3 with its official plugins, and Vue 3. */
const RULES: readonly (readonly [RegExp, AttributeKind])[] = [
  // Browsers keep adding events, so it is the words that are no event's name which are listed.
  [/^on(?:ce|e|ly|going|ion|set|to|tology|wards?)(?:$|[-_\d])/, 'plain'],
  [/^on-?(?:line|board(?:ed|ing)?|call|colou?r|demand|hold|icon|label|sale|site|text|value)(?:$|[-_\d])/, 'plain'],

  [/^hx-(?:get|post|put|patch|delete|query|action|push-url|replace-url|(?:sse|multipart):connect)(?::|$)/, 'resource'],
  [/^hx-on$/, 'listeners'],
  [/^hx-(?:on|vars$|live(?::|$))/, 'script'],
  [/^hx-(?:vals|headers|request)(?::|$)/, 'json'],
  [/^hx-confirm(?::|$)/, 'question'],
  [/^hx-(?:trigger|multipart:close)(?::|$)/, 'trigger'],
  [/^hx-(?:config|boost|status)(?::|$)/, 'settings'],
  [/^hx-/, 'plain'],

  [/^x-data(?:$|[.:])/, 'scope'],
  [/^[xv]-bind(?:$|\.[^:]*$)/, 'bindings'],
  [/^x-(?:cloak|collapse|ignore|ref|teleport|transition)(?:$|[.:])/, 'plain'],
  [/^(?:x-mask(?:\.[^:]*)?|x-sort:(?:group|handle|ignore)|v-(?:cloak|else|once|pre))$/, 'plain'],
  // Browsers and mail programs have names of their own that look like Alpine's.
  [/^x-(?:apple|moz|ms|webkit)-/, 'plain'],
]

/** Datastar's attributes that can be nothing else. Others, such as `data-text`, mean something on pages without it. */
const DATASTAR =
  /^data-(?:star-)?(?:(?:signals|computed|on-(?:intersect|interval|raf|signal-(?:patch|change)))(?:$|[:_.-])|(?:on|attr|class|style):)/
const DATASTAR_STARTS = ['signals', 'computed', 'on-', 'on:', 'attr:', 'class:', 'style:', 'star-'].map(
  (name) => `data-${name}*`,
)

/** Elements whose content the tokenizer does not read as HTML. */
export const RAW_ELEMENTS = new Set('script style title textarea iframe xmp noembed noframes plaintext'.split(' '))

/** Elements inside which the tokenizer follows XML's habits. */
export const FOREIGN_ELEMENTS = new Set(['svg', 'math'])

const ACTIVE_ELEMENTS = new Set('noscript object embed base link meta frame frameset animate set'.split(' '))

/** Whether data may choose this element: it neither changes how the page is read nor loads or runs anything. */
export function isOrdinaryElement(name: string): boolean {
  return (
    !RAW_ELEMENTS.has(name) && !FOREIGN_ELEMENTS.has(name) && !ACTIVE_ELEMENTS.has(name) && !name.endsWith(':script')
  )
}

/** `name` is in lower case, and `isActive` says that its element is not ordinary. */
export function attributeKind(name: string, isActive: boolean, named = NO_NAMED_ATTRIBUTES): AttributeKind {
  const kind = knownKind(name, isActive)
  if (kind !== 'plain') return kind
  if (DATASTAR.test(name) || named.scriptAttributes.some((pattern) => isNamedBy(pattern, name))) return 'expression'
  if (!named.urlAttributes.some((pattern) => isNamedBy(pattern, name))) return 'plain'
  return isActive ? 'resource' : 'url'
}

function isNamedBy(pattern: string, name: string): boolean {
  return pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : name === pattern
}

/** An unknown directive is a script. */
function knownKind(name: string, isActive: boolean): AttributeKind {
  const kind = KIND_BY_NAME.get(name)
  if (kind) return kind === 'url' && isActive ? 'resource' : kind
  if (isActive && ANIMATION_VALUES.includes(name)) return 'animation'
  if (!hasPrefix(name)) return 'plain'
  const bare = name.replace(/^data-/, '')
  return RULES.find(([pattern]) => pattern.test(bare))?.[1] ?? 'script'
}

function hasPrefix(name: string): boolean {
  return PREFIXES.some((prefix) => name.startsWith(prefix))
}

let starts: Set<string> | undefined

/** Whether a name that begins with `start` could be that of an attribute which does not hold plain text. */
export function mayMatter(start: string, named: NamedAttributes = NO_NAMED_ATTRIBUTES): boolean {
  starts ??= new Set(
    [...KIND_BY_NAME.keys(), ...PREFIXES, ...ANIMATION_VALUES, ...PURPOSE_ATTRIBUTES.values(), 'content'].flatMap(
      (name) => [...name].map((_, i) => name.slice(0, i + 1)),
    ),
  )
  if (starts.has(start) || hasPrefix(start)) return true
  const mayMatch = (pattern: string) => pattern.startsWith(start) || isNamedBy(pattern, start)
  return (
    (start.startsWith('d') && DATASTAR_STARTS.some(mayMatch)) ||
    named.scriptAttributes.some(mayMatch) ||
    named.urlAttributes.some(mayMatch)
  )
}

const HARMLESS_NAME = new Pattern(String.raw`^[\p{L}\p{N}_:.-]*$`, 'u')

export function isHarmlessName(name: string): boolean {
  return HARMLESS_NAME.test(name)
}
