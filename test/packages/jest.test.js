import { beforeAll, describe, expect, test } from 'vitest'
import { Consumer, pack } from './consumer.js'

const TYPESCRIPT = ['ts-jest@29', 'typescript@5', '@types/node@20', '@types/express@5']
const STRICT = { target: 'es2020', strict: true, esModuleInterop: true, skipLibCheck: true }

describe.each([29, 30])('Jest %i', (major) => {
  let consumer
  beforeAll(async () => {
    const jest = [`jest@${major}`, `@types/jest@${major}`, `jest-environment-jsdom@${major}`]
    consumer = await Consumer.with(await pack(), ...jest, ...TYPESCRIPT, 'express@5', 'fastify@5')
    consumer.write({ 'package.json': '{ "private": true }' })
    consumer.copyFixture('jest')
  })

  test('loads every entry as it comes', async () => {
    expect(await consumer.jest('entries.test.js')).toEqual({ passed: 11, failed: 0 })
  })

  test("renders under jsdom, which hides some of Node's globals", async () => {
    expect(await consumer.jest('--env', 'jsdom', 'dom.test.js')).toEqual({ passed: 1, failed: 0 })
  })

  test.each(['commonjs', 'node16'])('loads every entry through ts-jest, with the module %s', async (module) => {
    consumer.write({ 'tsconfig.json': JSON.stringify({ compilerOptions: { ...STRICT, module } }) })
    expect(await consumer.jest('--preset', 'ts-jest', 'types.test.ts')).toEqual({ passed: 1, failed: 0 })
    // ts-jest sets its own `moduleResolution`, and an editor does not.
    expect(await consumer.run('node_modules/.bin/tsc', '--noEmit')).toBe('')
  })
})
