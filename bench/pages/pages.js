import { accountData, blogData, listData, nonLatinTermsData, termsData } from './data.js'
import { govukPage } from './govuk.js'
import { helpers } from './helpers.js'
import { orderPages } from './orders.js'
import { withClassInstances, withMixedShapes } from './shapes.js'

export const renderPages = [
  { id: 'small', label: 'Small page', view: 'account', data: accountData, fewRows: true },
  { id: 'list', label: '100 rows', view: 'list', data: () => listData(100) },
  { id: 'non-latin', label: '100 rows, non-Latin', view: 'list', data: () => listData(100, { nonLatin: true }) },
  { id: 'text', label: '100 posts, mostly text', view: 'blog', data: () => blogData(100) },
  { id: 'static', label: 'Mostly static', view: 'terms', data: termsData, fewRows: true },
  { id: 'static-non-latin', label: 'Mostly static, non-Latin', view: 'terms', data: nonLatinTermsData, fewRows: true },
  { id: 'large', label: '1,000 rows', view: 'list', data: () => listData(1000) },
  {
    id: 'composed',
    label: 'Layout and partials',
    view: 'catalog',
    partials: ['layout', 'card'],
    // Eta, Pug, Marko and EJS have no place to register a helper, and take them with the data.
    data: () => ({ ...listData(100), helpers }),
  },
  ...orderPages,
]

export const shapePages = [
  { id: 'mixed', label: 'Mixed shapes', view: 'list', data: () => withMixedShapes(listData(100)) },
  { id: 'instances', label: 'Class instances', view: 'list', data: () => withClassInstances(listData(100)) },
]

export const httpPages = renderPages.filter(({ id }) => id === 'list' || id === 'non-latin')

/** Three rows reach the loop's code without letting the render outweigh the compiling. */
export const compilePage = { id: 'compile', label: 'List page', view: 'list', data: () => listData(3) }

export const pageById = (id) => [...renderPages, ...shapePages, govukPage].find((page) => page.id === id)
