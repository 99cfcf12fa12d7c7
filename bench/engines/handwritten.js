import { account } from '../handwritten/account.js'
import { catalog, list } from '../handwritten/products.js'
import { terms } from '../handwritten/terms.js'

const views = { account, catalog, list, terms }

export const open = () => ({ load: (name) => views[name] })
