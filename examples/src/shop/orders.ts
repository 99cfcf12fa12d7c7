import { body, validationResult } from 'express-validator'
import type { Product } from './catalog.js'
import { type Fields, textOf } from './input.js'
import type { Translate } from './languages.js'

export type Order = Record<'name' | 'email' | 'quantity', string>

export const blankOrder: Order = { name: '', email: '', quantity: '1' }

/** Gives the order as it was typed, so that the form can show it again, and a message for each wrong field. */
export async function checkOrder(product: Product, form: Fields | undefined, t: Translate) {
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
  const result = validationResult(request).formatWith((error): string => error.msg)
  return { order, errors: result.mapped(), isValid: result.isEmpty() }
}
