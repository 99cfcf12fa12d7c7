// VS Code loads an extension as CommonJS, and a .vsix brings no packages with it.
import { readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'
import { licenceNotices } from '../../scripts/licence-notices.js'
import { djangoGrammar } from './src/django-grammar.js'

await build({
  cwd: fileURLToPath(new URL('.', import.meta.url)),
  input: 'src/extension.js',
  external: ['vscode'],
  platform: 'node',
  output: { file: 'dist/extension.cjs', format: 'cjs', comments: false, postBanner: licenceNotices },
})

const grammar = JSON.parse(readFileSync(new URL('syntaxes/ptm.tmLanguage.json', import.meta.url), 'utf8'))
writeFileSync(new URL('dist/dtl.tmLanguage.json', import.meta.url), JSON.stringify(djangoGrammar(grammar)))
