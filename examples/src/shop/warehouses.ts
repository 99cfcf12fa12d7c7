import { setTimeout as sleep } from 'node:timers/promises'
import { categories, type Product, searchProducts } from './catalog.js'

export interface StockReport {
  category: string
  products: Product[]
}

const SECONDS_PER_REPORT = 0.7

/** Stands in for a slow service: each category has a warehouse, and they answer one after another. */
export async function* askWarehouses(): AsyncGenerator<StockReport> {
  for (const category of categories) {
    await sleep(SECONDS_PER_REPORT * 1000)
    yield { category, products: searchProducts({ category }) }
  }
}
