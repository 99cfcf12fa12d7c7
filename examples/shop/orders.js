import { body, validationResult } from 'express-validator'
import { textOf } from './input.js'

export const blankOrder = { name: '', email: '', quantity: '1' }

/** Gives the order as it was typed, so that the form can show it again, and a message for each wrong field. */
export async function checkOrder(product, form, t) {
  const order = { name: textOf(form?.name), email: textOf(form?.email), quantity: textOf(form?.quantity) }
  const rules = [
    body('name', t('Tell us who the order is for.')).notEmpty(),
    body('email', t('Enter an address such as you@example.com.')).isEmail(),
    body('quantity', t('Enter a whole number, 1 or more.')).isInt({ min: 1 }),
    body('quantity', t('We have {{count}} in stock.', { count: product.stock })).isInt({ max: product.stock }),
  ]

  // The rules run on anything that has a body, so they serve Fastify too.
  const request = { body: order }
  for (const rule of rules) await rule.run(request)
  const result = validationResult(request).formatWith((error) => error.msg)
  return { order, errors: result.mapped(), isValid: result.isEmpty() }
}
