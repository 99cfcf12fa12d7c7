import type { EngineOptions } from 'strana'
import { library } from './shop/library.js'

// The engine's options. Both apps use them, and so does `strana check --config`.
export default {
  root: new URL('../views', import.meta.url),
  libraries: [library],
  globals: { shopName: 'Leaf & Kettle', currencyCode: 'EUR' },
  trimBlocks: true,
} satisfies EngineOptions
