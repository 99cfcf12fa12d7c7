// Assembles kernel.wat. The result is committed, so that installing needs no assembler, and a test keeps it current.
import { readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import loadWabt from 'wabt'

const folder = new URL('../src/runtime/output/', import.meta.url)

export async function assembleKernel() {
  const module = (await loadWabt()).parseWat('kernel.wat', readFileSync(new URL('kernel.wat', folder), 'utf8'))
  module.validate()
  return Buffer.from(module.toBinary({}).buffer).toString('base64')
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const heading = '// Written by `npm run build:kernel` from kernel.wat.'
  writeFileSync(
    new URL('kernel-binary.ts', folder),
    `${heading}\nexport const KERNEL: string =\n  '${await assembleKernel()}'\n`,
  )
}
