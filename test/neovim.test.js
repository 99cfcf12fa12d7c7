import { execFile, spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { folderWith } from '../packages/core/test/support/folder.js'
import { readPage } from './support/docs.js'
import { PATIENCE } from './support/patience.js'
import { reportMissing } from './support/programs.js'

const here = (name) => fileURLToPath(new URL(name, import.meta.url))
const neovim = process.env.NEOVIM ?? 'nvim'
const version = /^NVIM v(\d+)\.(\d+)/.exec(spawnSync(neovim, ['--version'], { encoding: 'utf8' }).stdout ?? '')
const [major, minor] = version?.slice(1).map(Number) ?? []
const isUsable = major > 0 || minor >= 7

if (!isUsable) reportMissing('Neovim', 'there is no nvim of 0.7 or later on PATH')

test.runIf(isUsable)(
  "with the manual's lines, Neovim gets diagnostics, completion and a definition from the shop",
  async () => {
    const lines = major > 0 || minor >= 11 ? 'current' : 'older'
    const { root, at } = folderWith({
      'init.lua': readPage('docs/editors.md').fences.find(({ label }) => label === lines).code,
    })
    const folders = Object.fromEntries(['CONFIG', 'DATA', 'STATE', 'CACHE'].map((kind) => [`XDG_${kind}_HOME`, root]))
    const args = ['--headless', '-n', '-i', 'NONE', '-u', at('init.lua'), 'views/partials/availability.ptm']
    const { stdout } = await promisify(execFile)(neovim, [...args, '-S', here('lsp/neovim.lua')], {
      cwd: here('../examples'),
      env: { ...process.env, ...folders },
      timeout: PATIENCE,
    })
    expect(JSON.parse(stdout)).toEqual({
      diagnostics: [['"product" has no "prise"; did you mean "price"?', 'prise']],
      labels: expect.arrayContaining(['price', 'stock']),
      definition: ['catalog.ts', 'price'],
    })
  },
)
