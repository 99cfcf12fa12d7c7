import { setTimeout as sleep } from 'node:timers/promises'
import { type Product, products } from './catalog.js'

export interface Sale {
  product: Product
  sold: number
}

/** The view calls these itself, so a service is not asked while its part of the page is cached. */
export interface Services {
  lowStock(): Promise<Product[]>
  sales(): Promise<Sale[]>
  reviews(): Promise<string[]>
  forecast(): Promise<number>
}

const lowStock = products.filter(({ stock }) => stock < 10)
const sales = products.slice(0, 5).map((product, rank) => ({ product, sold: 120 - 17 * rank }))

/** Stand-ins for services that are quick, slow and down. */
export const services: Services = {
  lowStock: () => sleep(100, lowStock),
  sales: () => sleep(600, sales),
  reviews: () => sleep(300).then(() => Promise.reject(new Error('the reviews service is down, on purpose'))),
  forecast: () => sleep(2000, 1840),
}
