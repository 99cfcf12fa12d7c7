// VS Code loads an extension as CommonJS, and a .vsix brings no packages with it.
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'
import { licenceNotices } from '../../scripts/licence-notices.js'

await build({
  cwd: fileURLToPath(new URL('.', import.meta.url)),
  input: 'src/extension.js',
  external: ['vscode'],
  platform: 'node',
  output: { file: 'dist/extension.cjs', format: 'cjs', comments: false, postBanner: licenceNotices },
})
