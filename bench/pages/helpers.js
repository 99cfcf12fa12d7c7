/** Every engine calls these same functions, so what differs is only the cost of the call. */
export const helpers = {
  money: (amount) => `$${amount.toFixed(2)}`,
  excerpt: (text, length) => (text.length > length ? `${text.slice(0, length)}...` : text),
}
