import { authorize, createVerifier, memoryReplayStore, memoryRevocationList } from '@dpop-guard/verifier'
import { describe, expect, test, vi } from 'vitest'
import { now, stopClock } from '../../support/clock.ts'
import { startIssuer } from '../../support/issuer.ts'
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
import { watchWarnings } from '../../support/warnings.ts'

const user = { issuer: ISSUER, subject: 'user-1' }

function setUp(options = trusting, revocations = memoryRevocationList()) {
  const events = []
  const verifier = createVerifier({ ...options, revocations, onEvent: (event) => events.push(event) })
  const call = (claims) => verdict(verifier, credentials(makeToken(claims)))
  return { revocations, verifier, call, events }
}

describe.each([
  ['subject', { sub: 'x' }],
  ['clientId', { client_id: undefined, azp: 'x' }],
])('a revoked %s', (name, claims) => {
  test('refuses tokens up to the second of the call, and those that give no time', async () => {
    const clock = stopClock()
    const { revocations, call } = setUp()
    await revocations.revoke({ issuer: ISSUER, [name]: 'x' })
    const revokedAt = now()
    clock.advance(10)
    for (const iat of [revokedAt - 1, revokedAt, revokedAt + 0.9, undefined])
      expect(await call({ ...claims, iat })).toBe('token_revoked')
    expect(await call({ ...claims, iat: revokedAt + 1 })).toBe('ok')
    expect(await call({ iat: revokedAt })).toBe('ok')
  })

  test('moves forward with a second call, and never back', async () => {
    const clock = stopClock()
    const { revocations, call } = setUp()
    await revocations.revoke({ issuer: ISSUER, [name]: 'x' })
    clock.advance(10)
    const iat = now()
    await revocations.revoke({ issuer: ISSUER, [name]: 'x' })
    clock.advance(-5)
    await revocations.revoke({ issuer: ISSUER, [name]: 'x' })
    expect(await call({ ...claims, iat })).toBe('token_revoked')
  })
})

test.for([
  [{ sessionId: 's' }, { sid: 's' }],
  [{ sessionId: '7' }, { sid: 7 }],
  [{ tokenId: 't' }, { jti: 't' }],
  [{ jkt: clientKey.jkt }, {}],
])('%j refuses later tokens too', async ([target, claims]) => {
  const clock = stopClock()
  const { revocations, call } = setUp()
  expect(await call(claims)).toBe('ok')
  await revocations.revoke({ issuer: ISSUER, ...target })
  clock.advance(60)
  expect(await call(claims)).toBe('token_revoked')
})

describe('issuedBefore', () => {
  test.for([
    { subject: 'user-1' },
    { clientId: 'app' },
    { sessionId: 's' },
    { tokenId: 't' },
    { jkt: clientKey.jkt },
  ])('with %j refuses only earlier tokens, and those that give no time', async (name) => {
    stopClock()
    const { revocations, call } = setUp()
    const issuedAt = (iat) => call({ sid: 's', jti: 't', iat })
    await revocations.revoke({ issuer: ISSUER, ...name, issuedBefore: now() })
    for (const iat of [now() - 1, now() - 0.1, undefined]) expect(await issuedAt(iat)).toBe('token_revoked')
    for (const iat of [now(), now() + 1]) expect(await issuedAt(iat)).toBe('ok')
  })

  test('is rounded up, and never lowers a cutoff', async () => {
    stopClock()
    const { revocations, call } = setUp()
    await revocations.revoke({ ...user, issuedBefore: now() + 0.5 })
    await revocations.revoke({ ...user, issuedBefore: now() - 60 })
    expect([await call({ iat: now() }), await call({ iat: now() + 1 })]).toEqual(['token_revoked', 'ok'])

    await revocations.revoke({ issuer: ISSUER, sessionId: 's' })
    await revocations.revoke({ issuer: ISSUER, sessionId: 's', issuedBefore: now() })
    expect(await call({ sid: 's', iat: now() + 1 })).toBe('token_revoked')
  })

  test('must be a time in seconds, at most a day ahead', async () => {
    stopClock()
    const list = memoryRevocationList()
    for (const issuedBefore of [Date.now(), now() + 86_401, -1, Number.NaN, null, `${now()}`, new Date()])
      await expect(list.revoke({ ...user, issuedBefore })).rejects.toThrow(TypeError)
    await expect(list.revoke({ issuer: ISSUER, issuedBefore: now() })).rejects.toThrow('exactly one of')
    await list.revoke({ ...user, issuedBefore: now() + 86_400 })
  })
})

test('a name holds for its own kind and issuer only, with or without a trailing slash', async () => {
  const { revocations, call } = setUp()
  await revocations.revoke({ issuer: ISSUER, clientId: 'user-1' })
  await revocations.revoke({ ...user, issuer: 'https://other.example.com' })
  expect(await call()).toBe('ok')
  await revocations.revoke({ ...user, issuer: `${ISSUER}/` })
  expect(await call()).toBe('token_revoked')

  const slashed = setUp({ ...trusting, issuer: `${ISSUER}/` })
  await slashed.revocations.revoke(user)
  expect(await slashed.call({ iss: `${ISSUER}/` })).toBe('token_revoked')
})

test.for([
  undefined,
  'user-1',
  { subject: 'a' },
  { issuer: '', subject: 'a' },
  { issuer: ISSUER },
  { issuer: ISSUER, sub: 'a' },
  { issuer: ISSUER, subject: '' },
  { issuer: ISSUER, subject: undefined },
  { issuer: ISSUER, subject: null },
  { issuer: ISSUER, subject: ['a'] },
  { issuer: ISSUER, subject: 'a', sessionId: 'b' },
  { issuer: ISSUER, subject: 'a', sessionId: undefined },
])('revoke(%j) rejects', async (target) => {
  await expect(memoryRevocationList().revoke(target)).rejects.toThrow(TypeError)
})

test('it holds for a cached token and a Bearer token, and the event names the caller', async () => {
  const { revocations, verifier, events } = setUp({ ...trusting, allowBearer: true })
  const [token, unbound] = [makeToken(), bearer()]
  const both = () => Promise.all([verdict(verifier, credentials(token)), verdict(verifier, unbound)])
  expect(await both()).toEqual(['ok', 'ok'])
  await revocations.revoke(user)
  expect(await both()).toEqual(['token_revoked', 'token_revoked'])
  expect(events.at(-1)).toMatchObject({
    reason: 'token_revoked',
    status: 401,
    subject: 'user-1',
    clientId: 'app',
  })
})

test('it holds for a cached introspection response, even where jti is the token itself', async () => {
  const issuer = await startIssuer()
  issuer.answers.set('opaque-token', {
    ...tokenClaims({ iss: undefined, jti: 'opaque-token' }),
    active: true,
  })
  const introspection = { clientId: 'api', clientSecret: 's' }
  const { revocations, verifier, events } = setUp({ ...issuer.options, introspection })
  expect(await verdict(verifier, credentials('opaque-token'))).toBe('ok')
  await revocations.revoke({ issuer: issuer.url, tokenId: 'opaque-token' })
  expect(await verdict(verifier, credentials('opaque-token'))).toBe('token_revoked')
  expect(issuer.count('/introspect')).toBe(1)
  expect(JSON.stringify(events)).not.toContain('opaque-token')
})

test('it holds for verifyToken, which must then return iss', async () => {
  const warn = watchWarnings()
  const verifyToken = vi.fn(() => tokenClaims())
  const { revocations, verifier } = setUp({ audience: API, verifyToken })
  expect(await verdict(verifier, credentials('t'))).toBe('ok')
  await revocations.revoke(user)
  expect(await verdict(verifier, credentials('t'))).toBe('token_revoked')
  verifyToken.mockReturnValue(tokenClaims({ iss: undefined }))
  expect(await verdict(verifier, credentials('t'))).toBe('token_claim_invalid')
  expect(warn.mock.calls).toEqual([[expect.stringContaining('verifyToken must return iss')]])
})

test.for([
  { sessionId: 's' },
  { tokenId: 't' },
  { subject: 'user-1' },
  { subject: 'local-7' },
  { clientId: 'app' },
])('%j holds where verifyToken or introspection leaves out or changes claims of the JWT', async (target) => {
  const issuer = await startIssuer()
  const token = issuer.token({ sid: 's', jti: 't' })
  const changed = { sub: 'local-7', iat: now() + 60, exp: now() + 60, cnf: { jkt: clientKey.jkt } }
  issuer.answers.set(token, { ...changed, active: true, sid: '', jti: 'other' })
  const introspection = { clientId: 'api', clientSecret: 's', always: true }
  for (const options of [
    { ...issuer.options, introspection },
    { publicUrl: API, verifyToken: () => changed },
  ]) {
    const { revocations, verifier } = setUp(options)
    expect(await verdict(verifier, credentials(token))).toBe('ok')
    await revocations.revoke({ issuer: issuer.url, ...target })
    expect(await verdict(verifier, credentials(token))).toBe('token_revoked')
  }
})

test('a token with no exp could outlive any entry', async () => {
  const warn = watchWarnings()
  const { verifier } = setUp({ audience: API, verifyToken: () => tokenClaims({ exp: undefined }) })
  expect(await verdict(verifier, credentials('t'))).toBe('ok')
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('has no exp, but the revocation list'))
})

test('authorize and protect refuse a token that was revoked after it was verified', async () => {
  const { revocations, verifier } = setUp()
  const { auth } = await verifier.verify({ method: 'GET', url: '/orders', headers: credentials() })
  await authorize(auth, {})
  auth.subject = auth.claims.sub = 'someone-else'
  await revocations.revoke(user)
  await expect(authorize(auth, {})).rejects.toMatchObject({ status: 401, reason: 'token_revoked' })
  const response = await verifier.protect(() => new Response())(
    new Request(`${API}/orders`, { headers: credentials() }),
  )
  expect(response.status).toBe(401)
  expect(response.headers.get('www-authenticate')).toMatch(/^DPoP error="invalid_token"/)
})

test('the list is read once for a verified token, never for junk, and a refusal uses up no proof', async () => {
  const isRevoked = vi.fn(() => true)
  const { verifier, call } = setUp(trusting, { isRevoked })
  expect(await verdict(verifier, credentials('junk'))).toBe('token_malformed')
  expect(await call({ aud: 'other' })).toBe('token_audience_mismatch')
  expect(await call({ exp: 1 })).toBe('token_expired')
  expect(isRevoked).not.toHaveBeenCalled()

  const headers = credentials()
  expect(await verdict(verifier, headers)).toBe('token_revoked')
  isRevoked.mockClear().mockReturnValue(false)
  expect((await verifier.verify({ method: 'GET', url: '/orders', headers }, { scopes: ['read'] })).ok).toBe(
    true,
  )
  expect(isRevoked).toHaveBeenCalledOnce()
})

test.for([
  ['throws', () => Promise.reject(new Error('down'))],
  ['returns nothing', () => {}],
  ['returns 0', () => 0],
])('a list that %s gives 503, and ready() says so', async ([, isRevoked]) => {
  const { verifier, call, events } = setUp(trusting, { isRevoked })
  expect(await call()).toBe('revocation_list_unavailable')
  expect(events).toMatchObject([{ type: 'outage', status: 503 }])
  await expect(verifier.ready()).rejects.toThrow('The revocation list cannot be read')
})

test('ready() passes a working list, and not one that revokes everything', async () => {
  await setUp().verifier.ready()
  await expect(setUp(trusting, { isRevoked: () => true }).verifier.ready()).rejects.toThrow('made-up token')
})

test('an entry is kept for its retention, and a token that could outlive it warns once', async () => {
  const clock = stopClock()
  const warn = watchWarnings()
  const { revocations, call } = setUp(trusting, memoryRevocationList({ retention: 600 }))
  expect(await call({ exp: now() + 300 })).toBe('ok')
  expect(warn).not.toHaveBeenCalled()

  await revocations.revoke({ issuer: ISSUER, sessionId: 's' })
  clock.advance(599)
  await revocations.revoke({ issuer: ISSUER, sessionId: 'other' })
  expect(await call({ sid: 's' })).toBe('token_revoked')
  clock.advance(1)
  await revocations.revoke({ issuer: ISSUER, sessionId: 'third' })
  expect([await call({ sid: 's' }), await call({ sid: 'other' })]).toEqual(['ok', 'token_revoked'])
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/only 600 seconds.*retention/)]])
})

test('a memory list beside a shared replay store warns at start', () => {
  const warn = watchWarnings()
  setUp({ ...trusting, replay: memoryReplayStore() })
  expect(warn).not.toHaveBeenCalled()
  setUp({ ...trusting, replay: { add: () => true } })
  expect(warn.mock.calls).toEqual([[expect.stringContaining('redisRevocationList')]])
})

test('a wrong list or option throws at start', () => {
  for (const revocations of [
    null,
    true,
    new Set(),
    memoryRevocationList,
    Promise.resolve(memoryRevocationList()),
  ])
    expect(() => createVerifier({ ...trusting, revocations })).toThrow('"revocations" must be a list')
  for (const options of [{ retention: 0 }, { retention: '60' }, { ttl: 60 }])
    expect(() => memoryRevocationList(options)).toThrow(TypeError)
})

test('revoke warns once of an issuer that none of its verifiers has', async () => {
  const warn = watchWarnings()
  const { revocations } = setUp()
  setUp({ ...trusting, issuer: 'https://second.example.com/' }, { ...revocations })
  for (const issuer of [ISSUER, `${ISSUER}/`, 'https://second.example.com'])
    await revocations.revoke({ ...user, issuer })
  expect(warn).not.toHaveBeenCalled()
  for (const issuer of ['https://typo.example.com\n', 'other']) await revocations.revoke({ ...user, issuer })
  expect(warn.mock.calls).toEqual([[expect.stringContaining('https://typo.example.com\\u000a, but')]])
})

test('revoke takes any issuer in silence if the list has no verifier, or one with no fixed issuers', async () => {
  const warn = watchWarnings()
  const open = [{ verifyToken: () => tokenClaims() }, { issuer: () => undefined }]
  const lists = open.map((options) => setUp({ audience: API, ...options }, setUp().revocations).revocations)
  for (const list of [...lists, memoryRevocationList()]) await list.revoke({ ...user, issuer: 'other' })
  expect(warn).not.toHaveBeenCalled()
})

test('a token whose iat is far ahead warns once, and passes', async () => {
  stopClock()
  const warn = watchWarnings()
  const { call } = setUp()
  expect(await call({ iat: now() + 2 })).toBe('ok')
  expect(warn).not.toHaveBeenCalled()
  for (const lead of [60, 120]) expect(await call({ iat: now() + lead })).toBe('ok')
  expect(warn.mock.calls).toEqual([[expect.stringContaining('iat is 60 seconds ahead')]])
})

test.for(['allowMissingAudience', 'check'])('token.%s cannot change what is looked up', async (name) => {
  function tidy({ claims }) {
    Object.assign(claims, { sub: 'someone-else', aud: API })
    return true
  }
  const { revocations, verifier } = setUp({ ...trusting, token: { [name]: tidy } })
  const token = makeToken(name === 'check' ? {} : { aud: undefined })
  const { auth } = await verifier.verify({ method: 'GET', url: '/orders', headers: credentials(token) })
  await revocations.revoke(user)
  await expect(authorize(auth, {})).rejects.toMatchObject({ reason: 'token_revoked' })
  expect(await verdict(verifier, credentials(token))).toBe('token_revoked')
})

test('the memory list frees expired entries by itself, a part at a time', async () => {
  const clock = stopClock()
  const list = memoryRevocationList({ retention: 60 })
  for (let index = 0; index < 25_000; index++) await list.revoke({ issuer: ISSUER, tokenId: `${index}` })
  /** An expired entry that has not been freed comes back to life when the clock is set back. */
  function isKept(index) {
    clock.advance(-60)
    const isRevoked = list.isRevoked({ issuer: ISSUER, tokenId: `${index}` })
    clock.advance(60)
    return isRevoked
  }
  clock.advance(60)
  await vi.waitFor(() => expect(isKept(0)).toBe(false), { timeout: 30_000, interval: 10 })
  expect(isKept(24_999)).toBe(true)
  await vi.waitFor(() => expect(isKept(24_999)).toBe(false), 30_000)
})
