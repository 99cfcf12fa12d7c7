import fc from 'fast-check'
import { markup } from './oracle.js'

const seed = Number(process.env.FUZZ_SEED ?? 1)
const numRuns = Number(process.env.FUZZ_RUNS ?? 300)

export const check = (arbitrary, holds) => fc.assert(fc.property(arbitrary, holds), { seed, numRuns })

export const textOf = (pieces, maxLength = 8) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((chosen) => chosen.join(''))
export const maybeSafe = (strings) => fc.oneof(strings, strings.map(markup))

export const string = textOf([...'aabAB _-.,10<>&"\'`\\\n\t\réßİΣ\u00a0\u2028😀', '  ', '\r\n', '$&', 'ab', '0x'])
export const text = maybeSafe(string)
export const number = fc.oneof(fc.integer({ min: -3, max: 12 }), fc.constantFrom(0.5, 1.5, 2.5, -4.5, 1.005, NaN, -0))
export const scalar = fc.oneof(text, number, fc.constantFrom(undefined, null, true, false, '', '2', '-1', '3.7'))

const key = fc.constantFrom('a', 'b', 'A', '_', '0', '1', 'a.b')
export const listOf = (item) => fc.array(item, { maxLength: 7 })
export const recordOf = (held) => fc.dictionary(key, held, { maxKeys: 5, noNullPrototype: true })

const inner = fc.oneof({ weight: 4, arbitrary: scalar }, listOf(scalar), recordOf(scalar))
export const list = fc.oneof(listOf(inner), listOf(number), listOf(text), listOf(recordOf(inner)))
export const record = recordOf(inner)

export const anything = fc.oneof(
  { weight: 4, arbitrary: scalar },
  { weight: 2, arbitrary: list },
  record,
  fc.oneof(
    record.map((held) => new Map(Object.entries(held))),
    list.map((items) => new Set(items)),
    fc.constantFrom(new Date(0), { length: 2, 0: 'x' }),
  ),
)

/** Mostly what a filter expects, and sometimes anything else. */
export const mostly = (usual, other = anything) => fc.oneof({ weight: 3, arbitrary: usual }, other)
export const count = mostly(number, scalar)
export const flag = mostly(fc.boolean(), scalar)
export const attribute = fc.oneof(
  key,
  key.map(markup),
  fc.constantFrom('length', 'val', 'a.a', 'a.length', 'a.b.a', '', 0, 1, null, undefined, false),
)

/** A value and its arguments, of which the last may be left out. */
export const call = (value, ...args) =>
  fc
    .tuple(fc.tuple(value, ...args), mostly(fc.constant(args.length), fc.nat(args.length)))
    .map(([all, kept]) => all.slice(0, kept + 1))
