import { cpSync } from 'node:fs'
import { beforeAll, expect, test } from 'vitest'
import { Consumer, pack } from '../../packages/consumer.js'

const FILES = ['core.ts', 'express.ts', 'fastify.ts', 'fastify-view.ts', 'surface.ts']

let consumer
beforeAll(async () => {
  const frameworks = ['@types/node@20', '@types/express@5', 'express@5', 'fastify@5', '@fastify/view@12']
  consumer = await Consumer.with(await pack(), ...frameworks)
  cpSync(new URL('../recorded/types', import.meta.url), consumer.folder, { recursive: true })
})

test.each(['nodenext', 'preserve'])('programs typed against the release compile with --module %s', async (module) => {
  expect(await consumer.tsc('--noEmit', '--exactOptionalPropertyTypes', '--module', module, ...FILES)).toBe('')
})
