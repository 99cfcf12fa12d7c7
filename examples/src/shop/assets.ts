import { createRequire } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

const { resolve } = createRequire(import.meta.url)

/** The folder to serve under each URL prefix. */
export const assetFolders = {
  '/assets/shop/': fileURLToPath(new URL('../../public', import.meta.url)),
  '/assets/alpine/': path.dirname(resolve('alpinejs/dist/cdn.min.js')),
  '/assets/htmx/': path.dirname(resolve('htmx.org/dist/htmx.min.js')),
  '/assets/pico/': path.dirname(resolve('@picocss/pico/css/pico.min.css')),
}
