import { textOf } from './input.js'

export const blankOrder = { name: '', email: '', quantity: '1' }

/** Gives the order as it was typed, so that the form can show it again, and a message for each wrong field. */
export function checkOrder(product, form) {
  const order = { name: textOf(form?.name), email: textOf(form?.email), quantity: textOf(form?.quantity) }
  const errors = {}

  if (!order.name) errors.name = 'Tell us who the order is for.'
  if (!/^[^\s@]+@[^\s@]+$/.test(order.email)) errors.email = 'Enter an address such as you@example.com.'
  if (!/^[1-9]\d*$/.test(order.quantity)) errors.quantity = 'Enter a whole number, 1 or more.'
  else if (Number(order.quantity) > product.stock) errors.quantity = `We have ${product.stock} in stock.`

  return { order, errors, isValid: Object.keys(errors).length === 0 }
}
