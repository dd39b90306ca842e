import { createServer } from 'node:http'
import { dpop } from '@dpop-guard/express'
import { createVerifier } from '@dpop-guard/verifier'
import express from 'express'
import onHeaders from 'on-headers'
import { expect, test } from 'vitest'
import { stopClock } from '../../support/clock.ts'
import { listen, send } from '../../support/http.ts'
import { API, credentials, makeToken, SECRET, trusting } from '../../support/signing.ts'

const pairs = [
  ['Set-Cookie', 'a=1'],
  ['Cache-Control', 'public'],
  ['set-cookie', ['b=2', 'c=3']],
  ['Access-Control-Expose-Headers', 'X-Total'],
]

test.for([
  ['an object', [Object.fromEntries(pairs)]],
  ['a flat list', [pairs.flat()]],
  ['a list of pairs', [pairs]],
  ['a reason and a list', ['Fine', pairs.flat()]],
  ['no reason and a list', [undefined, pairs]],
  ['a list and then nothing', [pairs, undefined]],
])('writeHead with %s keeps every cookie, and the next nonce is not cached', async ([, args]) => {
  const clock = stopClock()
  const app = express().use(dpop({ ...trusting, nonce: true }), (_req, res) =>
    res.writeHead(201, ...args).end(),
  )
  const url = await listen(createServer(app))
  const nonce = (await send(url, { headers: credentials() })).headers['dpop-nonce']
  clock.advance(200)
  expect(await send(url, { headers: credentials(makeToken(), { nonce }) })).toMatchObject({
    status: 201,
    headers: {
      'set-cookie': ['a=1', 'b=2', 'c=3'],
      'cache-control': 'no-store',
      'dpop-nonce': expect.any(String),
      'access-control-expose-headers': 'X-Total, DPoP-Nonce',
    },
  })
})

test('middleware that sets its headers at the last moment cannot make the next nonce cacheable', async () => {
  const clock = stopClock()
  const caching = (_req, res, next) => {
    onHeaders(res, () => res.set({ 'Cache-Control': 'public', 'X-Late': 'kept' }))
    next()
  }
  const app = express().use(caching, dpop({ ...trusting, nonce: true }), (_req, res) => res.end())
  const url = await listen(createServer(app))
  const nonce = (await send(url, { headers: credentials() })).headers['dpop-nonce']
  const headers = async () => (await send(url, { headers: credentials(makeToken(), { nonce }) })).headers
  expect(await headers()).toMatchObject({ 'cache-control': 'public' })
  clock.advance(200)
  expect(await headers()).toMatchObject({
    'cache-control': 'no-store',
    'x-late': 'kept',
    'dpop-nonce': expect.any(String),
  })
})

test("a handler's no-transform stays beside the next nonce", async () => {
  const clock = stopClock()
  const options = { ...trusting, nonce: { secrets: [SECRET] } }
  const stream = { 'cache-control': 'no-cache, no-transform' }
  const url = await listen(createServer(express().use(dpop(options), (_req, res) => res.set(stream).end())))
  const nonce = (await send(url, { headers: credentials() })).headers['dpop-nonce']
  clock.advance(200)
  const headers = credentials(makeToken(), { nonce })
  const handler = createVerifier(options).protect(() => new Response(null, { headers: stream }))
  expect([
    (await send(url, { headers })).headers['cache-control'],
    (await handler(new Request(`${API}/orders`, { headers }))).headers.get('cache-control'),
  ]).toEqual(['no-store, no-transform', 'no-store, no-transform'])
})
