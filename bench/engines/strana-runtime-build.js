import { execFileSync } from 'node:child_process'
import { mkdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const command = fileURLToPath(new URL('../../dist/tools/bin.js', import.meta.url))

/** All of Strana's views go in the module, as an app's would, though one is rendered. */
export function build(folder) {
  mkdirSync(folder, { recursive: true })
  execFileSync(process.execPath, [command, 'compile', `${folder}/../strana`, '--out', `${folder}/views.mjs`], {
    stdio: 'pipe',
  })
}
