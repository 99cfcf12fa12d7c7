import { readFileSync } from 'node:fs'

/** A package with EJS's API, with its cache on. */
export const opener =
  (ejs) =>
  (root, { options }) => ({
    // The views include from `root`, since in EJS a relative include looks at the disk each time, even when cached.
    load(name) {
      const filename = `${root}/${name}.ejs`
      return ejs.compile(readFileSync(filename, 'utf8'), { ...options, root, filename, cache: true })
    },
    compile: (source) => ejs.compile(source, options),
  })
