import { createVerifier } from '@dpop-guard/verifier'
import { describe, expect, test, vi } from 'vitest'
import { now, stopClock } from '../../support/clock.ts'
import { FAULTS, startIssuer, withoutWaiting } from '../../support/issuer.ts'
import {
  ALGS,
  credentials,
  issuerKey,
  jwksOf,
  makeKey,
  makeToken,
  trusting,
  verdict,
} from '../../support/signing.ts'

const nextKey = makeKey()

async function setUp(settings, options) {
  const clock = stopClock()
  const issuer = await startIssuer(settings)
  const events = []
  const verifier = createVerifier({
    ...issuer.options,
    onEvent: (event) => events.push(event),
    ...options?.(issuer),
  })
  return { clock, issuer, events, call: (token = issuer.token()) => verdict(verifier, credentials(token)) }
}

describe('discovery', () => {
  test.for([
    ['/', '/.well-known/openid-configuration'],
    ['/realms/a', '/realms/a/.well-known/openid-configuration'],
    ['/tenant', '/.well-known/oauth-authorization-server/tenant'],
    ['/oauth2/a', '/oauth2/a/.well-known/oauth-authorization-server'],
  ])('finds the issuer %s at %s, once for a burst', async ([path, metadataAt]) => {
    const { issuer, call } = await setUp({ path, metadataAt })
    expect(await Promise.all(Array.from({ length: 20 }, () => call()))).toEqual(Array(20).fill('ok'))
    expect([issuer.count(metadataAt), issuer.count('/jwks')]).toEqual([1, 1])
  })

  test("refuses another issuer's metadata, and says whose it is", async () => {
    const { issuer, events, call } = await setUp()
    issuer.metadata.issuer = `${issuer.url}/`
    expect(await call()).toBe('keys_unavailable')
    expect(events[0].detail).toContain(`is for the issuer ${issuer.url}/`)
  })

  test.for(['http://keys.example/jwks', 'http://127.0.0.1/jwks', 'file:///jwks'])(
    'a remote issuer cannot send us to %s',
    async (jwks_uri) => {
      const onEvent = vi.fn()
      const fetch = vi.fn(async () => Response.json({ issuer: trusting.issuer, jwks_uri, ...trusting.jwks }))
      expect(
        await verdict(createVerifier({ ...trusting, jwks: undefined, fetch, onEvent }), credentials()),
      ).toBe('keys_unavailable')
      expect(fetch.mock.calls.map(([url]) => url)).not.toContain(jwks_uri)
      expect(onEvent.mock.calls[0][0].detail).toMatch(/plain http|at this machine|must be an http/)
    },
  )

  test('is skipped with jwksUri', async () => {
    const { issuer, call } = await setUp({}, ({ url }) => ({ jwksUri: `${url}/jwks` }))
    expect([await call(), issuer.requests.length]).toEqual(['ok', 1])
  })

  test("an unknown iss, and a token's jku or x5u, cause no call", async () => {
    const { issuer, call } = await setUp()
    const other = await startIssuer({ key: nextKey })
    expect([await call(other.token()), issuer.requests.length]).toEqual(['token_issuer_unknown', 0])
    expect(await call(issuer.token({}, nextKey, { jku: `${other.url}/jwks`, x5u: other.url }))).toBe(
      'token_key_unknown',
    )
    expect(other.requests).toEqual([])
  })
})

describe('rotation', () => {
  test.for([{}, { kid: undefined }])('a new key is found at once, with the header %j', async (header) => {
    const { issuer, call } = await setUp({ key: makeKey() })
    await call()
    issuer.jwks.keys.push(...jwksOf(nextKey).keys)
    expect(await call(issuer.token({}, nextKey, header))).toBe('ok')
  })

  test('a token that the new keys did not sign either is refused', async () => {
    const { issuer, call } = await setUp()
    await call()
    issuer.jwks.keys.push(...jwksOf(nextKey).keys)
    const forged = issuer.token({}, { ...makeKey(), kid: nextKey.kid })
    expect([await call(forged), issuer.count('/jwks')]).toEqual(['token_signature_invalid', 2])
  })

  test('unknown kids cause one fetch in ten seconds', async () => {
    const { issuer, clock, call } = await setUp()
    await call()
    for (let second = 0; second < 20; second++, clock.advance(1)) {
      expect(await call(issuer.token({}, nextKey))).toBe('token_key_unknown')
    }
    expect(issuer.count('/jwks')).toBe(3)
  })

  test('a removed key takes its cached tokens with it, at the refresh after ten minutes', async () => {
    const { issuer, clock, call } = await setUp()
    const token = issuer.token()
    await call(token)
    issuer.jwks = jwksOf({ ...nextKey, kid: issuerKey.kid })
    clock.advance(599)
    expect([await call(token), issuer.count('/jwks')]).toEqual(['ok', 1])
    clock.advance(1)
    expect(await call(token)).toBe('ok')
    await vi.waitFor(async () => expect(await call(token)).toBe('token_key_unknown'), 10_000)
  })

  test('unusable keys do not spoil the others', async () => {
    const { issuer, call } = await setUp()
    const { kid, jwk } = issuerKey
    const weak = makeKey('RS256', { modulusLength: 1024 })
    const forEncryption = { ...nextKey.jwk, kid: nextKey.kid, use: 'enc' }
    issuer.jwks.keys.unshift(
      null,
      'a',
      { kty: 'oct', k: 'a', kid },
      { kty: 'RSA', kid },
      { ...jwk, n: '!', kid },
      forEncryption,
      ...jwksOf(weak).keys,
    )
    expect([await call(), await call(issuer.token({}, issuerKey, { kid: undefined }))]).toEqual(['ok', 'ok'])
    expect([await call(issuer.token({}, weak)), await call(issuer.token({}, nextKey))]).toEqual([
      'token_signature_invalid',
      'token_key_unknown',
    ])
  })
})

describe('outages', () => {
  test.for(Object.keys(FAULTS))('an issuer that %s is an outage, which ends by itself', async (fault) => {
    const { issuer, clock, call } = await setUp()
    issuer.fault = withoutWaiting(FAULTS[fault])
    expect(await call()).toBe('keys_unavailable')
    issuer.fault = undefined
    await vi.waitFor(async () => {
      clock.advance(1)
      expect(await call()).toBe('ok')
    }, 10_000)
  })

  test('a JWKS over the size cap is an outage', async () => {
    const { issuer, call } = await setUp()
    issuer.jwks.padding = 'x'.repeat(512 * 1024)
    expect(await call()).toBe('keys_unavailable')
  })

  test('retries back off to one in ten seconds', async () => {
    const { issuer, clock, call } = await setUp({}, ({ url }) => ({ jwksUri: `${url}/jwks` }))
    issuer.fault = FAULTS['answers 500']
    for (let tick = 0; tick < 120; tick++, clock.advance(0.25)) await call()
    expect(issuer.requests).toHaveLength([0, 1, 3, 7, 15, 25].length)
  })

  test('the last good keys serve for six hours, and the failed refresh is reported', async () => {
    const { issuer, clock, events, call } = await setUp()
    const token = issuer.token({ exp: now() + 86_400 })
    await call(token)
    issuer.fault = FAULTS['answers with other JSON']
    clock.advance(6 * 3600 - 1)
    expect(await call(token)).toBe('ok')
    expect(events.filter(({ type }) => type === 'outage')).toMatchObject([{ reason: 'keys_unavailable' }])
    expect(await call(issuer.token({}, nextKey))).toBe('keys_unavailable')
    clock.advance(1)
    expect(await call(token)).toBe('keys_unavailable')
  })
})

test.for(ALGS)('a token may use %s', async (alg) => {
  const key = /^[RP]S/.test(alg) ? { ...issuerKey, alg } : makeKey(alg)
  expect(
    await verdict(createVerifier({ ...trusting, jwks: jwksOf(key) }), credentials(makeToken({}, {}, key))),
  ).toBe('ok')
})

test('a custom fetch that follows a redirect anyway is not believed', async () => {
  const { issuer, call } = await setUp({}, () => ({ fetch: (url) => fetch(url) }))
  issuer.fault = FAULTS.redirects
  expect(await call()).toBe('keys_unavailable')
})

test.for([
  ['answered 500', (issuer) => Object.assign(issuer, { fault: FAULTS['answers 500'] })],
  ['answered 400 invalid_client', (issuer) => Object.assign(issuer, { fault: FAULTS['answers 400'] })],
  [
    'did not answer with a JSON object',
    (issuer) => Object.assign(issuer, { fault: FAULTS['answers with HTML'] }),
  ],
  ['more than 524288 bytes', (issuer) => Object.assign(issuer, { fault: FAULTS['sends an endless body'] })],
  ['has no jwks_uri', (issuer) => Object.assign(issuer.metadata, { jwks_uri: undefined })],
  ['no "keys" list', (issuer) => Object.assign(issuer, { jwks: {} })],
])('the operator is told: %s', async ([detail, spoil]) => {
  const { issuer, events, call } = await setUp()
  spoil(issuer)
  await call()
  expect(events).toMatchObject([{ reason: 'keys_unavailable', detail: expect.stringContaining(detail) }])
})
