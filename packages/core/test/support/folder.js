import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { afterAll, onTestFinished, vi } from 'vitest'

/** A temporary folder with these files, removed after the test. */
export function folderWith(files) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'strana-'))
  onTestFinished(() => fs.rmSync(root, { recursive: true }))
  return filled(root, files)
}

/** Gives a `folderWith` for folders that tests share. Call it at the top of a file: they are removed when that ends. */
export function lastingFolders(prefix = 'app-') {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'strana-')))
  afterAll(() => fs.rmSync(scratch, { recursive: true }))
  return (files) => filled(fs.mkdtempSync(path.join(scratch, prefix)), files)
}

function filled(root, files) {
  const at = (name) => path.join(root, name)
  const write = (name, content) => {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true })
    fs.writeFileSync(at(name), content)
  }
  for (const [name, content] of Object.entries(files)) write(name, content)
  return { root, at, write }
}

/** The paths under `root` that `action` looks at. */
export async function pathsTouched(root, action) {
  const spies = ['statSync', 'readFileSync', 'readdirSync', 'existsSync', 'accessSync', 'openSync'].map((name) =>
    vi.spyOn(fs, name),
  )
  try {
    await action()
    return spies.flatMap((spy) => spy.mock.calls.map(([file]) => String(file))).filter((file) => file.startsWith(root))
  } finally {
    for (const spy of spies) spy.mockRestore()
  }
}
