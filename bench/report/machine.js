import { readFileSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'

const packages = [
  'eta',
  'pug',
  'art-template',
  'marko',
  'ejs',
  'handlebars',
  'nunjucks',
  'liquidjs',
  'govuk-frontend',
  'express',
  'fastify',
  '@fastify/view',
]

// Read by path, since not every package exports its package.json.
const versionOf = (name) =>
  JSON.parse(readFileSync(new URL(`../node_modules/${name}/package.json`, import.meta.url), 'utf8')).version

export function describeMachine({ version }) {
  const hardware = `${availableParallelism()} cores of ${cpus()[0]?.model.trim() ?? 'an unknown processor'}`
  const versions = packages.map((name) => `${name} ${versionOf(name)}`).join(', ')
  return `Node ${version} on ${process.platform} ${process.arch}, ${hardware}.\nPackages: ${versions}.\n`
}
