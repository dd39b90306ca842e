// Unit tests of an application call middleware with a request that is no stream.
import { EventEmitter } from 'node:events'
import { dpop, getAuth, requires } from '@dpop-guard/express'
import { createMocks } from 'node-mocks-http'
import { expect, test } from 'vitest'
import { credentials, trusting } from '../support/signing.ts'

/** Returns the caller's subject if every middleware passes, or else the status of the answer. */
async function run(middleware, headers) {
  const { req, res } = createMocks({ url: '/orders', headers }, { eventEmitter: EventEmitter })
  for (const step of middleware) {
    const hasPassed = await new Promise((resolve, reject) => {
      res.once('end', () => resolve(false))
      step(req, res, (error) => (error ? reject(error) : resolve(true)))
    })
    if (!hasPassed) return res.statusCode
  }
  return getAuth(req).subject
}

test('requires() and getAuth() see what dpop() has decided on a request of node-mocks-http', async () => {
  const guard = dpop(trusting)
  expect(await run([guard, requires({ scopes: ['read'] })], credentials())).toBe('user-1')
  expect(await run([guard, requires({ scopes: ['admin'] })], credentials())).toBe(403)
  expect(await run([dpop({ ...trusting, optional: true }), requires({})], {})).toBe(401)
})

test('one mock request may pass dpop() twice, but a second with its proof is a replay', async () => {
  const guard = dpop(trusting)
  const headers = credentials()
  expect(await run([guard, guard], headers)).toBe('user-1')
  expect(await run([guard], headers)).toBe(401)
})
