import { realpathSync } from 'node:fs'
import path from 'node:path'
import { type Catalog, declarationsOf, type Parameter, resolveFamily, type Span, TYPE_TOKEN, textOf } from '#internal'
import { findUpwards } from '../folders.js'
import { impliedType, lineageOf } from './declarations.js'
import { expressTypes } from './express-types.js'
import { namesNeededBy } from './needs.js'
import { specifier, templatePath } from './shadows.js'

const ANYTHING = 'Record<never, never>'

/** The declarations that tie each view's name to its data. `out` is where they will lie. */
export function viewsFile(catalog: Catalog, names: readonly string[], out: string): string {
  const has = (name: string) => installed(name, out) !== undefined
  const router = routerTypes(out)
  const core = !has('strana') && has('@strana/core') ? '@strana/core' : 'strana'
  const extensions = [catalog.settings.extension, ...catalog.settings.otherExtensions]
  const taken = new Set(names)
  const views = names.map((name) => ({
    name,
    aliases: extensions
      .flatMap((extension) => shortNames(name, extension))
      .filter((alias) => !taken.has(alias) && taken.add(alias)),
  }))
  const table = (title: string, typeOf: (name: string) => string) => {
    const entries = views.flatMap(({ name, aliases }) => {
      const key = JSON.stringify(name)
      return [`${key}: ${typeOf(name)}`, ...aliases.map((alias) => `${JSON.stringify(alias)}: ${title}[${key}]`)]
    })
    return `  interface ${title} {\n${entries.map((entry) => `    ${entry}\n`).join('')}  }\n`
  }
  // A config that lists no globals may have left them to the app.
  const needs = catalog.settings.given.globals ? table('ViewNeeds', (name) => needsOf(catalog, name)) : ''
  return `// Written by "strana types". Run it again when a view or its props change.
import type {} from '${core}'

declare module '${core}' {
${table('Views', (name) => dataOf(catalog, name, out))}${table('ViewBlocks', (name) => blocksOf(catalog, name))}${needs}}
${router === undefined ? '' : expressTypes(core, router)}`
}

/** The manifest of a package that `file` can import. */
function installed(name: string, file: string): string | undefined {
  return findUpwards(path.dirname(file), `node_modules/${name}/package.json`)
}

/** How `out` names the types that Express's own are built on. Under pnpm an app has no name for them, only a path. */
function routerTypes(out: string): string | undefined {
  const name = 'express-serve-static-core'
  const express = installed('@types/express', out)
  const used = express && installed(`@types/${name}`, realpathSync(express))
  if (!used) return undefined
  const own = installed(`@types/${name}`, out)
  if (own && realpathSync(own) === realpathSync(used)) return name
  return specifier(out, path.join(realpathSync(path.dirname(used)), 'index.js'))
}

/** Express also finds `shop/index` by the name of its folder. */
function shortNames(name: string, extension: string): string[] {
  if (!name.endsWith(extension)) return []
  const short = name.slice(0, -extension.length)
  return short.endsWith('/index') ? [short, path.posix.dirname(short)] : [short]
}

function needsOf(catalog: Catalog, name: string): string {
  const isTyped = declarationsOf(catalog.parsed(catalog.named(name))).props !== undefined
  return (isTyped ? namesNeededBy(catalog, name) : []).map((one) => JSON.stringify(one)).join(' | ') || 'never'
}

function blocksOf(catalog: Catalog, name: string): string {
  const file = catalog.named(name)
  const { blocks, undecided } = resolveFamily(catalog.parsed(file), undefined, catalog.filesFor(file), [])
  return undecided ? 'string' : [...blocks.keys()].map((block) => JSON.stringify(block)).join(' | ') || 'never'
}

function dataOf(catalog: Catalog, name: string, out: string): string {
  const lineage = (of: string) => {
    const file = catalog.named(of)
    return lineageOf(catalog.parsed(file), catalog.filesFor(file))
  }
  const { files, props, isComplete } = lineage(name)
  if (!files[0] || !declarationsOf(files[0]).props) return ANYTHING
  const { layout } = catalog.settings
  const frame = layout !== false && files.length === 1 ? lineage(layout) : undefined
  // A render may choose another layout, or none.
  const framing = (frame?.props ?? []).filter(
    (prop) => prop.name !== 'body' && !props.some((own) => own.name === prop.name),
  )
  const member = (prop: Parameter, isOptional: boolean) => {
    const type = prop.type ? portable(catalog, prop.type, out) : impliedType(prop)
    return `${JSON.stringify(prop.name)}${isOptional ? `?: (${type}) | undefined` : `: ${type}`}`
  }
  const members = [
    ...props.filter(({ isRest }) => !isRest).map((prop) => member(prop, prop.fallback !== undefined)),
    ...framing.map((prop) => member(prop, true)),
  ]
  if (members.length === 0) return ANYTHING
  // A parent with no props may read anything. An index of `any` is the one that an interface fits too.
  if (!isComplete || frame?.isComplete === false) members.push('[other: string]: any')
  return `{\n${members.map((line) => `      ${line}\n`).join('')}    }`
}

/** A type as it is written anywhere else: each imported name says where it is from. */
function portable(catalog: Catalog, type: Span, out: string): string {
  const { name } = type.source
  const folder = path.dirname(templatePath(catalog.settings.roots, name))
  const moved = (quoted: string) => {
    const from = quoted.slice(1, -1)
    return JSON.stringify(/^\.\.?(?:\/|$)/.test(from) ? specifier(out, path.resolve(folder, from)) : from)
  }
  const { typeImports } = declarationsOf(catalog.parsed(catalog.named(name)))
  const imported = new Map(typeImports.flatMap((clause) => namesIn(textOf(clause), moved)))
  const rewrite = (text: string): string =>
    text.replace(new RegExp(TYPE_TOKEN, 'gsu'), (token, at: number) => {
      const [before, after] = [text.slice(0, at), text.slice(at + token.length)]
      if (token.startsWith('`')) return token.replace(/(?<=\$\{)[^}]*/g, rewrite)
      if (/\bimport\s*\(\s*$/.test(before)) return moved(token)
      const isMember = /(?<!\.)\.\s*$/.test(before)
      const isKey = /^\s*\??\s*[:(]/.test(after) && !/(?:\?|\bextends)\s*$/.test(before)
      return (isMember || isKey ? undefined : imported.get(token)) ?? token
    })
  return rewrite(textOf(type))
}

/** The names that `type { A, B as C } from "m"` makes, each with the type that it stands for. */
function namesIn(clause: string, moved: (quoted: string) => string): [string, string][] {
  const [, names = '', from = ''] = /^type\s*(.*?)\s*from\s*("[^"]*"|'[^']*')$/s.exec(clause) ?? []
  const module = `import(${moved(from)})`
  if (names.startsWith('*')) return [[names.replace(/^\*\s*as\s+/, ''), module]]
  if (!names.startsWith('{')) return [[names, `${module}.default`]]
  const listed = names.slice(1, -1).replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, '')
  return listed.split(',').flatMap((entry) => {
    const [exported = '', local = exported] = entry.trim().split(/\s+as\s+/)
    return exported === '' ? [] : [[local, `${module}.${exported}`] as [string, string]]
  })
}
