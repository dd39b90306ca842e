// The login samples of the frameworks' pages, and the key look-up of docs/own-tokens.md.
import { generateKeyPairSync } from 'node:crypto'
import { createServer } from 'node:http'
import { createTestClient } from '@dpop-guard/testing'
import { createVerifier } from '@dpop-guard/verifier'
import buildGetJwks from 'get-jwks'
import jwt from 'jsonwebtoken'
import createJwksClient from 'jwks-rsa'
import request from 'supertest'
import { describe, expect, test, vi } from 'vitest'
import { importLoginSample, LOGIN, snippet } from '../examples/own-tokens/support.ts'
import { listen } from '../support/http.ts'

const AsyncFunction = (async () => {}).constructor
/** Runs code with these variables in scope. */
const evaluate = (code, scope) => AsyncFunction(...Object.keys(scope), code)(...Object.values(scope))

test.for(['Express', 'Koa', 'Fastify'])(
  "in %s, the page's test logs in, and gets a bound token that no cache may keep",
  async (framework) => {
    vi.stubEnv('DPOP_PUBLIC_URL', 'https://api.test')
    const { app } = await importLoginSample(framework)
    const code = snippet('withToken', `docs/${framework.toLowerCase()}.md`)
    const scope = { app, request, createTestClient, credentials: LOGIN }
    const { login, client } = await evaluate(`${code}return { login, client }`, scope)
    expect(login.headers['cache-control']).toBe('no-store')

    const server = app.server ?? app.callback?.() ?? app
    await request(server).get('/me').set(client.headers('GET', '/me')).expect(200, { user: 'ada' })
    await request(server).get('/me').set(client.stolen('GET', '/me')).expect(401)
  },
)

describe('the key look-up', () => {
  const AUDIENCE = 'https://api.example.com'
  const GET_JWKS_CALL = /await getJwks\.getPublicKey.*/
  const JWKS_RSA_CALL = '(await jwksClient.getSigningKey(decoded.header.kid)).getPublicKey()'
  const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 })

  async function start(library, jwksRsaOptions) {
    const keys = [{ ...publicKey.export({ format: 'jwk' }), kid: 'current' }]
    const serveKeys = vi.fn((_req, res) => res.end(JSON.stringify({ keys })))
    const issuer = await listen(createServer(serveKeys))
    let code = snippet('buildGetJwks').replace('https://login.example.com', issuer)
    if (library === 'jwks-rsa') code = code.replace(GET_JWKS_CALL, JWKS_RSA_CALL)
    const jwksClient = createJwksClient({ jwksUri: issuer, ...jwksRsaOptions })
    const verifyToken = await evaluate(`${code}return verifyToken`, { buildGetJwks, jwksClient, jwt })
    const verifier = createVerifier({ verifyToken, allowBearer: true, onEvent() {} })

    function sign(claims, keyid = 'current') {
      const payload = { iss: issuer, aud: AUDIENCE, sub: 'ada', ...claims }
      return jwt.sign(payload, privateKey, { algorithm: 'RS256', keyid, expiresIn: 60 })
    }
    async function status(token) {
      const headers = { authorization: `Bearer ${token}` }
      const result = await verifier.verify(new Request(AUDIENCE, { headers }))
      return result.ok ? 200 : result.error.status
    }
    return { sign, status, serveKeys }
  }

  test.for(['get-jwks', 'jwks-rsa'])('with %s, tells a bad token from an outage', async (library) => {
    const { sign, status, serveKeys } = await start(library)
    const [header, , signature] = sign().split('.')
    const withPayload = (text) => `${header}.${Buffer.from(text).toString('base64url')}.${signature}`
    const undecodable = ['undefined', 'a.b.c', withPayload('null'), withPayload('{')]
    for (const token of [...undecodable, sign({ iss: undefined }), sign({ iss: 'https://other.test' })])
      expect(await status(token), token).toBe(401)
    expect(serveKeys).not.toHaveBeenCalled()

    expect(await status(sign())).toBe(200)
    expect(await status(sign({ aud: 'another-api' }))).toBe(401)
    expect([await status(sign({}, 'unknown')), await status(sign({}, 'unknown'))]).toEqual([401, 401])
    expect(serveKeys).toHaveBeenCalledTimes(3)

    serveKeys.mockImplementation((_req, res) => res.writeHead(500).end('{}'))
    expect(await status(sign({}, 'next'))).toBe(503)
  })

  test("an honest token gets 503 once made-up ones have used up jwks-rsa's rateLimit", async () => {
    const { sign, status } = await start('jwks-rsa', { rateLimit: true, jwksRequestsPerMinute: 2 })
    expect([await status(sign({}, 'one')), await status(sign({}, 'two'))]).toEqual([401, 401])
    expect(await status(sign())).toBe(503)
  })
})
