import { readFileSync } from 'node:fs'
import ejs from 'ejs'

// `strict` drops `with`, and `unsafePrototypeLocals` drops a copy of the data for each render and include.
const options = { strict: true, compileDebug: false, unsafePrototypeLocals: true }

export const open = (root) => ({
  // The views include from `root`, since a relative include looks at the disk each time, even when cached.
  load(name) {
    const filename = `${root}/${name}.ejs`
    return ejs.compile(readFileSync(filename, 'utf8'), { ...options, root, filename, cache: true })
  },
  compile: (source) => ejs.compile(source, options),
})
