import type { Translate } from './shop/languages.js'
import type { highlight } from './shop/library.js'

// What every view sees, beside its own props. `strana check --types` reads this, and so does `tsc`.
declare module 'strana' {
  interface Locals {
    shopName: string
    currencyCode: string
    t: Translate
    language: string
    currentPath: string
  }

  interface Modifiers {
    highlight: typeof highlight
  }
}
