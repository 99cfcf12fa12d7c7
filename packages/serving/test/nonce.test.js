import { IncomingMessage, ServerResponse } from 'node:http'
import { expect, test } from 'vitest'
import { scriptNonceOf } from '../src/nonce.js'

function nonceUnder(headers) {
  const response = new ServerResponse(new IncomingMessage())
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value)
  return scriptNonceOf(response)
}

test.each([
  ["script-src 'nonce-a+/_-9==' 'strict-dynamic'", 'a+/_-9=='],
  ["default-src 'nonce-all'", 'all'],
  ["style-src 'nonce-style';SCRIPT-SRC\t'self'  'Nonce-Script'", 'Script'],
  ["script-src 'nonce-any'; script-src-elem 'nonce-element'", 'element'],
  ["default-src 'nonce-all'; script-src 'self'", undefined],
  ["script-src 'self'; script-src 'nonce-ignored'", undefined],
  ["frame-ancestors 'none', script-src 'nonce-second'", 'second'],
  [["script-src 'nonce-one' 'nonce-both'", "script-src 'nonce-both'"], 'both'],
  [`script-src 'nonce-"><b>'`, undefined],
  ['', undefined],
])('the nonce of %j is %s', (policy, nonce) => {
  expect(nonceUnder({ 'Content-Security-Policy': policy })).toBe(nonce)
})

test('a policy that only reports counts, after one that is enforced', () => {
  const reporting = { 'Content-Security-Policy-Report-Only': "script-src 'nonce-reported'" }
  expect(nonceUnder({})).toBeUndefined()
  expect(nonceUnder(reporting)).toBe('reported')
  expect(nonceUnder({ ...reporting, 'Content-Security-Policy': "script-src 'nonce-enforced'" })).toBe('enforced')
})
