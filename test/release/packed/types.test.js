import { cpSync } from 'node:fs'
import { beforeAll, expect, test } from 'vitest'
import { Consumer, pack } from '../../packages/consumer.js'

const FILES = ['core.ts', 'express.ts', 'fastify.ts', 'fastify-view.ts', 'surface.ts']

let consumer
beforeAll(async () => {
  const frameworks = ['@types/node@20', '@types/express@5', 'express@5', 'fastify@5', '@fastify/view@12']
  consumer = await Consumer.with(await pack(), ...frameworks)
  cpSync(new URL('../recorded/types', import.meta.url), consumer.folder, { recursive: true })
  cpSync(new URL('../recorded/second/types', import.meta.url), consumer.path('second'), { recursive: true })
})

test.each(['nodenext', 'preserve'])('programs typed against each release compile with --module %s', async (module) => {
  // The second declares its views, which changes what every other file may render.
  for (const files of [FILES, ['second/surface.ts', 'second/views.d.ts']])
    expect(await consumer.tsc('--noEmit', '--exactOptionalPropertyTypes', '--module', module, ...files)).toBe('')
})
