import type { TemplateError } from '#core'
import { didYouMean, errorAt, quote, type Site, type Source, startOf, textOf } from '#internal'
import type { Diagnostic } from './backends/backend.js'
import { type Role, type Segment, type Shadow, WRONG_TYPE } from './shadow/text.js'

/* TypeScript's errors in a shadow, in the words of the template. The numbers are TypeScript's own. */

const NO_SUCH_KEY = new Set([2339, 2551, 2576, 7015, 7052, 7053])
const MAY_BE_NOTHING = new Set([2531, 2532, 2533, 18047, 18048, 18049, 18050])
const WRONG_COUNT = new Set([2554, 2555, 2575])
const NOT_CALLABLE = new Set([2348, 2349])
/** Opinions on JavaScript's conditions, commas and literals, and types that TypeScript gave up on and took for `any`. */
const NO_MISTAKE = new Set([
  1117, 1345, 2367, 2493, 2589, 2590, 2695, 2774, 2801, 2839, 2845, 2869, 2870, 2871, 2872, 2873, 2881, 7005, 7016,
  7022, 7034,
])
const MISMATCH =
  /(?:Argument of type|Type) '(.*?)' is (?:not assignable to (?:parameter of )?type '(.*)'|missing the following)/
const LONGEST_TYPE = 120

export function isSyntactic({ code }: Diagnostic): boolean {
  return code < 2000 && !NO_MISTAKE.has(code)
}

/** Text from TypeScript with the app's own types and the template's own names in it. */
export function withoutGeneratedNames(text: string): string {
  let plain = text.replace(/(?<=\w)__\d+\b/g, '').replace(/(?:import\("[^"]*"\)|\b__)\./g, '')
  for (let found = /\bSeen\w*</.exec(plain); found; found = /\bSeen\w*</.exec(plain)) {
    const start = found.index + found[0].length
    let [at, depth, firstEnd] = [start, 0, Infinity]
    for (; at < plain.length && depth >= 0; at++) {
      const character = plain.charAt(at)
      if ('<([{'.includes(character)) depth++
      else if ('>)]}'.includes(character) && plain[at - 1] !== '=') depth--
      else if (character === ',' && depth === 0) firstEnd = Math.min(firstEnd, at)
    }
    plain = plain.slice(0, found.index) + plain.slice(start, Math.min(firstEnd, at - 1)) + plain.slice(at)
  }
  return plain.replace(/\bHtml\b/g, 'Markup')
}

/** Gives nothing for what is no mistake in a template. `keysAt` lists what could stand at an offset of the shadow. */
export async function explain(
  diagnostic: Diagnostic,
  shadow: Shadow,
  source: Source,
  keysAt: (offset: number) => Promise<readonly string[]>,
): Promise<TemplateError | undefined> {
  const { code, start, end, message } = diagnostic
  if (NO_MISTAKE.has(code)) return undefined
  const around = shadow.around(start, end)
  const [innermost] = around
  const verbatim = (site: Site) => errorAt(site, WRONG_TYPE, withoutGeneratedNames(message.split('\n')[0] as string))
  if (innermost?.role.kind === 'type')
    return verbatim({ span: shadow.toTemplate(start, end) ?? innermost.site.span, via: undefined })
  if (isSyntactic(diagnostic)) return verbatim(shadow.typeBefore(start)?.site ?? startOf(source))
  const nearest = <Kind extends Role['kind']>(...kinds: Kind[]) =>
    around.find((segment): segment is Segment & { role: { kind: Kind } } => kinds.includes(segment.role.kind as Kind))

  if (NO_SUCH_KEY.has(code)) {
    const found = nearest('lookup', 'guess')
    if (!found || found.isSilent || found.role.kind === 'guess' || /on type 'never'/.test(message)) return undefined
    const { name, absent, nearby } = found.role
    // For a key in brackets, the error covers its owner too.
    const keys = nearby ? [...nearby, ...(await keysAt(shadow.text[end - 1] === ']' ? end - 2 : start))] : []
    return errorAt(found.site, found.role.code, absent + didYouMean(name, keys))
  }
  if (innermost?.isSilent) return undefined
  const owner = MAY_BE_NOTHING.has(code) ? nearest('owner') : undefined
  if (owner) {
    const state = /'null'/.test(message) ? (/'undefined'/.test(message) ? 'null or missing' : 'null') : 'missing'
    const reason = `${quote(textOf(owner.site.span))} may be ${state}, and then has no ${quote(owner.role.key)}; test it with "if", or put "?? None" after the path`
    return errorAt(owner.site, 'no-such-variable', reason)
  }
  const call = nearest('call')
  if (call && NOT_CALLABLE.has(code))
    return /Type 'never'/.test(message)
      ? undefined
      : errorAt(call.site, 'invalid-call', `${quote(call.role.name)} is not a function`)
  if (call && WRONG_COUNT.has(code)) return errorAt(call.site, 'invalid-call', wrongCount(call.role, message))
  const demand = nearest('demand', 'call')
  if (demand?.role.kind === 'demand') return errorAt(demand.site, demand.role.code, mismatch(demand.role, message))
  if (demand) return errorAt(demand.site, WRONG_TYPE, `${quote(demand.role.name)} does not take these arguments`)
  return verbatim(innermost?.site ?? startOf(source))
}

function wrongCount({ name, uncounted }: Role & { kind: 'call' }, message: string): string {
  const [, atLeast = '', least, most, given] =
    /Expected (at least )?(\d+)(?:-(\d+))? arguments, but got (\d+)/.exec(message) ?? []
  if (given === undefined) return `${quote(name)} does not take this many arguments`
  const shown = (count: string | undefined) => Math.max(Number(count) - uncounted, 0)
  const wanted = `${atLeast}${shown(least)}${most === undefined ? '' : ` to ${shown(most)}`}`
  return `${quote(name)} takes ${wanted} argument${/^\D*1$/.test(wanted) ? '' : 's'}, and is given ${shown(given)}`
}

function mismatch({ reason }: Role & { kind: 'demand' }, message: string): string {
  const stray = /and '"?(.*?)"?' does not exist|but '"?(.*?)"?' does not exist/.exec(message)
  if (stray) return `${reason(undefined, undefined)}; ${quote(stray[1] ?? stray[2] ?? '')} is not one of the keys`
  const [, given, wanted] = MISMATCH.exec(message) ?? []
  const lacking = /Property '(.*?)' is missing/.exec(message)?.[1]
  const shown = (type: string | undefined) => {
    const plain = type && withoutGeneratedNames(type)
    return plain && plain.length <= LONGEST_TYPE ? plain : undefined
  }
  return reason(shown(given), shown(wanted)) + (lacking === undefined ? '' : `; it lacks ${quote(lacking)}`)
}
