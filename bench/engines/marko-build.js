import { existsSync, readdirSync, writeFileSync } from 'node:fs'
import { compileFileSync } from '@marko/compiler'
import * as translator from 'marko/translator'

const options = { translator, output: 'html', optimize: true, modules: 'esm', sourceMaps: false }

/** Writes each view that has none yet an optimised server module beside it, as Marko's bundler plugins would make. */
export function build(folder) {
  for (const file of readdirSync(folder)) {
    const modulePath = `${folder}/${file}.mjs`
    if (!file.endsWith('.marko') || existsSync(modulePath)) continue
    const { code } = compileFileSync(`${folder}/${file}`, options)
    writeFileSync(modulePath, code.replace(/^(import .*\.marko)(?=['"])/gm, '$1.mjs'))
  }
}
