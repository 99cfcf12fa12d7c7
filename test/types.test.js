import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, rmSync } from 'node:fs'
import path from 'node:path'
import { createInterface } from 'node:readline'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { lastingFolders } from '../packages/core/test/support/folder.js'
import { BIN, linkPackages, runNode } from './support/checkout.js'
import { PATIENCE } from './support/patience.js'
import { DOUBTS, DOUBTS_PROJECT, tsconfig } from './types/doubts.js'
import { SMALL, testEditing } from './types/editing.js'
import { PROJECT } from './types/project.js'
import { OUTSIDE_REQUEST, RECIPE, ROUTES } from './types/routes.js'
import { ALL_FILES, CHECK, testFindings } from './types/suite.js'

// The space and the accent must survive the way to TypeScript, as a URL.
const lastingFolderWith = lastingFolders('app ü-')

function project(files, packages = ['typescript', '@types', 'fastify']) {
  const { root: cwd, write } = lastingFolderWith(files)
  linkPackages(cwd, ['strana', ...packages])
  const node = (...args) => runNode(cwd, args)
  return {
    cwd,
    write(more) {
      for (const [name, text] of Object.entries(more)) write(name, text)
    },
    strana: (...args) => node(BIN, ...args),
    tsc: (...args) => node('node_modules/typescript/bin/tsc', '--noEmit', ...args),
  }
}

describe('strana check --types', () => {
  let findings
  beforeAll(() => {
    const { status, stdout, stderr } = project(ALL_FILES).strana(...CHECK)
    expect({ status, stderr }).toEqual({ status: 1, stderr: '' })
    findings = JSON.parse(stdout).findings
  })

  testFindings(() => findings)

  test('reports in text, and only when asked', () => {
    const { strana } = project(SMALL)
    expect(strana('check', 'views', '--types').stdout).toContain(
      `${path.join('views', 'page.ptm')}:2:9: error: "user" has no "nmae"; did you mean "name"? [no-such-variable]`,
    )
    expect(strana('check', 'views').status).toBe(0)
  })

  test.each([
    ['no TypeScript', {}, [], 'needs TypeScript 5.9 or later; run'],
    ['an old one', { 'node_modules/typescript/package.json': '{ "version": "5.4.2" }' }, [], 'this project has 5.4.2'],
    ['a tsconfig that is no JSON', { 'tsconfig.json': '{ "compilerOptions": { ' }, undefined, 'TypeScript cannot use'],
    ['an option that is gone', { 'tsconfig.json': '{ "compilerOptions": { "baseUrl": "." } }' }, undefined, 'baseUrl'],
    ['a base that is missing', { 'tsconfig.json': '{ "extends": "./absent.json" }' }, undefined, 'absent.json'],
    [
      'types that are missing',
      { 'tsconfig.json': '{ "compilerOptions": { "types": ["absent"] } }' },
      undefined,
      'absent',
    ],
  ])('fails with %s', (_, files, packages, message) => {
    const { status, stdout, stderr } = project({ ...SMALL, ...files }, packages).strana('check', 'views', '--types')
    expect({ status, stdout, stderr }).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) })
  })

  test.each([
    ['CommonJS', { 'package.json': '{}' }, []],
    ['no TypeScript files of its own', { 'tsconfig.json': '{ "include": ["absent"] }' }, []],
    [
      'a tsconfig elsewhere',
      { 'tsconfig.json': '{', 'config/app.json': '{ "files": ["../user.ts"] }' },
      ['--project', 'config/app.json'],
    ],
  ])('works in a project with %s', (_, files, flags) => {
    const { stdout, stderr } = project({ ...SMALL, ...files }).strana('check', 'views', '--types', ...flags)
    expect(stderr + stdout).toMatch(/did you mean "name".*1 template, 1 error/s)
  })

  test('with strict: false, a value may be missing, but a name must still be known', () => {
    const { strana } = project({
      ...SMALL,
      'config.js': 'export default { strict: false }',
      'views/lax.ptm': '{> props a?: { b?: string } <}{= a.b =}',
    })
    expect(JSON.parse(strana(...CHECK).stdout).findings).toMatchObject([{ file: 'page.ptm' }])
  })

  test('a file that is missing or broken is reported once, and hides no other mistake', () => {
    const { strana } = project({
      ...SMALL,
      'views/broken.ptm': '{> props a: <}',
      'views/page.ptm':
        '{> extends "absent" <}{> props n: number <}{> block a <}{> include "broken" <}{= n.m =}{> /block <}',
    })
    const { findings: found } = JSON.parse(strana('check', 'views', '--types', '--json').stdout)
    expect(found.map(({ code }) => code)).toEqual(['syntax', 'template-not-found', 'no-such-variable'])
  })

  test('--watch follows templates, types and the tsconfig', async () => {
    const { cwd, write } = project(SMALL)
    const child = spawn(process.execPath, [BIN, 'check', 'views', '--types', '--watch', '--json'], { cwd })
    onTestFinished(() => child.kill() && once(child, 'close'))
    let latest
    createInterface(child.stdout).on('line', (line) => {
      latest = JSON.parse(line)
        .findings.map(({ message }) => message)
        .join()
    })
    child.stderr.on('data', (chunk) => {
      latest = String(chunk)
    })
    const reports = (pattern) => expect.poll(() => latest, { timeout: PATIENCE }).toMatch(pattern)
    await reports(/"nmae"/)
    write({ 'user.ts': 'export interface User { nmae: string }' })
    await reports(/^$/)
    write({ 'views/new/deep.ptm': '{> props <}{= site =}' })
    await reports(/no variable "site"/)
    write({ 'locals.ts': "import 'strana'\ndeclare module 'strana' { interface Locals { site: string } }" })
    await reports(/^$/)
    write({ 'tsconfig.json': '{ "extends": 1 }' })
    await reports(/TypeScript cannot use/)
    write({ 'tsconfig.json': '{ "files": ["user.ts"] }' })
    await reports(/no variable "site"/)
    rmSync(path.join(cwd, 'views/new'), { recursive: true })
    await reports(/^$/)
  })
})

describe('what types make doubtful, and what they prove', () => {
  const findingsIn = (files) => JSON.parse(project(files).strana('check', 'views', '--types', '--json').stdout).findings
  let findings
  beforeAll(() => {
    findings = findingsIn(DOUBTS_PROJECT)
  })

  test.each([...DOUBTS, { body: 'the badge', file: 'badge.ptm', findings: [] }])('$body', (doubt) => {
    expect(findings.filter(({ file }) => file === doubt.file)).toMatchObject(doubt.findings)
  })

  test('an index is doubted only if the project asks for that', () => {
    expect(findingsIn({ ...DOUBTS_PROJECT, 'tsconfig.json': tsconfig(false) })).toEqual(
      findings.filter(({ code }) => code !== 'unchecked-index'),
    )
  })
})

testEditing(() => project(SMALL).cwd)

describe('strana types', () => {
  test('makes wrong names and data errors in routes', () => {
    const { strana, tsc } = project({ ...PROJECT, ...ROUTES })
    expect(strana('types', 'pages', '--out', 'src/views.d.ts')).toMatchObject({ status: 0, stderr: '' })
    expect(tsc()).toMatchObject({ status: 0, stdout: '' })
  })

  test('outside a request, only globals supply locals', () => {
    const { strana, tsc } = project({ ...PROJECT, ...OUTSIDE_REQUEST })
    expect(strana('types', 'pages', '--out', 'src/views.d.ts', '--config', 'globals.js')).toMatchObject({ status: 0 })
    expect(tsc()).toMatchObject({ status: 0, stdout: '' })
  })

  test('writes nothing for a template that cannot be read', () => {
    const { cwd, strana } = project({ ...SMALL, 'views/broken.ptm': '{> props a: <}' })
    expect(strana('types', 'views', '--out', 'views.d.ts')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('broken.ptm:1:13'),
    })
    expect(() => readFileSync(path.join(cwd, 'views.d.ts'))).toThrow('ENOENT')
  })

  test('reply.locals can be declared again', () => {
    const options = { module: 'nodenext', strict: true, skipLibCheck: true, types: ['node'] }
    const { tsc } = project({
      ...SMALL,
      'tsconfig.json': JSON.stringify({ compilerOptions: options }),
      'recipe.ts': RECIPE,
    })
    expect(tsc()).toMatchObject({ status: 0, stdout: '' })
  })
})
