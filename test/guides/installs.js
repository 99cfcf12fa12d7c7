// The two ways to carry out a page's `npm install`.
import { chmodSync, existsSync, mkdirSync, realpathSync, symlinkSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { inCheckout } from '../support/checkout.js'

const CLONE = 'git+file:///path/to/strana'
const WORKSPACES = ['test', 'examples', '.']

/** Runs the command as it stands. npm builds the checkout's last commit. */
export function installWithNpm(reader, command) {
  return reader.run(`${command.replace(CLONE, `git+${pathToFileURL(inCheckout())}`)} --prefer-offline --no-audit`)
}

/** Links the workspace's copy of each package that the command names, and no other. */
export function linkFromWorkspace(reader, command) {
  const names = command.replace(CLONE, 'strana').split(' ').slice(2)
  for (const name of names.filter((word) => !word.startsWith('-'))) {
    const copy = WORKSPACES.map((folder) => inCheckout(`${folder}/node_modules/${name}`)).find(existsSync)
    if (!copy) throw new Error(`No workspace depends on ${name}`)
    const link = reader.path(`node_modules/${name}`)
    mkdirSync(path.dirname(link), { recursive: true })
    symlinkSync(realpathSync(copy), link)
    const { bin = {} } = JSON.parse(reader.read(`node_modules/${name}/package.json`))
    for (const [tool, file] of Object.entries(typeof bin === 'string' ? { [name]: bin } : bin)) {
      const script = `node_modules/.bin/${tool}`
      reader.write(script, `#!/bin/sh\nexec node '${path.join(copy, file)}' "$@"\n`)
      chmodSync(reader.path(script), 0o755)
    }
  }
}
