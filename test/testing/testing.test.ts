import { execFileSync } from 'node:child_process'
import { createServer } from 'node:http'
import { dpop, requires } from '@dpop-guard/express'
import fastifyDpop from '@dpop-guard/fastify'
import { createTestIssuer } from '@dpop-guard/testing'
import express from 'express'
import fastify from 'fastify'
import supertest from 'supertest'
import { expect, test } from 'vitest'
import { listen } from '../support/http.ts'

const issuer = createTestIssuer()
const appWith = (options) =>
  express()
    .use(dpop({ ...issuer.options, ...options }))
    .all('/orders', requires({ scopes: ['read'] }), (req, res) => res.json(req.dpop))

test('headers carry any claims, and each bad credential is refused for its own reason', async () => {
  const reasons = []
  const app = appWith({ allowBearer: true, onEvent: ({ reason }) => reasons.push(reason) })
  const get = (headers) => supertest(app).get('/orders?page=2').set(headers)
  const client = issuer.client({ sub: 'user-7', scope: 'read' })
  expect((await get(client.headers('GET', '/orders?page=2'))).body).toMatchObject({
    subject: 'user-7',
    proof: { jkt: client.jkt },
  })
  await get({ authorization: `Bearer ${issuer.token({ scope: 'read' })}` })
  await get(client.stolen('GET', '/orders'))
  await get(client.stolenAsBearer())
  await get(client.expired('GET', '/orders'))
  await client.replayed('GET', '/orders', get)
  expect(reasons).toEqual([
    undefined,
    undefined,
    'token_key_mismatch',
    'bound_token_as_bearer',
    'token_expired',
    undefined,
    'proof_replayed',
  ])
})

test('the nonce retry works with supertest, fastify.inject and fetch', async () => {
  const app = appWith({ nonce: true })
  const client = () => issuer.client({ scope: 'read' })
  expect(
    (await client().send('GET', '/orders', (headers) => supertest(app).get('/orders').set(headers))).status,
  ).toBe(200)

  const other = fastify()
    .register(fastifyDpop, { ...issuer.options, nonce: true })
    .get('/orders', async () => 'ok')
  expect(
    (await client().send('GET', '/orders', (headers) => other.inject({ url: '/orders', headers }))).body,
  ).toBe('ok')

  const url = await listen(createServer(app))
  expect((await client().fetch(`${url}/orders`, { method: 'post', body: 'a' })).status).toBe(200)
})

test("an app's own audience and URL can be given, and another issuer is not trusted", async () => {
  const own = createTestIssuer({ audience: 'orders', publicUrl: 'https://shop.example/v1/' })
  const get = (client) => supertest(appWith(own.options)).get('/orders').set(client.headers('GET', '/orders'))
  expect([(await get(own.client({ scope: 'read' }))).status, (await get(issuer.client())).status]).toEqual([
    200, 401,
  ])
})

test("its options undo an app's own token sources", async () => {
  const own = { jwksUri: 'https://login.example.com/keys', introspection: { always: true }, verifyToken() {} }
  const app = express().use(dpop({ ...own, ...issuer.options }), (_req, res) => res.end())
  expect((await supertest(app).get('/').set(issuer.client().headers('GET', '/'))).status).toBe(200)
})

test('fake timers that are on before the import hold no request up', () => {
  const script = `require('node:test').mock.timers.enable()
    const issuer = require('@dpop-guard/testing').createTestIssuer()
    const app = require('express')().use(require('@dpop-guard/express').dpop(issuer.options), (req, res) => res.end())
    require('supertest')(app).get('/').set(issuer.client().headers('GET', '/')).then(({ status }) => console.log(status))`
  const output = execFileSync(process.execPath, ['--no-warnings', '-e', script], {
    cwd: 'test',
    timeout: 30_000,
    encoding: 'utf8',
  })
  expect(output).toMatch('200')
})
