import { library } from './library.js'

export default {
  root: new URL('views', import.meta.url),
  libraries: [library],
  globals: { shopName: 'Leaf & Kettle', currencyCode: 'EUR' },
  locale: 'en-IE',
  trimBlocks: true,
}
