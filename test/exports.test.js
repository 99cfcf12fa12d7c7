import { readFileSync } from 'node:fs'
import * as strana from 'strana'
import { expect, test } from 'vitest'

/** Every name that an entry point exports, types included. */
function exportsOf(file) {
  const source = readFileSync(new URL(`../packages/${file}.ts`, import.meta.url), 'utf8')
  return [...source.matchAll(/export (type )?\{(.*?)\}/gs)]
    .flatMap(([, type = '', names]) =>
      names.split(',').map((name) => name.trim() && type + name.trim().replace(/.* as /, '')),
    )
    .filter(Boolean)
    .sort()
    .join(', ')
}

// Users' programs rely on each of these names. Add to them, and never take one away.
test('the public exports', () => {
  expect(Object.keys(strana).sort().join(', ')).toMatchInlineSnapshot(
    `"Context, DefaultEngine, Engine, Library, Markup, Node, Template, TemplateError, __express, html, safe"`,
  )
  expect(exportsOf('core/src/index')).toMatchInlineSnapshot(
    `"Context, DefaultEngine, Engine, Library, Markup, Node, Template, TemplateError, html, safe, type ActionCall, type ActionOptions, type ActionResult, type Body, type BodyNode, type CacheOptions, type CacheStats, type EngineOptions, type ErrorCode, type HostOptions, type Limits, type Modifier, type NodeInit, type Page, type PatternActionOptions, type Position, type Precompiled, type RenderData, type RenderOptions, type Root"`,
  )
  expect(exportsOf('express/src/index')).toMatchInlineSnapshot(
    `"__express, configure, default, type StranaOptions, type ViewEngine, withOptions"`,
  )
  expect(exportsOf('fastify/src/index')).toMatchInlineSnapshot(
    `"default, fastifyViewOptions, type FastifyViewOptions, type StranaOptions"`,
  )
})
