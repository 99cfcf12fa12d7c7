import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)

export const open = (folder) => ({
  // The modules come from marko-build.js.
  load(name) {
    const template = require(`${folder}/${name}.marko.mjs`).default
    return (data) => template.render(data).toString()
  },
})
