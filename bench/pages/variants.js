import { accountData, listData } from './data.js'

// Both data keys and class names, so that every block of a variant differs in its text and in its look-ups.
const renamedWords = /\b(account|fullName|orders|products|sku|image|summary|price|onSale|sale|stock|tags|tag)\b/g

export const variantSource = (source, number) => source.replace(renamedWords, `$1${number}`)

export const variantData = (data, number) =>
  JSON.parse(JSON.stringify(data).replace(/"\w+":/g, (key) => variantSource(key, number)))

/** The pages of a large site: each has its own text, its own keys and so its own shapes of data. */
export const sitePages = Array.from({ length: 200 }, (_, number) => {
  const isList = number % 2 === 0
  return {
    number,
    view: `site-${number}`,
    baseView: isList ? 'list' : 'account',
    data: () => variantData(isList ? listData(10) : accountData(), number),
  }
})
