import { helpers } from '../pages/helpers.js'
import { shortText, writeEscaped, writeNumber, writeShort } from './bytes.js'
import { finishPage, startPage } from './layout.js'

const beforeProducts = shortText('</h1><ul class="products">')
const beforeSku = shortText('<li class="item" data-sku="')
const beforeImage = shortText('"><img class="photo" src="')
const beforeAlt = shortText('" alt="')
const beforeId = shortText('" loading="lazy"><h2><a href="/products/')
const beforeName = shortText('">')
const beforeSummary = shortText('</a></h2><p class="summary">')
const beforePrice = shortText('</p><p class="price">')
const beforeDollars = shortText('</p><p class="price">$')
const sale = shortText('<span class="sale">Sale</span>')
const beforeStock = shortText('</p><p class="stock">')
const afterStock = shortText(' in stock</p><ul class="tags">')
const soldOut = shortText('</p><p class="stock none">Sold out</p><ul class="tags">')
const beforeTag = shortText('<li class="tag">')
const afterTag = shortText('</li>')
const afterProduct = shortText('</ul></li>')
const afterProducts = shortText('</ul>')

function writeHeading(at, product, sku) {
  at = writeEscaped(writeShort(at, beforeSku), sku)
  at = writeEscaped(writeShort(at, beforeImage), product.image)
  at = writeEscaped(writeShort(at, beforeAlt), product.name)
  at = writeNumber(writeShort(at, beforeId), product.id)
  return writeEscaped(writeShort(at, beforeName), product.name)
}

function writeDetails(at, { onSale, stock, tags }) {
  if (onSale) at = writeShort(at, sale)
  at = stock > 0 ? writeShort(writeNumber(writeShort(at, beforeStock), stock), afterStock) : writeShort(at, soldOut)
  for (const tag of tags) at = writeShort(writeEscaped(writeShort(at, beforeTag), tag), afterTag)
  return writeShort(at, afterProduct)
}

export function list(data) {
  let at = writeShort(startPage(data), beforeProducts)
  for (const product of data.products) {
    at = writeHeading(at, product, product.sku)
    at = writeEscaped(writeShort(at, beforeSummary), product.summary)
    at = writeNumber(writeShort(at, beforeDollars), product.price)
    at = writeDetails(at, product)
  }
  return finishPage(writeShort(at, afterProducts))
}

export function catalog(data) {
  let at = writeShort(startPage(data), beforeProducts)
  for (const product of data.products) {
    at = writeHeading(at, product, product.sku.toUpperCase())
    at = writeEscaped(writeShort(at, beforeSummary), helpers.excerpt(product.summary, 40))
    at = writeEscaped(writeShort(at, beforePrice), helpers.money(product.price))
    at = writeDetails(at, product)
  }
  return finishPage(writeShort(at, afterProducts))
}
