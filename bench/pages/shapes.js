/** Nine key orders, more than an inline cache holds, some with an extra key: rows as a document store gives them. */
export function withMixedShapes(data) {
  const products = data.products.map((product, index) => {
    const entries = Object.entries(product)
    const split = index % entries.length
    const extra = index % 3 === 0 ? [['importedFrom', 'legacy']] : []
    return Object.fromEntries([...entries.slice(split), ...extra, ...entries.slice(0, split)])
  })
  return JSON.parse(JSON.stringify({ ...data, products }))
}

/** A model as an ORM gives it: some fields of its own, and getters on the prototype. */
class Product {
  #row

  constructor(row) {
    this.#row = row
    this.id = row.id
    this.sku = row.sku
    this.name = row.name
    this.summary = row.summary
    this.stock = row.stock
    this.tags = row.tags
  }

  get image() {
    return this.#row.image
  }

  get price() {
    return this.#row.price
  }

  get onSale() {
    return this.#row.onSale
  }
}

export const withClassInstances = (data) => ({ ...data, products: data.products.map((row) => new Product(row)) })
