import { spawn, spawnSync } from 'node:child_process'
import { existsSync, readFileSync, symlinkSync } from 'node:fs'
import { expect, onTestFinished, test, vi } from 'vitest'
import { folderWith } from '../../packages/core/test/support/folder.js'
import { projectWith, startApp } from '../support/examples.js'
import { PATIENCE } from '../support/patience.js'
import { inPackage, manifest, manual } from './recorded.js'

const DATA = '{ "name": "Tom & Jo" }'
const HELLO = '<p>Hello, Tom &amp; Jo</p>\n'
const FILES = {
  ...manual['docs/cli.md'].files,
  'data.json': DATA,
  'views/hello.ptm': '<p>Hello, {= name =}</p>\n',
  'views/loud.ptm': '<p>{= name>>shout =}</p>\n',
  'views/deep/page.ptm': '{> include "hello" <}',
  'faulty/helper.ptm': '{= name>>shout =}',
  'faulty/page.ptm': '\n{> include "part" <}',
  'faulty/part.ptm': '{> include "helo" <}',
}

/** The command finds a config by itself, and this one would make `shout` known. */
const { 'strana.config.mjs': _config, ...WITHOUT_CONFIG } = FILES

function strana(command, { root } = projectWith(FILES)) {
  const args = [inPackage(manifest.bin.strana), ...command.split(' ').filter(Boolean)]
  return spawnSync(process.execPath, args, { cwd: root, input: DATA, encoding: 'utf8' })
}

test.each([
  ['render views/hello.ptm --data data.json', HELLO],
  ['render views/hello.ptm --data -', HELLO],
  ['render deep/page --root views --data data.json', HELLO],
  ['render views/loud.ptm --data data.json --config strana.config.mjs', '<p>Tom &amp; Jo!</p>\n'],
  ['--version', `${manifest.version}\n`],
  ['-v', `${manifest.version}\n`],
  ['--help', expect.stringContaining('strana render')],
  ['-h', expect.stringContaining('strana render')],
  ['check views --config strana.config.mjs', expect.not.stringContaining('loud.ptm')],
])('strana %s succeeds', (command, stdout) => {
  expect(strana(command)).toMatchObject({ status: 0, stdout, stderr: '' })
})

test('strana check views succeeds with a warning', () => {
  const stdout = expect.stringContaining('views/loud.ptm:1:13:')
  expect(strana('check views', projectWith(WITHOUT_CONFIG))).toMatchObject({ status: 0, stdout, stderr: '' })
})

test.each([
  ['render views/hello.ptm', { stdout: '', stderr: expect.stringMatching(/^views\/hello\.ptm:1:14: /) }],
  ['check faulty', { stdout: expect.stringMatching(/^faulty\/part\.ptm:1:12: .*\[template-not-found\]$/m) }],
  ['compile faulty --out views.js', { stderr: expect.stringContaining('faulty/part.ptm:1:12: ') }],
])('strana %s exits with 1, for a fault in a template', (command, report) => {
  expect(strana(command)).toMatchObject({ status: 1, ...report })
})

test.each([
  '',
  'frobnicate views',
  'check views --frobnicate',
  'check absent',
  'check views --config absent.mjs',
  'render absent.ptm',
  'render views/hello.ptm --data absent.json',
  'compile views',
])('strana %s exits with 2, for a wrong call', (command) => {
  expect(strana(command)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(/\S/) })
})

test('strana check --json keeps its shape', () => {
  const files = {
    ...WITHOUT_CONFIG,
    'faulty/page.ptm': '\n<script>{> include "part" <}</script>',
    'faulty/part.ptm': '//{= a =}',
  }
  const { status, stdout } = strana('check faulty --json', projectWith(files))
  const at = (file, line, column) => ({ file, path: `faulty/${file}`, line, column })
  const texts = (source) => ({ message: expect.any(String), frame: expect.stringContaining(source) })
  expect(status).toBe(1)
  expect(JSON.parse(stdout)).toMatchObject({
    templates: 3,
    errors: 1,
    warnings: 1,
    findings: [
      {
        severity: 'warning',
        code: 'no-such-modifier',
        ...at('helper.ptm', 1, 10),
        ...texts('shout'),
        includeStack: [],
      },
      {
        severity: 'error',
        code: 'unsafe-context',
        ...at('part.ptm', 1, 3),
        ...texts('//{= a =}'),
        includeStack: [at('page.ptm', 2, 9)],
      },
    ],
  })
})

test("strana compile writes a module and its types, and the manual's app serves it", async () => {
  const project = projectWith({
    ...manual['docs/deployment.md'].files,
    'strana.config.mjs': 'export default { trimBlocks: true }',
    'views/hello.ptm': FILES['views/hello.ptm'],
  })
  expect(strana('compile views --config strana.config.mjs --out views.mjs', project).status).toBe(0)
  expect(existsSync(project.at('views.d.mts'))).toBe(true)
  project.write('views/hello.ptm', 'not read')
  const fetchPage = await startApp(project.root, 'app.mjs')
  expect(await fetchPage('/')).toBe(HELLO)
})

const TYPED = {
  'views/typed.ptm': '{> props name: string <}{= name.absent =}',
  'tsconfig.json': '{ "include": ["*.ts"] }',
  'other.json': '{ "include": ["*.ts"] }',
  'app.ts': '',
}

test('strana types writes the views for routes', () => {
  const project = projectWith(TYPED)
  expect(strana('types views --out views.d.ts', project).status).toBe(0)
  expect(readFileSync(project.at('views.d.ts'), 'utf8')).toMatch(/interface Views.*typed/s)
})

test.each(['check views --types', 'check views --types --project other.json'])('strana %s checks types', (command) => {
  const project = folderWith(TYPED)
  symlinkSync(inPackage('node_modules'), project.at('node_modules'), 'junction')
  const stdout = expect.stringMatching(/^views\/typed\.ptm:1:33: .*\[no-such-variable\]$/m)
  expect(strana(command, project)).toMatchObject({ status: 1, stdout })
})

/** Runs a command that does not end. `prints` waits until its output matches. */
function running(command, { root }) {
  const child = spawn(process.execPath, [inPackage(manifest.bin.strana), ...command.split(' ')], { cwd: root })
  onTestFinished(() => child.kill())
  let output = ''
  child.stdout.on('data', (chunk) => {
    output += chunk
  })
  return { stdin: child.stdin, prints: (pattern) => vi.waitFor(() => expect(output).toMatch(pattern), PATIENCE) }
}

test('strana check --watch --json reports again, on one line', async () => {
  const project = projectWith({ 'views/page.ptm': '' })
  const { prints } = running('check views --watch --json', project)
  await prints(/^\{.*"errors":0.*\}$/m)
  project.write('views/page.ptm', '{= =}')
  await prints(/^\{.*"errors":1.*\}$/m)
})

test('strana lsp --stdio answers an editor', async () => {
  const { stdin, prints } = running('lsp --stdio', projectWith({}))
  const params = { processId: null, rootUri: null, capabilities: {} }
  const request = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'initialize', params })
  stdin.write(`Content-Length: ${request.length}\r\n\r\n${request}`)
  await prints(/"hoverProvider"/)
})
