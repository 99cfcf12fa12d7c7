// Packs each drop-in under the name and version of the package that it replaces, so that npm gives it to that package's
// dependents too. The tarballs go in the folder that is named, or else in the working one.
import { execSync } from 'node:child_process'
import { copyFileSync, cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { DROP_INS, inCheckout, readJson } from './packages.js'

const [destination = '.'] = process.argv.slice(2)

for (const [name, version] of Object.entries(DROP_INS)) {
  const { devDependencies, ...manifest } = readJson(`packages/${name}/package.json`)
  const stage = mkdtempSync(path.join(tmpdir(), 'strana-'))
  try {
    for (const file of ['dist', 'LICENSE', 'README.md'])
      cpSync(inCheckout(`packages/${name}/${file}`), path.join(stage, file), { recursive: true })
    // It is private because the name is someone else's.
    const renamed = { ...manifest, name, version, private: true, strana: manifest.version }
    writeFileSync(path.join(stage, 'package.json'), `${JSON.stringify(renamed, null, 2)}\n`)
    execSync('npm pack --silent --pack-destination .', { cwd: stage })
    const tarball = path.resolve(destination, `strana-as-${name}-${manifest.version}.tgz`)
    copyFileSync(path.join(stage, `${name}-${version}.tgz`), tarball)
    console.log(tarball)
  } finally {
    rmSync(stage, { recursive: true })
  }
}
