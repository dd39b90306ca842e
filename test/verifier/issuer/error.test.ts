// A refusal's event names the real cause.
import { createServer } from 'node:http'
import { createVerifier } from '@dpop-guard/verifier'
import { importJWK, jwtVerify, SignJWT } from 'jose'
import { ProxyAgent, fetch as undiciFetch } from 'undici'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { freePort } from '../../support/daemons.ts'
import { listen } from '../../support/http.ts'
import { startIssuer } from '../../support/issuer.ts'
import {
  API,
  credentials,
  issuerKey,
  makeKey,
  makeToken,
  SECRET,
  tokenClaims,
  trusting,
} from '../../support/signing.ts'

const client = { clientId: 'orders-api', clientSecret: 'secret' }

async function eventOf(options, token) {
  const events = []
  const verifier = createVerifier({ ...options, onEvent: (event) => events.push(event) })
  await verifier.verify({ method: 'GET', url: '/orders', headers: credentials(token) })
  return events.at(-1)
}

test('an issuer whose tokens and metadata differ by a slash leads to a set-up that works', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const issuer = await startIssuer()
  const slashed = { ...issuer.options, issuer: `${issuer.url}/` }
  const token = issuer.token({ iss: slashed.issuer })
  await eventOf(issuer.options, token)
  expect(warn.mock.calls[0][0]).toMatch(new RegExp(`set issuer to ${slashed.issuer} .*contradicts.*jwksUri`))
  expect((await eventOf(slashed, token)).detail).toMatch(/contradicts itself.*keep issuer.*jwksUri/)
  await expect(createVerifier(slashed).ready()).rejects.toThrow(/contradicts itself.*jwksUri/)
  expect((await eventOf({ ...slashed, jwksUri: `${issuer.url}/jwks` }, token)).type).toBe('accepted')
})

describe('introspection', () => {
  test.for([
    [400, 'token_inactive'],
    [401, 'introspection_unavailable'],
  ])('%i invalid_token is quoted, and the secret is not blamed', async ([status, reason]) => {
    const issuer = await startIssuer()
    issuer.fault = (res) => res.writeHead(status).end('{"error":"invalid_token"}')
    const introspection = { ...client, endpoint: `${issuer.url}/introspect` }
    expect(await eventOf({ ...issuer.options, introspection }, 'opaque')).toMatchObject({
      reason,
      detail: `${introspection.endpoint}: answered ${status} invalid_token`,
    })
  })

  test('an active that is no boolean is named', async () => {
    const issuer = await startIssuer()
    issuer.answers.set('opaque', { active: 'true' })
    expect(await eventOf({ ...issuer.options, introspection: client }, 'opaque')).toMatchObject({
      reason: 'token_inactive',
      detail: expect.stringContaining('"active" is not a boolean'),
    })
  })

  test.for([
    [[API, client.clientId], false, []],
    [API, false, ['Keycloak also calls a token inactive']],
    [[API, client.clientId], true, ['another host']],
    [API, true, ['Keycloak also calls a token inactive', 'another host', '--hostname.']],
  ])('a well-signed JWT for %j that is called inactive (inner address: %s)', async ([aud, inner, hints]) => {
    const issuer = await startIssuer()
    const endpoint = `${(inner ? await startIssuer() : issuer).url}/introspect`
    const introspection = { ...client, always: true, endpoint }
    const event = await eventOf({ ...issuer.options, introspection }, issuer.token({ aud }))
    expect(event).toMatchObject({ reason: 'token_inactive', clientId: 'app' })
    if (hints.length === 0) expect(event.detail).toBeUndefined()
    for (const hint of hints) expect(event.detail).toContain(hint)
  })
})

test.for([
  ['Refresh', 'token_wrong_kind'],
  ['Offline', 'token_wrong_kind'],
  ['Bearer', 'token_alg_not_allowed'],
])('an HS512 token with typ %s gives %s', async ([typ, reason]) => {
  const jwt = new SignJWT(tokenClaims({ typ })).setProtectedHeader({ alg: 'HS512' })
  const event = await eventOf(trusting, await jwt.sign(Buffer.from(SECRET + SECRET)))
  expect([event.reason, /refresh token/.test(event.detail)]).toEqual([reason, typ !== 'Bearer'])
})

const signedWith = (alg) =>
  new SignJWT(tokenClaims()).setProtectedHeader({ alg }).sign(Buffer.from(SECRET + SECRET))
test.for([
  ...['HS256', 'HS384', 'HS512'].map((alg) => [`an ${alg} token`, true, () => signedWith(alg)]),
  ['a JWT with no iss', true, () => makeToken({ iss: undefined })],
  ['a JWT whose iss is no URL', true, () => makeToken({ iss: 'my-app' })],
  ['an opaque token', true, () => 'opaque'],
  ["another issuer's JWT", false, () => makeToken({ iss: 'https://other.example' })],
  ['an unsigned token', false, () => makeToken({}, { alg: 'none' })],
])('the event for %s names verifyToken: %s, and the response never does', async ([, isNamed, make]) => {
  const events = []
  const verifier = createVerifier({ ...trusting, onEvent: (event) => events.push(event) })
  const { error } = await verifier.verify({
    method: 'GET',
    url: '/orders',
    headers: credentials(await make()),
  })
  expect([error.status, /verifyToken/.test(events.at(-1).detail)]).toEqual([401, isNamed])
  expect(JSON.stringify([error.body, error.headers])).not.toContain('verifyToken')
})

test('a bad signature says so if the token is for another API, and names no caller', async () => {
  const forger = { ...makeKey('RS256'), kid: issuerKey.kid }
  const forGraph = await eventOf(trusting, makeToken({ aud: 'https://graph.example' }, {}, forger))
  expect(forGraph).toMatchObject({
    reason: 'token_signature_invalid',
    detail: expect.stringMatching(/another API.*graph.example/),
  })
  const forUs = await eventOf(trusting, makeToken({}, {}, forger))
  expect([forUs.detail, forUs.subject, forUs.clientId, forGraph.subject]).toEqual(Array(4).fill(undefined))
})

test.for([407, 403])("an outbound proxy's %i is quoted", async (status) => {
  const proxy = createServer().on('connect', (_req, socket) => socket.end(`HTTP/1.1 ${status} No\r\n\r\n`))
  const dispatcher = new ProxyAgent(await listen(proxy))
  onTestFinished(() => dispatcher.destroy())
  const issuer = `https://127.0.0.1:${await freePort()}`
  const options = { issuer, audience: API, fetch: (url, init) => undiciFetch(url, { ...init, dispatcher }) }
  expect((await eventOf(options, makeToken({ iss: issuer }))).detail).toMatch(new RegExp(`proxy.*${status}`))
  const { message } = await createVerifier(options)
    .ready()
    .catch((error) => error)
  expect(message).toMatch(new RegExp(`proxy.*${status}.*credentials`))
  expect(message).not.toContain('cannot be reached')
})

test.for([
  [{ exp: 1 }, 'token_expired'],
  [{ aud: 'other' }, 'token_audience_mismatch'],
  [{ typ: 'ID' }, 'token_wrong_kind'],
])('a genuine token with %j names its caller, whoever verified it', async ([claims, reason]) => {
  const issuer = await startIssuer()
  issuer.answers.set('opaque', tokenClaims({ ...claims, iss: issuer.url, active: true }))
  const key = await importJWK(issuerKey.jwk, 'RS256')
  const verifyToken = async (token) => (await jwtVerify(token, key, { audience: API })).payload
  const expected = { reason, subject: 'user-1', clientId: 'app' }
  expect(await eventOf(trusting, makeToken(claims))).toMatchObject(expected)
  expect(await eventOf({ ...issuer.options, introspection: client }, 'opaque')).toMatchObject(expected)
  expect(await eventOf({ verifyToken }, makeToken(claims))).toMatchObject(expected)
})
