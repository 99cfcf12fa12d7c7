/** The same choices in every run, with no short cycle for a branch predictor to learn. */
export function seededPicker() {
  let state = 1
  const below = (limit) => {
    state = (state * 48271) % 2147483647
    return state % limit
  }
  return { below, oneOf: (choices) => choices[below(choices.length)] }
}
