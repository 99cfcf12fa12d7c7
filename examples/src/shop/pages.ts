import { categories, type Product, searchProducts } from './catalog.js'
import { type Fields, textOf } from './input.js'

const PAGE_SIZE = 6

export function listPage(query: Fields) {
  const search = { text: textOf(query.q), category: textOf(query.category) }
  const found = searchProducts(search)
  const pageCount = Math.ceil(found.length / PAGE_SIZE)
  // A page that does not exist gives the nearest one that does.
  const page = Math.max(1, Math.min(Number.parseInt(textOf(query.page), 10) || 1, pageCount))
  const products = found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)
  return { search, categories, products, total: found.length, page, pageCount }
}

export function productPage(product: Product, query: Fields) {
  const related = searchProducts({ category: product.category }).filter((other) => other !== product)
  return { product, related, wasOrdered: 'ordered' in query }
}
