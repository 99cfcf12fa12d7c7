import { categories, searchProducts } from './catalog.js'
import { textOf } from './input.js'

const PAGE_SIZE = 6

export function listPage(query) {
  const search = { text: textOf(query.q), category: textOf(query.category) }
  const found = searchProducts(search)
  const pageCount = Math.ceil(found.length / PAGE_SIZE)
  // A page that does not exist gives the nearest one that does.
  const page = Math.max(1, Math.min(Number.parseInt(textOf(query.page), 10) || 1, pageCount))
  const products = found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)
  return { search, categories, products, total: found.length, page, pageCount }
}

export function productPage(product, query) {
  const related = searchProducts({ category: product.category }).filter((other) => other !== product)
  return { related, wasOrdered: 'ordered' in query }
}
