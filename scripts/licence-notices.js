import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'

/** A comment with the licence of each installed package whose code is in a chunk. */
export function licenceNotices({ moduleIds }) {
  const folders = moduleIds.flatMap((id) => /^.*[/\\]node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+/.exec(id) ?? [])
  const notices = [...new Set(folders)].sort().map((folder) => {
    const read = (file) => readFileSync(path.join(folder, file), 'utf8').replaceAll('\r', '').trim()
    const { name, version, license, author } = JSON.parse(read('package.json'))
    const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|thirdpartynotices)/i.test(file))
    if (files.length > 0) return [`${name} ${version}`, ...files.map(read)].join('\n\n')
    if (!license || !author) throw new Error(`${name} is bundled, and names no licence or no author`)
    return `${name} ${version}\n\nBy ${author.name ?? author}, under the ${license} licence.`
  })
  if (notices.length === 0) return ''
  return `/*! This file holds code from these packages.\n\n${notices.join('\n\n---\n\n').replaceAll('*/', '* /')}\n*/`
}
