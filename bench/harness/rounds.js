import { median } from './statistics.js'

/**
 * Measures the entrants in turn, each round starting one further along, so that a slow spell of the machine
 * falls on all alike. Returns each contender's median, by id.
 */
export async function interleave(entrants, rounds, measure) {
  const samples = new Map(entrants.map(({ contender }) => [contender.id, []]))
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < entrants.length; turn++) {
      const entrant = entrants[(round + turn) % entrants.length]
      samples.get(entrant.contender.id).push(await measure(entrant))
    }
  }
  return Object.fromEntries([...samples].map(([id, values]) => [id, median(values)]))
}
