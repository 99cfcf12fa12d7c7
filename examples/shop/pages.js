import { categories, searchProducts } from './catalog.js'
import { textOf } from './input.js'

export function listPage(query) {
  const search = { text: textOf(query.q), category: textOf(query.category) }
  return { search, categories, products: searchProducts(search) }
}

export function productPage(product, query) {
  const related = searchProducts({ category: product.category }).filter((other) => other !== product)
  return { related, wasOrdered: 'ordered' in query }
}
