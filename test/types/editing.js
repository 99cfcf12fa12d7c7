import { readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { TypeChecker } from '../../packages/check/src/types/checker.js'
import { settingsFrom } from '../../packages/core/src/engine/settings.js'

export const SMALL = {
  'package.json': '{ "type": "module" }',
  'tsconfig.json': '{ "compilerOptions": { "module": "nodenext", "lib": ["es2023"], "types": [] } }',
  'user.ts': 'export interface User {\n  /** What they are called. */\n  name: string\n}',
  'views/page.ptm': '{> import type { User } from "../user.js" <}{> props user: User <}\n{= user.nmae =}',
}

/** `folder` gives a project that holds `SMALL`. */
export function testEditing(folder) {
  test('the checker answers for unsaved text', async () => {
    const cwd = folder()
    const checker = await TypeChecker.open(settingsFrom({ root: path.join(cwd, 'views') }))
    onTestFinished(() => checker.close())
    const reasons = async () => {
      await checker.update(['page.ptm'])
      return (await checker.errors()).map(({ reason }) => reason)
    }
    const text = SMALL['views/page.ptm'].replace(
      '{= user.nmae =}',
      '😀\r\n{> for one in [user] <}{= one.name =}{> /for <}',
    )
    checker.setText('page.ptm', text)
    expect(await reasons()).toEqual([])

    const [variable, key] = [text.indexOf('one.'), text.indexOf('name =')]
    expect(await checker.hover('page.ptm', key + 1)).toMatchObject({
      span: { start: key, end: key + 4 },
      text: '(property) name: string',
      documentation: 'What they are called.',
    })
    expect((await checker.hover('page.ptm', variable)).text).toBe('let one: User')
    expect((await checker.completions('page.ptm', key)).sort()).toEqual(['items', 'keys', 'name', 'values'])
    expect(await checker.completions('page.ptm', variable)).toEqual(expect.arrayContaining(['one', 'user', 'forloop']))
    const declared = async (offset) =>
      (await checker.definitions('page.ptm', offset)).map(({ path: file, start, end }) => [
        path.basename(file),
        start,
        (file.endsWith('.ptm') ? text : readFileSync(file, 'utf8')).slice(start, end),
      ])
    expect(await declared(key)).toEqual([['user.ts', SMALL['user.ts'].indexOf('name:'), 'name']])
    expect(await declared(variable)).toEqual([['page.ptm', text.indexOf('one in'), 'one']])
    expect(await declared(text.indexOf('User <'))).toEqual([['user.ts', 17, 'User']])

    checker.setText('page.ptm', undefined)
    expect(await reasons()).toEqual(['"user" has no "nmae"; did you mean "name"?'])

    writeFileSync(path.join(cwd, 'user.ts'), 'export interface User { nmae: string }')
    checker.filesChanged([path.join(cwd, 'user.ts')])
    expect(await reasons()).toEqual([])
    writeFileSync(path.join(cwd, 'tsconfig.json'), '{ "compilerOptions": { "absent": true } }')
    checker.filesChanged([path.join(cwd, 'tsconfig.json')])
    await expect(reasons()).rejects.toThrow("Unknown compiler option 'absent'")
  })
}
