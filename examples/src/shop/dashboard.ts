import { setTimeout as sleep } from 'node:timers/promises'
import { type Product, products } from './catalog.js'

export interface Sale {
  product: Product
  sold: number
}

/** What the dashboard asks for. The view calls these, so one whose markup is cached is never asked. */
export interface Services {
  lowStock(): Promise<Product[]>
  sales(): Promise<Sale[]>
  reviews(): Promise<string[]>
  forecast(): Promise<number>
}

/** Stand-ins for services that are quick, slow and down. */
export const services: Services = {
  lowStock: () =>
    sleep(
      100,
      products.filter(({ stock }) => stock < 10),
    ),
  sales: () =>
    sleep(
      600,
      products.slice(0, 5).map((product) => ({ product, sold: product.cups })),
    ),
  reviews: () => sleep(300).then(() => Promise.reject(new Error('the reviews service is down, on purpose'))),
  forecast: () => sleep(2000, 1840),
}
