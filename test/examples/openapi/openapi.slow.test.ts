import { createServer } from 'node:http'
import { Validator } from '@seriousme/openapi-schema-validator'
import { describe, expect, test, vi } from 'vitest'
import { issuerInEnvironment } from '../../support/callers.ts'
import { importExample } from '../../support/examples.ts'
import { listen, parseChallenges, send } from '../../support/http.ts'
import { API, credentials, SECRET, thiefKey } from '../../support/signing.ts'

test('the document is valid OpenAPI', async () => {
  await issuerInEnvironment()
  const { document } = await importExample('openapi/document.ts')
  expect(await new Validator().validate(document)).toEqual({ valid: true })
})

describe.each([
  ['express-openapi-validator', 'express.ts', async (app) => app],
  ['fastify-openapi-glue', 'fastify.ts', async (app) => (await app.ready()).routing],
])('%s', (_name, file, toListener) => {
  async function start() {
    const issuer = await issuerInEnvironment()
    const { app } = await importExample(`openapi/${file}`)
    const url = await listen(createServer(await toListener(app)))
    const call = (method, path, scope) =>
      send(url, { method, path, headers: issuer.signed({ scope }, path, method) })
    return { issuer, url, call }
  }

  test('requires all the scopes of any one entry, and none where an operation lists none', async () => {
    const { call } = await start()
    for (const [method, path, scope, status] of [
      ['GET', '/me', undefined, 200],
      ['GET', '/orders', 'orders:read', 200],
      ['GET', '/orders', 'admin', 200],
      ['GET', '/orders', 'orders:write', 403],
      ['GET', '/orders', undefined, 403],
      ['POST', '/orders', 'orders:read orders:write', 201],
      ['POST', '/orders', 'orders:read', 403],
      ['POST', '/orders', 'admin', 403],
      ['GET', '/unknown', 'admin', 404],
    ]) {
      const answer = await call(method, path, scope)
      expect(answer.status, `${method} ${path} with ${scope}`).toBe(status)
      expect('www-authenticate' in answer.headers).toBe(status === 403)
    }
  })

  test('a refusal keeps its challenge and body', async () => {
    const { headers, body } = await (await start()).call('POST', '/orders', 'orders:read')
    expect(await parseChallenges(headers['www-authenticate'])).toMatchObject([
      { scheme: 'dpop', parameters: { error: 'insufficient_scope', scope: 'orders:read orders:write' } },
    ])
    expect(headers['cache-control']).toBe('no-store')
    expect(body.error).toBe('insufficient_scope')
  })

  test('HEAD and other spellings of a path do not skip the scopes', async () => {
    const { call } = await start()
    for (const [method, path] of [
      ['HEAD', '/orders'],
      ['GET', '/ORDERS'],
      ['GET', '/orders/'],
      ['GET', '/%6Frders'],
    ])
      expect([403, 404, 405], `${method} ${path}`).toContain((await call(method, path, 'other')).status)
  })

  test('only the open operation answers without a token and its key', async () => {
    const { issuer, url } = await start()
    expect((await send(url, { path: '/health' })).status).toBe(200)
    const stolen = credentials(issuer.token(), { htu: `${API}/me` }, {}, thiefKey)
    for (const headers of [{}, stolen]) {
      expect(await send(url, { path: '/me', headers })).toMatchObject({
        status: 401,
        headers: { 'www-authenticate': expect.stringMatching(/^DPoP /) },
      })
    }
  })

  test('a nonce challenge reaches the client, and two entries use the proof once', async () => {
    vi.stubEnv('DPOP_NONCE_SECRET', SECRET)
    const { issuer, url, call } = await start()
    const nonce = (await call('GET', '/orders', 'admin')).headers['dpop-nonce']
    const headers = credentials(issuer.token({ scope: 'admin' }), { nonce })
    expect([(await send(url, { headers })).status, (await send(url, { headers })).status]).toEqual([200, 401])
  })

  test('a malformed body still gets 400', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const { issuer, url } = await start()
    const signed = issuer.signed({ scope: 'orders:read orders:write' }, '/orders', 'POST')
    const headers = { ...signed, 'content-type': 'application/json' }
    expect((await send(url, { method: 'POST', headers, body: '{' })).status).toBe(400)
  })
})
