// Rules that take several requests, or that depend on how a framework delivers an answer.
import { once } from 'node:events'
import { request } from 'node:http'
import { connect } from 'node:net'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { memoryReplayStore, memoryRevocationList } from '@dpop-guard/verifier'
import { describe, expect, test, vi } from 'vitest'
import { now, stopClock } from '../support/clock.ts'
import { FRAMEWORKS, modesOf, serve } from '../support/frameworks.ts'
import { FAULTS, startIssuer } from '../support/issuer.ts'
import { ALGS, API, bearer, clientKey, credentials, ISSUER, makeToken } from '../support/signing.ts'

const cnf = { jkt: clientKey.jkt }
const SHAPES = {
  Keycloak: ['JWT', { typ: 'DPoP', scope: 'a b', azp: 'c', cnf: { ...cnf, 'kc-jkt-type': 'DPoP' } }],
  Auth0: ['JWT', { scope: 'a b', permissions: ['x'], azp: 'c', jti: undefined }],
  Okta: [undefined, { scp: ['a', 'b'], cid: 'c' }],
  Duende: ['at+jwt', { scope: ['a', 'b'], client_id: 'c' }],
  'Entra ID': [
    'JWT',
    { scp: 'a b', appid: 'c', groups: Array(200).fill('00000000-0000-0000-0000-000000000000') },
  ],
  Spring: [undefined, { scope: ['a', 'b'], cnf: { ...cnf, 'x5t#S256': 'x' } }, { clientId: undefined }],
  Curity: ['JWT', { scope: 'a b', purpose: 'access_token' }, { clientId: undefined }],
  Authlete: ['at+jwt', { scope: 'a b', client_id: 'c', sub: null }, { subject: undefined }],
  Cognito: [
    undefined,
    { scope: 'a b', client_id: 'c', token_use: 'access', cnf: undefined },
    { scheme: 'Bearer' },
  ],
  'oidc-provider': ['at+jwt', { scope: 'a b', client_id: 'c' }],
}
const upload = () => Readable.from(Array(512).fill(Buffer.alloc(65_536)))

describe.each(FRAMEWORKS)('$name', (framework) => {
  test('a token that has passed is refused once its user is revoked', async () => {
    const revocations = memoryRevocationList()
    const app = await serve(framework, { revocations })
    const token = makeToken()
    expect((await app.send({ headers: credentials(token) })).status).toBe(200)
    await revocations.revoke({ issuer: ISSUER, subject: 'user-1' })
    expect((await app.send({ headers: credentials(token) })).status).toBe(401)
    expect(app.events.at(-1).reason).toBe('token_revoked')
  })

  test.for(Object.entries(SHAPES))(
    'a token in the shape of %s is read',
    async ([, [typ, claims, differs]]) => {
      const app = await serve(framework, { allowBearer: true })
      const token = makeToken({ scope: undefined, client_id: undefined, ...claims }, { typ })
      const expected = {
        scheme: 'DPoP',
        issuer: ISSUER,
        subject: 'user-1',
        clientId: 'c',
        scopes: ['a', 'b'],
        ...differs,
      }
      for (const _caches of ['cold', 'warm']) {
        const headers = expected.scheme === 'DPoP' ? credentials(token) : { authorization: `Bearer ${token}` }
        const { claims: _claims, proof, ...auth } = (await app.send({ headers })).body.auth
        expect(auth).toEqual(expected)
        expect(proof?.jkt).toBe(headers.dpop && clientKey.jkt)
      }
    },
  )

  test('of twenty copies of one proof, one passes', async () => {
    const app = await serve(framework)
    const headers = credentials()
    const answers = await Promise.all(Array.from({ length: 20 }, () => app.send({ headers })))
    expect(answers.map(({ status }) => status).sort()).toEqual([200, ...Array(19).fill(401)])
  })

  test('a proof dated ahead is still a replay just before it ages out', async () => {
    const clock = stopClock()
    const app = await serve(framework)
    const headers = credentials(makeToken(), { iat: now() + 60 })
    expect((await app.send({ headers })).status).toBe(200)
    clock.advance(360)
    expect((await app.send({ headers })).reason).toBe('proof_replayed')
  })

  test('a stale nonce gets the same answer as a missing one, and one retry is enough', async () => {
    const clock = stopClock()
    const app = await serve(framework, { nonce: true })
    const missing = await app.send({ headers: credentials() })
    clock.advance(300)
    const stale = await app.send({
      headers: credentials(makeToken(), { nonce: missing.headers['dpop-nonce'] }),
    })
    const shown = ({ status, text, headers }) => [status, text, headers['www-authenticate']]
    expect(shown(stale)).toEqual(shown(missing))
    expect(
      (await app.send({ headers: credentials(makeToken(), { nonce: stale.headers['dpop-nonce'] }) })).status,
    ).toBe(200)
  })

  test('with the issuer down, cached keys give 200 and none give 503', async () => {
    const issuer = await startIssuer()
    const [warm, cold] = [await serve(framework, issuer.options), await serve(framework, issuer.options)]
    await warm.send({ headers: credentials(issuer.token()) })
    issuer.fault = FAULTS['answers 500']
    expect((await warm.send({ headers: credentials(issuer.token()) })).status).toBe(200)
    expect(await cold.send({ headers: credentials(issuer.token()) })).toMatchObject({
      status: 503,
      reason: 'keys_unavailable',
    })
  })

  test('a percent-encoded spelling of a guarded route does not get round the guard', async () => {
    const app = await serve(framework, {}, { requires: { scopes: ['admin'] } })
    expect((await app.send({ raw: true, path: '/%6frders' })).status).toBe(401)
    // Express does not decode before routing, so there the request goes to another route.
    const { status } = await app.send({ raw: true, path: '/%6frders', headers: credentials() })
    expect(status).toBe(framework.name.includes('Express') ? 200 : 403)
  })

  test('challenges name the realm, the scopes and the step-up', async () => {
    const challenge = async (requires, headers) => {
      const app = await serve(framework, { allowBearer: true, realm: 'orders' }, { requires })
      return (await app.send({ headers })).headers['www-authenticate'].replace(
        /error_description="[^"]+", /,
        '',
      )
    }
    const dpop = `realm="orders", algs="${ALGS.join(' ')}"`
    expect(await challenge({}, {})).toBe(`Bearer realm="orders", DPoP ${dpop}`)
    expect(await challenge({ scopes: ['read', 'admin'] }, credentials())).toBe(
      `DPoP error="insufficient_scope", scope="read admin", ${dpop}, Bearer realm="orders"`,
    )
    expect(await challenge({ acr: ['a', 'b'], maxAge: 0 }, bearer())).toBe(
      `Bearer error="insufficient_user_authentication", acr_values="a b", max_age="0", realm="orders", DPoP ${dpop}`,
    )
  })

  test('a misspelt requirement throws at start', async () => {
    await expect(serve(framework, {}, { requires: { scope: ['admin'] } })).rejects.toThrow(
      /Did you mean "[\w.]+scopes"/,
    )
  })

  test('a preflight warns once to mount CORS first, and passes once it is', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const preflight = {
      method: 'OPTIONS',
      headers: { origin: 'https://app.example.com', 'access-control-request-method': 'GET' },
    }
    const app = await serve(framework)
    // No page is at this origin, which is the one that `dpop-guard check` names.
    await app.send({ ...preflight, headers: { ...preflight.headers, origin: 'https://web-page.invalid' } })
    expect(warn).not.toHaveBeenCalled()
    await app.send(preflight)
    await app.send(preflight)
    expect(warn.mock.calls).toEqual([[expect.stringContaining('Mount CORS before')]])
    expect((await (await serve(framework, {}, { cors: true })).send(preflight)).status).toBe(204)
  })

  describe('mounted twice', () => {
    const store = memoryReplayStore()
    const alias = () => ({ add: async (key, ttl) => store.add(key, ttl) })
    test.for([
      ['default stores', [{}, {}]],
      ['one store', [{ replay: store }, { replay: store }]],
      ['two clients of one database', [{ replay: alias() }, { replay: alias() }]],
    ])('with %s, one request is no replay but a second is', async ([, mounts]) => {
      const app = await serve(framework, mounts)
      const headers = credentials()
      expect((await app.send({ headers })).status).toBe(200)
      expect((await app.send({ headers })).reason).toBe('proof_replayed')
    })

    test('the second mount still makes its own checks, in its own store too', async () => {
      expect(
        (await (await serve(framework, [{}, { audience: 'other' }])).send({ headers: credentials() })).reason,
      ).toBe('token_audience_mismatch')
      const headers = credentials()
      await (await serve(framework, { replay: alias() })).send({ headers })
      expect((await (await serve(framework, [{}, { replay: alias() }])).send({ headers })).reason).toBe(
        'proof_replayed',
      )
    })

    test('one nonce retry is enough', async () => {
      const app = await serve(framework, [{ nonce: true }, { nonce: true, audience: [API, 'other'] }])
      const nonce = (await app.send({ headers: credentials() })).headers['dpop-nonce']
      expect((await app.send({ headers: credentials(makeToken(), { nonce }) })).status).toBe(200)
    })
  })

  describe.each(modesOf(framework))('$mode', (mode) => {
    const withNonces = () => serve(framework, { errors: mode.errors, nonce: true }, { ...mode, cors: true })
    const origin = 'https://app.example.com'
    const exposed = ({ headers }) => headers['access-control-expose-headers'].split(', ').sort()

    test("our headers are merged into the app's exposed ones", async () => {
      const response = await (await withNonces()).send({ headers: { origin, ...credentials() } })
      expect(exposed(response)).toEqual(['DPoP-Nonce', 'WWW-Authenticate', 'X-Total'])
      expect(response.headers['access-control-allow-origin']).toBe(origin)
    })

    test("the next nonce survives a later handler's throw", async () => {
      const clock = stopClock()
      const app = await withNonces()
      const nonce = (await app.send({ headers: credentials() })).headers['dpop-nonce']
      clock.advance(200)
      const response = await app.send({
        path: '/throw',
        headers: { origin, ...credentials(makeToken(), { nonce, htu: `${API}/throw` }) },
      })
      expect(response).toMatchObject({
        status: 500,
        headers: { 'cache-control': 'no-store', 'dpop-nonce': expect.not.stringContaining(nonce) },
      })
      expect(exposed(response)).toEqual(['DPoP-Nonce', 'X-Total'])
    })

    test('a client that streams a large upload can read the nonce challenge', async () => {
      const { url } = await withNonces()
      const headers = credentials(makeToken(), { htm: 'POST', nonce: 'stale' })
      const outgoing = request(`${url}/orders`, { method: 'POST', headers }).on('error', () => {})
      upload().pipe(outgoing)
      const [response] = await once(outgoing, 'response')
      outgoing.destroy()
      expect([response.statusCode, 'dpop-nonce' in response.headers]).toEqual([401, true])
    })

    test('so can one that asks to close, and reads only when it has sent everything', async () => {
      const socket = connect(new URL((await withNonces()).url).port, '127.0.0.1')
      const { authorization, dpop } = credentials(makeToken(), { htm: 'POST' })
      socket.write(
        `POST /orders HTTP/1.1\r\nHost: a\r\nConnection: close\r\nContent-Length: ${512 * 65_536}\r\n`,
      )
      socket.write(`Authorization: ${authorization}\r\nDPoP: ${dpop}\r\n\r\n`)
      await pipeline(upload(), socket, { end: false })
      expect(String(Buffer.concat(await socket.toArray()))).toMatch(/^HTTP\/1.1 401.*use_dpop_nonce/s)
    })
  })
})
