/** Gives a function that draws a whole number below its bound. One seed always gives the same numbers. */
export function seeded(start) {
  let seed = start
  return (bound) => {
    seed = (seed * 48271) % 2147483647
    return seed % bound
  }
}
