import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { describe, expect, test } from 'vitest'
import { lastingFolders } from '../packages/core/test/support/folder.js'
import { BIN, inCheckout, printed, runNode } from './support/checkout.js'

const CORE = new URL('../dist/strana.js', import.meta.url)
const lastingFolderWith = lastingFolders()

/** Makes a folder that holds `files`, and gives a function that runs the command there. */
function project(files = {}) {
  const { root, at } = lastingFolderWith(files)
  const strana = (line, input) => runNode(root, [BIN, ...line.split(' ').filter(Boolean)], input)
  return Object.assign(strana, { cwd: root, has: (name) => existsSync(at(name)) })
}

const config = (options) => `export default ${JSON.stringify(options)}`

/** Each finding of `check --json`, on one line. */
function findings(files, flags = '') {
  const report = JSON.parse(project(files)(`check views --json ${flags}`).stdout)
  return report.findings.map(
    ({ severity, code, path, line, column }) => `${path}:${line}:${column} ${severity} ${code}`,
  )
}

const WITH_LIBRARY = {
  'views/page.ptm': '{= "hi">>shout =} {> year <}',
  'config.mjs': `
    import { Library } from '${CORE}'
    const library = new Library().registerModifier('shout', (text) => text + '!').basicAction({ name: 'year' }, () => '2026')
    export default { libraries: [library] }`,
}

describe('calling it', () => {
  test.each(['--help', '-h', 'check --help'])('%s shows every command and option', (line) => {
    const { status, stdout } = project()(line)
    expect(status).toBe(0)
    for (const word of [
      'render',
      'check',
      'compile',
      'lsp',
      '--config',
      '--data',
      '--root',
      '--json',
      '--out',
      '--version',
    ])
      expect(stdout).toContain(word)
  })

  test('--version is the version of every package', () => {
    const result = project()('--version')
    for (const folder of ['.', ...readdirSync(inCheckout('packages')).map((name) => `packages/${name}`)]) {
      const { version } = JSON.parse(readFileSync(inCheckout(`${folder}/package.json`), 'utf8'))
      expect(result, folder).toEqual(printed(`${version}\n`))
    }
  })

  const strana = project({
    'views/page.ptm': 'page',
    'other/notes.md': '',
    'list.json': '[]',
    'comma.json': '{\n  "name": 1,\n}',
    'fenced.json': '```\n{}\n```',
    'empty.json': '\n',
    'latin1.json': Buffer.from('{ "name": "Zoë" }', 'latin1'),
    'misspelt.mjs': config({ trimblocks: true }),
    'named.mjs': 'export const options = {}',
    'throws.mjs': 'throw new Error("no database")',
  })

  test.each([
    ['', 'name a command'],
    ['lsp', 'lsp needs --stdio'],
    ['lsp views --stdio', 'lsp takes no file or folder'],
    ['chek views', 'did you mean "check"?'],
    ['check', 'check takes one DIR'],
    ['render a b', 'render takes one FILE'],
    ['check views --colour', "Unknown option '--colour'"],
    ['check views --out x.js', 'check does not take --out'],
    ['check nowhere', 'nowhere is not a folder'],
    ['check other', 'other holds no .ptm, .dtl or .njk file'],
    ['render nowhere/page.ptm', 'nowhere/page.ptm is not a file'],
    ['render pgae --root views', 'did you mean "page"?'],
    ['render views/page.ptm --root other', 'outside the template folders'],
    ['render views/page.ptm --data', 'argument missing'],
    ['render views/page.ptm --data nowhere.json', 'cannot read --data nowhere.json'],
    ['render views/page.ptm --data comma.json', 'at line 3, column 1'],
    ['render views/page.ptm --data fenced.json', 'is not valid JSON'],
    ['render views/page.ptm --data empty.json', 'it is empty'],
    ['render views/page.ptm --data list.json', 'must hold a JSON object'],
    ['render views/page.ptm --data latin1.json', 'save the file as UTF-8'],
    ['check views --config nowhere.mjs', 'cannot load --config nowhere.mjs'],
    ['check views --config misspelt.mjs', 'did you mean "trimBlocks"?'],
    ['check views --config named.mjs', 'its default export must be'],
    ['check views --config throws.mjs', 'no database'],
    ['compile views', 'compile needs --out'],
    ['compile views --out views.ts', 'ending in .js or .mjs'],
    ['compile views --out list.json/views.js', 'cannot write list.json/views.js'],
  ])('"%s" is a wrong call', (line, message) => {
    const { status, stdout, stderr } = strana(line)
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' })
    expect(stderr).toContain(message)
    expect(stderr).toMatch(/^strana: .*\nRun "strana --help" for the usage.\n$/)
  })
})

describe('render', () => {
  const DATA = '{ "name": "Zoë & Jo" }'
  const strana = project({
    'views/hello.ptm': '<p>{= name =}</p>',
    'views/hello.dtl': '<p>{{ name }}</p>',
    'views/mail.txt': 'Dear {= name =} <a\r\n',
    'views/mail.txt.ptm': 'Dear {= name =}',
    'views/title.ptm': 'outer',
    'views/shop/title.ptm': 'inner',
    'views/shop/list.ptm': '{> include "title" <}',
    'views/shop/faulty.ptm': 'before\n{> include "./part" <}',
    'views/shop/part.ptm': '<p>{= nmae =}</p>',
    'views/long.ptm': '{> do 200000 times <}line\n{> /do <}',
    'data.json': DATA,
  })

  test.each([
    ['hello.ptm', '<p>Zoë &amp; Jo</p>'],
    ['hello.dtl', '<p>Zoë &amp; Jo</p>'],
    ['mail.txt', 'Dear Zoë & Jo <a\r\n'],
    ['mail.txt.ptm', 'Dear Zoë & Jo'],
  ])('prints %s, and adds nothing', (file, output) => {
    expect(strana(`render views/${file} --data data.json`)).toEqual(printed(output))
  })

  test.each([
    ['UTF-8', DATA],
    ['UTF-8 with a byte-order mark', `\ufeff${DATA}`],
    ['UTF-16', Buffer.from(`\ufeff${DATA}\r\n`, 'utf16le')],
  ])('reads data in %s from standard input', (_encoding, input) => {
    expect(strana('render views/hello.ptm --data -', input)).toEqual(printed('<p>Zoë &amp; Jo</p>'))
  })

  test("the root is the file's folder, unless --root names another", () => {
    expect(strana('render views/shop/list.ptm')).toEqual(printed('inner'))
    expect(strana('render views/shop/list.ptm --root views')).toEqual(printed('outer'))
    expect(strana('render shop/list --root views')).toEqual(printed('outer'))
  })

  test('a fault prints no part of the page, and shows its place, frame and include chain', () => {
    const stderr = [
      'views/shop/part.ptm:1:7: error: no variable "nmae"; did you mean "name"? [no-such-variable]',
      '> 1 | <p>{= nmae =}</p>',
      '    |       ^^^^',
      '  from views/shop/faulty.ptm:2:1',
      '\n',
    ].join('\n')
    expect(strana('render views/shop/faulty.ptm --data data.json')).toEqual({ status: 1, stdout: '', stderr })
  })

  test('a long page arrives whole, and a reader may leave early', () => {
    expect(strana('render views/long.ptm').stdout).toHaveLength(1_000_000)
    const pipeline = ['-c', '"$0" "$1" render views/long.ptm | head -n 1', process.execPath, BIN]
    expect(spawnSync('sh', pipeline, { cwd: strana.cwd, encoding: 'utf8' })).toMatchObject(printed('line\n'))
  })

  test('--config brings libraries', () => {
    expect(project(WITH_LIBRARY)('render views/page.ptm --config config.mjs')).toEqual(printed('hi! 2026'))
  })

  test('--config brings a layout, globals and more roots', () => {
    const configured = project({
      'page.ptm': '{= site =}',
      'shared/frame.ptm': '<main>{= body =}</main>',
      'config.mjs': config({ root: 'shared', layout: 'frame', globals: { site: 'Shop' } }),
    })
    expect(configured('render page.ptm --config config.mjs')).toEqual(printed('<main>Shop</main>'))
  })
})

describe('check', () => {
  const FAULTY = {
    'views/action.ptm': '{> fro x in xs <}',
    'views/base.ptm': '{> block main <}{> /block <}',
    'views/block.ptm': '{> extends "base" <}\n{> block mian <}{> /block <}',
    'views/deep/syntax.dtl': 'one\n{{ a + }}',
    'views/encoding.ptm': Buffer.from('Zoë', 'latin1'),
    'views/include.ptm': '{> include "nowhere" <}',
    'views/mail.txt': '{= =}',
    'views/outside.ptm': '{> include "../secret" <}',
    'views/parent.ptm': '{> extends "nowhere" <}',
    'views/unclosed.ptm': '{> if a <}',
    'views/unsafe.ptm': '<script>/* {= a =} */</script>',
  }

  test('passes sound templates, and leaves other files alone', () => {
    const strana = project({
      'views/a.ptm': '{= anything =}',
      'views/b/c.dtl': '{{ anything }}',
      'views/notes.md': '{= =}',
      'views/.draft.ptm': '{= =}',
    })
    expect(strana('check views')).toEqual(printed('2 templates, 0 errors, 0 warnings\n'))
  })

  test("passes the shop's views", () => {
    const args = [BIN, 'check', 'examples/views', '--config', 'examples/dist/strana.config.js']
    expect(runNode(inCheckout(), args)).toEqual(
      printed(expect.stringMatching(/^\d+ templates, 0 errors, 0 warnings\n$/)),
    )
  })

  test('finds every kind of fault in one run', () => {
    expect(findings(FAULTY)).toEqual([
      'views/action.ptm:1:1 error no-such-action',
      'views/block.ptm:2:1 error no-such-block',
      'views/deep/syntax.dtl:2:8 error syntax',
      'views/encoding.ptm:1:3 error encoding',
      'views/include.ptm:1:12 error template-not-found',
      'views/mail.txt:1:1 error empty-tag',
      'views/outside.ptm:1:12 error outside-root',
      'views/parent.ptm:1:12 error template-not-found',
      'views/unclosed.ptm:1:1 error unclosed-block',
      'views/unsafe.ptm:1:12 error unsafe-context',
    ])
  })

  test('shows each with its place and a frame, and exits with 1', () => {
    const { status, stdout, stderr } = project(FAULTY)('check views')
    expect({ status, stderr }).toEqual({ status: 1, stderr: '' })
    expect(stdout.match(/^views\/\S+:\d+:\d+: error: .*\n(?: {2}\d \|.*\n)*> \d \| .*\n +\| +\^+$/gm)).toHaveLength(10)
    expect(stdout).toContain('no parent has a block "mian", so it never shows; did you mean "main"?')
    expect(stdout).toMatch(/\n11 templates, 10 errors, 0 warnings\n$/)
  })

  test('a modifier that no library has is only a warning', () => {
    const { status, stdout } = project({ 'views/page.ptm': '{= a>>uper =}' })('check views')
    expect(status).toBe(0)
    expect(stdout).toMatch(/^views\/page.ptm:1:7: warning: .*"uper".*did you mean "upper"\?/)
    expect(stdout).toMatch(/\n1 template, 0 errors, 1 warning\n$/)
  })

  test("EJS's locals is a warning, unless the app has a global of that name", () => {
    const files = { 'views/page.ptm': '{> if locals.a <}{> /if <}', 'config.mjs': config({ globals: { locals: {} } }) }
    expect(findings(files)).toEqual(['views/page.ptm:1:7 warning no-such-variable'])
    expect(findings(files, '--config config.mjs')).toEqual([])
  })

  test("--config makes a user's actions and modifiers known", () => {
    expect(findings(WITH_LIBRARY)).toEqual(['views/page.ptm:1:19 error no-such-action'])
    expect(findings(WITH_LIBRARY, '--config config.mjs')).toEqual([])
  })

  test('--config names another extension, a layout and more roots', () => {
    const files = {
      'views/page.html': '{% include "part" %}',
      'shared/part.html': '{{ }}',
      'config.mjs': config({ extension: 'html', syntax: 'django', root: 'shared', layout: 'nowhere' }),
    }
    expect(findings(files, '--config config.mjs')).toEqual([
      'nowhere:1:1 error template-not-found',
      'shared/part.html:1:1 error empty-tag',
    ])
  })

  test('the layout is counted once', () => {
    const strana = project({ 'views/frame.ptm': '{= body =}', 'config.mjs': config({ layout: 'frame' }) })
    expect(strana('check views --config config.mjs')).toEqual(printed('1 template, 0 errors, 0 warnings\n'))
  })

  test('a fault in a shared partial is reported once', () => {
    const files = { 'views/a.ptm': '{> include "z" <}', 'views/b.ptm': '{> include "z" <}', 'views/z.ptm': '{= =}' }
    expect(findings(files)).toEqual(['views/z.ptm:1:1 error empty-tag'])
  })

  test('a partial is judged where it lands', () => {
    const script = { 'views/part.ptm': 'for (i = 0; i <n; i++) {> if c <}go(i > 1){> /if <}; x = {= x =}' }
    const page = { 'views/page.ptm': '<script>{> include "part" <}</script>' }
    expect(findings(script)).toEqual([expect.stringMatching(/part.ptm.* unsafe-context/)])
    expect(findings({ ...script, ...page })).toEqual([])
    expect(findings({ 'views/part.ptm': '/* {= a =} */', ...page })).toEqual([
      'views/part.ptm:1:4 error unsafe-context',
    ])
  })

  test('a parent is judged as a page, though a child replaces the unsafe block', () => {
    const files = {
      'views/base.ptm': '{> block a <}<script>/* {= a =} */</script>{> /block <}',
      'views/child.ptm': '{> extends "base" <}{> block a <}{> /block <}',
    }
    expect(findings(files)).toEqual(['views/base.ptm:1:25 error unsafe-context'])
  })

  test('files that only include each other are judged too', () => {
    const files = {
      'views/a.ptm': '<script>/* {= a =} */</script>{> if a <}{> include "b" <}{> /if <}',
      'views/b.ptm': '{> include "a" <}',
    }
    expect(findings(files)).toEqual(['views/a.ptm:1:12 error unsafe-context'])
  })

  test('--json prints one object and nothing else', () => {
    const strana = project({
      'views/page.ptm': '<script>{> include "part" <}</script>',
      'views/part.ptm': '/* {= a>>t =} */',
    })
    const { status, stdout, stderr } = strana('check views --json')
    expect({ status, stderr }).toEqual({ status: 1, stderr: '' })
    const place = { file: 'part.ptm', path: 'views/part.ptm', line: 1 }
    expect(JSON.parse(stdout)).toEqual({
      templates: 2,
      errors: 1,
      warnings: 1,
      findings: [
        {
          ...place,
          column: 4,
          severity: 'error',
          code: 'unsafe-context',
          message: expect.stringContaining('comment'),
          frame: '> 1 | /* {= a>>t =} */\n    |    ^^^^^^^^^^',
          includeStack: [{ file: 'page.ptm', path: 'views/page.ptm', line: 1, column: 9 }],
        },
        expect.objectContaining({ ...place, column: 10, severity: 'warning', code: 'no-such-modifier' }),
      ],
    })
  })
})

describe('compile', () => {
  test.each([
    ['build/views.js', 'build/views.d.ts'],
    ['views.mjs', 'views.d.mts'],
  ])('writes %s, with %s beside it', (out, types) => {
    const strana = project(WITH_LIBRARY)
    expect(strana(`compile views --config config.mjs --out ${out}`)).toEqual(printed(`compiled 1 template to ${out}\n`))
    expect([strana.has(out), strana.has(types)]).toEqual([true, true])
  })

  test('writes the same module wherever it runs', () => {
    const [first, second] = [project(WITH_LIBRARY), project(WITH_LIBRARY)].map((strana) => {
      strana('compile views --config config.mjs --out views.js')
      return readFileSync(path.join(strana.cwd, 'views.js'), 'utf8')
    })
    expect(first).toBe(second)
  })

  test('writes nothing when a template has a fault', () => {
    const strana = project(WITH_LIBRARY)
    const { status, stderr } = strana('compile views --out views.js')
    expect(status).toBe(1)
    expect(stderr).toMatch(/^views\/page.ptm:1:19: error: .*"year"/)
    expect(strana.has('views.js')).toBe(false)
  })

  test('a block that never shows is only a warning', () => {
    const strana = project({ 'views/a.ptm': '', 'views/b.ptm': '{> extends "a" <}{> block x <}{> /block <}' })
    expect(strana('compile views --out views.js')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('warning: no parent has a block "x"'),
    })
  })

  test('names the files that it leaves out', () => {
    const strana = project({ 'views/a.ptm': '{> include "a.css" <}', 'views/a.css': '', 'views/icons/b.svg': '' })
    expect(strana('compile views --out views.js')).toEqual({
      status: 0,
      stdout: 'compiled 2 templates to views.js\n',
      stderr: 'left out icons/b.svg; to compile such a file, add .ptm to its name\n',
    })
  })
})

// util-linux's `script` gives the command a terminal. The BSD one takes other arguments.
describe.runIf(process.platform === 'linux')('colour', () => {
  const strana = project({ 'views/page.ptm': '{= =}' })
  const onTerminal = (line, variables) => {
    const env = { PATH: process.env.PATH, TERM: 'xterm', ...variables }
    const command = `"${process.execPath}" "${BIN}" ${line}`
    const { stdout } = spawnSync('script', ['-qec', command, '/dev/null'], { cwd: strana.cwd, env, encoding: 'utf8' })
    return stdout.replaceAll('\r\n', '\n')
  }

  test.each([
    ['check views', 'stdout'],
    ['render views/page.ptm', 'stderr'],
  ])('"%s" has it on a terminal, and not in a pipe', (line, stream) => {
    const coloured = onTerminal(line)
    expect(coloured).toContain('\x1b[31merror:\x1b[39m')
    expect(coloured).toContain('\x1b[31m^^^^^\x1b[39m')
    expect(stripVTControlCharacters(coloured)).toBe(strana(line)[stream])
  })

  test.each([{ NO_COLOR: '1' }, { TERM: 'dumb' }])('%o turns it off', (variables) => {
    expect(onTerminal('check views', variables)).toBe(strana('check views').stdout)
  })

  test('--json never has it', () => {
    expect(onTerminal('check views --json')).toBe(strana('check views --json').stdout)
  })
})
