import { once } from 'node:events'
import { createRemoteJWKSet, jwtVerify } from 'jose'
import { expect, onTestFinished, test, vi } from 'vitest'
import { send, sendBytes } from '../support/http.ts'
import { API, clientKey, makeProof } from '../support/signing.ts'
import { run, sharedIssuer, startIssuer } from './run.ts'

const issuer = sharedIssuer()
const FORM = { 'content-type': 'application/x-www-form-urlencoded' }
const GRANT = 'grant_type=client_credentials&client_id=app'

const proof = (claims = {}) => makeProof(undefined, { htm: 'POST', htu: `${issuer.url}/token`, ...claims })
const ask = (body, headers = {}, url = issuer.url) =>
  send(url, { method: 'POST', path: '/token', headers: { ...FORM, ...headers }, body })

async function claimsOf({ body }) {
  const metadata = await send(issuer.url, { path: '/.well-known/openid-configuration' })
  const keys = createRemoteJWKSet(new URL(metadata.body.jwks_uri))
  return (await jwtVerify(body.access_token, keys, { issuer: issuer.url, typ: 'at+jwt' })).payload
}

test('it prints a loopback address and an audience, and publishes only a public key', async () => {
  expect(issuer.env).toEqual({
    DPOP_ISSUER: expect.stringMatching(/^http:\/\/127\.0\.0\.1:\d+$/),
    DPOP_AUDIENCE: API,
  })
  const { keys } = (await send(issuer.url, { path: '/jwks' })).body
  expect(keys.map((key) => Object.keys(key).sort().join())).toEqual(['alg,e,kid,kty,n,use'])
})

test('with a proof, and no nonce, any client gets a bound token for any audience and scope', async () => {
  const authorization = `Basic ${btoa('my%2Dapp:any')}`
  const form = 'grant_type=client_credentials&scope=a+b:c&resource=urn:one&audience=two'
  const response = await ask(form, { authorization, dpop: proof() })
  expect(response).toMatchObject({ headers: { 'cache-control': 'no-store' }, body: { token_type: 'DPoP' } })
  expect(await claimsOf(response)).toMatchObject({
    client_id: 'my-app',
    aud: ['urn:one', 'two'],
    scope: 'a b:c',
    cnf: { jkt: clientKey.jkt },
  })
})

test('with no proof the token is Bearer, and with no audience it has the printed one', async () => {
  const response = await ask(GRANT)
  const { cnf, aud } = await claimsOf(response)
  expect([response.body.token_type, cnf, aud]).toEqual(['Bearer', undefined, API])
})

test('a wrong or replayed proof gets no token', async () => {
  const used = proof()
  await ask(GRANT, { dpop: used })
  for (const dpop of [used, 'junk', proof({ htm: 'GET' }), proof({ htu: `${API}/token` })]) {
    expect(await ask(GRANT, { dpop })).toMatchObject({ status: 400, body: { error: 'invalid_dpop_proof' } })
  }
})

test.for([
  ['no grant', 'client_id=app', 400, 'invalid_request'],
  ['another grant', 'grant_type=password&client_id=app', 400, 'unsupported_grant_type'],
  ['no client', 'grant_type=client_credentials', 400, 'invalid_client'],
  ['a repeated parameter', `${GRANT}&client_id=other`, 400, 'invalid_request'],
  ['a control character in the scope', `${GRANT}&scope=%1b`, 400, 'invalid_scope'],
  ['a huge form', `${GRANT}&scope=${'a'.repeat(1_000_000)}`, 413, 'invalid_request'],
  ['JSON', '{}', 400, 'invalid_request', { 'content-type': 'application/json' }],
  ["another site's page", GRANT, 403, 'access_denied', { origin: 'https://page.example' }],
])('%s is refused', async ([, form, status, error, headers]) => {
  expect(await ask(form, headers)).toMatchObject({ status, body: { error } })
})

test.for(['http://localhost:5173', 'https://127.0.0.1:8443', 'http://[::1]:3000'])(
  'a page on %s can get a token',
  async (origin) => {
    const asking = {
      origin,
      'access-control-request-method': 'POST',
      'access-control-request-headers': 'dpop',
    }
    const allowed = { 'access-control-allow-origin': origin }
    expect(await send(issuer.url, { method: 'OPTIONS', path: '/token', headers: asking })).toMatchObject({
      status: 204,
      headers: { ...allowed, 'access-control-allow-methods': 'POST', 'access-control-allow-headers': 'dpop' },
    })
    const headers = { ...allowed, 'access-control-expose-headers': expect.stringContaining('DPoP-Nonce') }
    expect(await ask(GRANT, { origin, dpop: proof() })).toMatchObject({ status: 200, headers })
    expect(await ask(GRANT, { origin, dpop: 'junk' })).toMatchObject({ status: 400, headers })
  },
)

test.for(['null', '', 'http://localhost.example', 'http://127.0.0.1.example', 'http://192.168.1.2:5173'])(
  'a page on "%s" gets a 403 that it cannot read',
  async (origin) => {
    for (const method of ['OPTIONS', 'POST']) {
      const headers = { ...FORM, origin, 'access-control-request-method': 'POST' }
      const response = await send(issuer.url, { method, path: '/token', headers, raw: true })
      expect([response.status, response.headers['access-control-allow-origin']]).toEqual([403, undefined])
    }
  },
)

test('it answers only under its own name, so DNS rebinding gains nothing', async () => {
  const { port } = new URL(issuer.url)
  const status = async (host) => (await send(issuer.url, { path: '/jwks', headers: { host } })).status
  expect(await status(`LOCALHOST:${port}`)).toBe(200)
  for (const host of [`rebound.example:${port}`, `127.0.0.1.example:${port}`, '127.0.0.1:1']) {
    expect(await status(host)).toBe(403)
  }
})

test('odd requests get a 4xx, and it lives on', async () => {
  const statuses = []
  for (const path of ['//', '/%', '/__proto__', '/token'])
    statuses.push((await send(issuer.url, { path, raw: true })).status)
  statuses.push((await sendBytes(issuer.url, 'GET /jwks HTTP/1.0\r\n\r\n')).status)
  statuses.push((await ask(GRANT, { authorization: `Basic ${btoa('%zz:')}` })).status)
  expect(statuses).toEqual([404, 404, 404, 405, 403, 200])
})

test('it logs each grant with no token, secret or escape code, and stops on a signal', async () => {
  const own = await startIssuer()
  onTestFinished(() => void own.child.kill())
  await ask('grant_type=client_credentials&client_id=%1b[2J&client_secret=hunter2', {}, own.url)
  await vi.waitFor(() => expect(own.output).toContain('Gave \\u001b[2J a Bearer token'), 10_000)
  expect(own.output).not.toMatch(/eyJ|hunter2/)
  own.child.kill('SIGINT')
  expect(await once(own.child, 'exit')).toEqual([0, null])
})

test('a port in use is an error that names the flag', async () => {
  const result = await run(['issuer', '--port', new URL(issuer.url).port])
  expect(result).toMatchObject({ code: 2, stderr: expect.stringMatching(/in use.*--port/) })
})
