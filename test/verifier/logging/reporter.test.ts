import { inspect } from 'node:util'
import { createVerifier, DpopError } from '@dpop-guard/verifier'
import { describe, expect, test, vi } from 'vitest'
import { now, stopClock } from '../../support/clock.ts'
import {
  API,
  bearer,
  clientKey,
  credentials,
  ISSUER,
  makeToken,
  tokenClaims,
  trusting,
  verdict,
} from '../../support/signing.ts'

const own = { issuer: undefined, jwks: undefined }
const down = { add: () => Promise.reject(new Error('connection refused')) }
const everything = (value) => inspect(value, { depth: null, showHidden: true }) + JSON.stringify(value)

async function decide(headers, options) {
  const events = []
  const verifier = createVerifier({ ...trusting, onEvent: (event) => events.push(event), ...options })
  const result = await verifier.verify({ method: 'GET', url: '/orders?key=private', headers })
  expect(events).toHaveLength(1)
  return { ...result, event: events[0] }
}

test('an accepted request names its caller', async () => {
  expect((await decide(credentials())).event).toEqual({
    type: 'accepted',
    stage: 'authentication',
    method: 'GET',
    path: '/orders',
    scheme: 'DPoP',
    issuer: ISSUER,
    subject: 'user-1',
    clientId: 'app',
    jkt: clientKey.jkt,
    duration: expect.any(Number),
  })
})

test('events show who still uses Bearer, let in or not', async () => {
  expect((await decide(bearer(), { allowBearer: true })).event).toMatchObject({
    type: 'accepted',
    scheme: 'Bearer',
    clientId: 'app',
  })
  expect((await decide(bearer())).event).toMatchObject({
    type: 'refused',
    status: 401,
    scheme: 'Bearer',
    clientId: 'app',
  })
})

test('an htu mismatch gives both URLs, without query or userinfo', async () => {
  const mismatch = async (htu) => (await decide(credentials(makeToken(), { htu }))).event
  expect(await mismatch(`${API}/other?key=private`)).toMatchObject({
    expected: `${API}/orders`,
    received: `${API}/other`,
  })
  expect(everything(await mismatch('https://me:private@api.example.com/?private'))).not.toContain('private')
})

test('a clock fault gives the offset', async () => {
  stopClock()
  expect((await decide(credentials(makeToken(), { iat: now() - 900 }))).event.offset).toBe(-900)
  expect((await decide(credentials(makeToken(), { iat: now() + 900 }))).event.offset).toBe(900)
  expect((await decide(credentials(makeToken({ exp: now() - 30 })))).event.offset).toBe(-30)
})

test('a proof refused for its origin alone warns once, and offers no origin to paste', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const verifier = createVerifier(trusting)
  for (const htu of [
    'https://a.invalid/orders',
    'https://a.example/other',
    'https://b.example/orders',
    'https://c.example/orders',
  ]) {
    await verdict(verifier, credentials(makeToken(), { htu }))
  }
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/\(https:..b.example\).*do not copy[^:]*publicUrl[^:]*$/)],
  ])
})

test("a caller's text is one short printable line in an event, and is not in the error", async () => {
  const { event, error } = await decide(
    credentials(makeToken({ iss: `evil\r\n\x1b[2J\u2028${'x'.repeat(5000)}` })),
  )
  expect(event.received).toMatch(/^evil\\u000d[ -~]{1,500}$/)
  expect(everything(error)).not.toContain('evil')
})

test('a token or proof that a callback quotes is blanked', async () => {
  const headers = credentials('opaque-token-1')
  const verifyToken = (token) => Promise.reject(new Error(`bad ${token} with ${headers.dpop}`))
  const { event, error } = await decide(headers, { ...own, verifyToken })
  expect(event).toMatchObject({ type: 'outage', detail: 'verifyToken: bad [redacted] with [redacted]' })
  expect(error).toBeInstanceOf(DpopError)
  expect(error).toMatchObject({ status: 503, statusCode: 503, expose: true, code: 'temporarily_unavailable' })
  expect(everything(error)).not.toContain('opaque-token-1')
})

test('logging an Auth does not print the token, even where jti is the token', async () => {
  const token = makeToken()
  const { auth } = await decide(credentials(token))
  expect(auth.token).toBe(token)
  expect(everything([auth, { ...auth }])).not.toContain(token)
  const opaque = await decide(credentials('opaque-token-1'), {
    ...own,
    verifyToken: (jti) => tokenClaims({ jti }),
  })
  expect(inspect(opaque, { depth: null }) + JSON.stringify(opaque)).not.toContain('opaque-token-1')
})

test.for([() => undefined.member, () => Promise.reject(new Error('down'))])(
  'a failing onEvent changes nothing and hides no outage',
  async (onEvent) => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    expect(await verdict(createVerifier({ ...trusting, onEvent }), credentials())).toBe('ok')
    await verdict(createVerifier({ ...trusting, onEvent, replay: down }), credentials())
    await vi.waitFor(() =>
      expect(String(logged.mock.calls)).toMatch(/onEvent failed.*replay_store_unavailable/s),
    )
  },
)

test('with no onEvent an outage is logged, at a bounded rate, and a refusal is not', async () => {
  const clock = stopClock()
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const verifier = createVerifier({ ...trusting, replay: down })
  await verdict(verifier, {})
  for (let second = 0; second < 45; second++, clock.advance(1)) await verdict(verifier, credentials())
  expect(logged.mock.calls).toEqual(Array(2).fill([expect.stringContaining('connection refused')]))
})

test.for([
  [{ kty: 'OKP' }, 'does not fit alg'],
  [{ crv: 'P-384' }, 'does not fit alg'],
  [{ x: 1 }, 'x is not a string'],
])('a jwk with %j is explained', async ([change, detail]) => {
  const { event } = await decide(credentials(makeToken(), {}, { jwk: { ...clientKey.jwk, ...change } }))
  expect(event.detail).toContain(detail)
})

describe('a near miss in the Authorization header', () => {
  const token = makeToken()
  test.for([
    [`DPoP${token}`, 'no space follows'],
    [token, 'no scheme'],
    ['opaque-secret-1234', 'no scheme'],
    [`Token ${token}`, 'the scheme "Token"'],
    ['DPoP a$b', 'the character "$"'],
  ])('%# is explained, also under optional, and not repeated', async ([authorization, detail]) => {
    for (const optional of [false, true]) {
      const onEvent = vi.fn()
      await verdict(createVerifier({ ...trusting, optional, onEvent }), { authorization })
      expect(onEvent.mock.calls).toEqual([
        [expect.objectContaining({ detail: expect.stringContaining(detail) })],
      ])
      expect(JSON.stringify(onEvent.mock.calls)).not.toContain(authorization.slice(-8))
    }
  })
})

test('counting the events of the authentication stage counts requests', async () => {
  const events = []
  const verifier = createVerifier({
    ...trusting,
    onEvent: ({ stage, type }) => events.push(`${stage} ${type}`),
  })
  for (const headers of [credentials(), {}])
    await verifier.verify({ method: 'GET', url: '/orders', headers }, { scopes: ['admin'] })
  expect(events).toEqual(['authentication accepted', 'authorization refused', 'authentication refused'])
})

test('a claim that is not JSON changes no decision', async () => {
  const onEvent = vi.fn()
  const check = (token) => {
    Object.assign(token, { subject: 1n }).claims.tenant = 1n
    return true
  }
  const verifier = createVerifier({ ...trusting, token: { check }, onEvent })
  const verify = (requirements) =>
    verifier.verify({ method: 'GET', url: '/orders', headers: credentials() }, requirements)
  expect((await verify()).ok).toBe(true)
  expect((await verify({ claims: { tenant: 'a' } })).error.status).toBe(403)
  expect(onEvent).toHaveBeenCalledTimes(3)
})
