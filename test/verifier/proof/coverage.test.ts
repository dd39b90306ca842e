// The rules of the `req` claim. test/adapters/coverage.test.ts sends covered requests to each framework.
import { createHash } from 'node:crypto'
import { expect, test } from 'vitest'
import { credentials, makeToken, sha256 } from '../../support/signing.ts'
import { verifyOnce } from '../../support/verify.ts'

async function verdictOf(covers, req, { headers, ...request } = {}) {
  const signed = { ...credentials(makeToken(), { req }), ...headers }
  return (await verifyOnce({ options: { proof: { covers } }, headers: signed, request })).verdict
}

test.for([
  [{ q: sha256('a=1') }, 'ok'],
  [{ alg: 'S384', q: createHash('sha384').update('a=1').digest('base64url') }, 'ok'],
  [{ q: sha256('a=2') }, 'proof_query_mismatch'],
  [{ alg: 'MD5', q: sha256('a=1') }, 'proof_req_invalid'],
  [{}, 'proof_req_invalid'],
  [undefined, 'proof_req_invalid'],
])('a covered query with %j gives %s', async ([req, expected]) => {
  expect(await verdictOf({ query: true, headers: [] }, req, { url: '/orders?a=1' })).toBe(expected)
})

test('a query or header is hashed as the bytes that were sent', async () => {
  const bytes = (text) => sha256(Buffer.from(text, 'latin1'))
  const request = { url: '/orders?é', headers: { a: 'é' } }
  const req = { q: bytes('é'), h: [['a'], bytes('a: é')] }
  expect(await verdictOf({ query: true, headers: ['a'] }, req, request)).toBe('ok')
})

const others = (count) => Array.from({ length: count }, (_, index) => `x${index}`)
const over = (...names) => [names, sha256(names.map((name) => `${name}: 1`).join('\n'))]

test.for([
  ['both', over('a', 'b'), 'ok'],
  ['100 names', over('a', 'b', ...others(98)), 'ok'],
  ['101 names', over('a', 'b', ...others(99)), 'proof_req_invalid'],
  ['only one', over('a'), 'proof_req_invalid'],
  ['one twice', over('a', 'b', 'b'), 'proof_req_invalid'],
  ['a name in upper case', over('a', 'b', 'X0'), 'proof_req_invalid'],
  ['a name with a line break', over('a', 'b', 'x0\n'), 'proof_req_invalid'],
  ['a name that is no string', over('a', 'b', 7), 'proof_req_invalid'],
  ['names that are no list', ['ab', over('a', 'b')[1]], 'proof_req_invalid'],
  ['a third member', [...over('a', 'b'), ''], 'proof_req_invalid'],
  ['nothing', undefined, 'proof_req_invalid'],
  ['other values', [['a', 'b'], sha256('a: 1\nb: 2')], 'proof_headers_mismatch'],
])('with two covered headers, a proof over %s', async ([, h, expected]) => {
  const headers = Object.fromEntries(['a', 'b', ...others(99)].map((name) => [name, '1']))
  expect(await verdictOf({ headers: ['A', 'b'] }, { h }, { headers })).toBe(expected)
})

test('a covered body must be the one that was signed, and have at most 1 MiB', async () => {
  const sending = (body, b = sha256(body)) => verdictOf({ body: true }, { b }, { body: Buffer.from(body) })
  expect(await sending('x'.repeat(1024 * 1024))).toBe('ok')
  expect(await sending('x'.repeat(1024 * 1024 + 1))).toBe('body_too_large')
  expect(await sending('a', sha256('b'))).toBe('proof_body_mismatch')
  expect(await sending('a', null)).toBe('proof_req_invalid')
})
