import fc from 'fast-check'

export const numRuns = Number(process.env.FUZZ_RUNS ?? 150)
const seed = Number(process.env.FUZZ_SEED ?? 1)

export const fuzz = (...args) => fc.assert(fc.asyncProperty(...args), { numRuns, seed })
export const NO_TIME_LIMIT = 0

export const pick = (words) => fc.constantFrom(...words.split(' '))
/** A template literal whose holes are arbitraries. */
export const built = (strings, ...holes) => fc.tuple(...holes).map((filled) => String.raw({ raw: strings }, ...filled))
export const several = (item, maxLength) => fc.array(item, { maxLength }).map((items) => items.join(''))
