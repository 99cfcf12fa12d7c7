import { readFileSync } from 'node:fs'
import path from 'node:path'
import * as strana from 'strana'
import * as ejs from 'strana/ejs'
import * as forExpress from 'strana/express'
import * as forFastify from 'strana/fastify'
import * as nunjucks from 'strana/nunjucks'
import * as prettier from 'strana/prettier'
import * as runtime from 'strana/runtime'
import { describe, expect, test } from 'vitest'
import { inPackage, manifest, surface } from './recorded.js'

const names = (text) => text.split(/\s+/)

/** Exports since the last release. A name is kept for ever once it is released, so add one only on purpose. */
const ADDED = {
  strana: { values: [], types: ['BlockOptions', 'CacheStore', 'ViewBlocks', 'ViewNeeds', 'WithBlocks'] },
  'strana/express': { values: [], types: [] },
  'strana/fastify': { values: [], types: [] },
  'strana/runtime': { values: names('Context Engine Library Markup Node TemplateError html safe'), types: [] },
  'strana/prettier': { values: names('default languages options parsers printers'), types: [] },
  'strana/ejs': {
    values: names(`default __express cache clearCache compile escapeXML fileLoader name render renderFile resolveInclude
      syntax Template VERSION`),
    types: names(`AsyncTemplateFunction Cache Data EscapeCallback IncluderCallback IncluderResult Options
      RenderFileCallback TemplateFunction`),
  },
  'strana/nunjucks': {
    values: names(`default compile compiler configure Environment FileSystemLoader installJinjaCompat lexer lib Loader
      NodeResolveLoader nodes parser precompile PrecompiledLoader precompileString render renderString reset runtime
      Template WebLoader`),
    types: names(`Callback ConfigureOptions Extension FileSystemLoaderOptions ILoader ILoaderAny ILoaderAsync
      LoaderOptions LoaderSource NodeResolveLoaderOptions PrecompileOptions TemplateCallback WebLoaderOptions`),
  },
}

/** Every name in the declarations of a built entry, values and types alike. */
function declaredNames(file) {
  const text = readFileSync(file, 'utf8')
  const matches = (pattern) => [...text.matchAll(pattern)].map(([, found]) => found)
  return [
    ...matches(/^export (?:type )?\{(.*?)\}/gms).flatMap((list) => list.match(/\w+(?=\s*(?:,|$))/g) ?? []),
    ...matches(/^export (?:declare )?(?:class|const|function|interface|type) (\w+)/gm),
    ...matches(/^export (default) /gm),
    ...matches(/^export (?:type )?\* from '(.*)'/gm).flatMap((from) =>
      declaredNames(path.join(file, '..', from.replace(/js$/, 'd.ts'))).filter((name) => name !== 'default'),
    ),
  ]
}

describe.each([
  ['strana', '.', strana],
  ['strana/express', './express', forExpress],
  ['strana/fastify', './fastify', forFastify],
  ['strana/runtime', './runtime', runtime],
  ['strana/prettier', './prettier', prettier],
  ['strana/ejs', './ejs', ejs],
  ['strana/nunjucks', './nunjucks', nunjucks],
])('%s', (entry, subpath, module) => {
  const [values, types] = ['values', 'types'].map((kind) => [
    ...(surface.exports[entry]?.[kind] ?? []),
    ...ADDED[entry][kind],
  ])

  test('exports the released values, and no other by accident', () => {
    // Under this name a drop-in gives `require` its default export.
    const exported = Object.keys(module).filter((name) => name !== 'module.exports')
    expect(exported.sort()).toEqual(values.toSorted())
  })

  test('declares the released types, and no other by accident', () => {
    const { require, default: otherwise } = manifest.exports[subpath].types
    for (const file of [require, otherwise])
      expect([...new Set(declaredNames(inPackage(file)))].sort()).toEqual([...values, ...types].sort())
  })
})

test('the package has these entries, and no other by accident', () => {
  const entries = Object.keys(manifest.exports).map((subpath) => path.posix.join('strana', subpath))
  expect(entries.sort()).toEqual([...Object.keys(ADDED), 'strana/package.json'].sort())
})

const INSTANCES = {
  Engine: () => new strana.DefaultEngine(),
  Template: () => new strana.Template(''),
  Library: () => new strana.Library(),
  TemplateError: () => new strana.Engine().renderAsync({ raw: '{= absent =}' }).catch((error) => error),
  Context: () => new strana.Context(),
  Node: () => new strana.Node(),
  Markup: () => strana.html`<br>`,
}

test.each(Object.entries(surface.classes))('%s keeps its members', async (name, { methods, properties }) => {
  const instance = await INSTANCES[name]()
  expect(instance).toBeInstanceOf(Reflect.get(strana, name))
  const isMethod = (key) => typeof instance[key] === 'function' && instance[key] !== Object.prototype[key]
  expect(methods.filter(isMethod)).toEqual(methods)
  expect(properties.filter((key) => instance[key] !== undefined)).toEqual(properties)
})
