import { randomUUID } from 'node:crypto'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { dpop } from '@dpop-guard/express'
import { memoryRevocationList } from '@dpop-guard/verifier'
import express from 'express'
import { decodeJwt } from 'jose'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { startProvider } from '../../../demo/local/provider.ts'
import { REDIRECT_URI, signUserIn } from '../../../demo/local/user.ts'
import { backchannelLogout } from '../../../examples/issuers/backchannel-logout.ts'
import { now } from '../../support/clock.ts'
import { listen } from '../../support/http.ts'
import { FAULTS, startIssuer } from '../../support/issuer.ts'
import { API, credentials, encode, issuerKey, jwksOf, makeKey, signJws } from '../../support/signing.ts'

const LOGOUT_EVENT = 'http://schemas.openid.net/event/backchannel-logout'

/** An API with the example. It listens at once, because an issuer must know its URL, and `trust` adds the routes. */
async function startApi() {
  const app = express()
  const url = await listen(createServer(app))
  const logoutUri = `${url}/backchannel-logout`
  const revocations = memoryRevocationList()
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const events = []

  return {
    orders: `${url}/orders`,
    logoutUri,
    warn,
    revoke: vi.spyOn(revocations, 'revoke'),
    trust(issuer) {
      const settings = { issuer, jwksUri: `${issuer}/jwks`, clientIds: ['web', 'mobile'], revocations }
      app.use('/backchannel-logout', backchannelLogout(settings))
      app.use(
        dpop({ issuer, audience: API, publicUrl: url, revocations, onEvent: (event) => events.push(event) }),
      )
      app.get('/orders', (_req, res) => res.end())
    },
    post: (token) => fetch(logoutUri, { method: 'POST', body: new URLSearchParams({ logout_token: token }) }),
    describe: ({ status }) => (status === 200 ? '200' : `${status} ${events.at(-1).reason}`),
  }
}

describe('with oidc-provider', () => {
  async function setUp() {
    const api = await startApi()
    const blogLogoutTokens = []
    const blog = await listen(
      createServer(async (req, res) => {
        blogLogoutTokens.push(new URLSearchParams(await text(req)).get('logout_token'))
        res.end()
      }),
    )
    // These two clients ask for no sid, so their logout tokens name only the user.
    const clients = Object.entries({ mobile: api.logoutUri, blog: `${blog}/` }).map(([id, uri]) => ({
      client_id: id,
      token_endpoint_auth_method: 'none',
      redirect_uris: [REDIRECT_URI],
      backchannel_logout_uri: uri,
    }))
    const provider = await startProvider({ redirectUri: REDIRECT_URI, logoutUri: api.logoutUri, clients })
    onTestFinished(provider.close)
    api.trust(provider.url)
    return {
      api,
      blogLogoutTokens,
      signIn: (clientId) => signUserIn(provider.url, clientId),
      call: async (session) => api.describe(await session.call(api.orders)),
    }
  }

  test("signing out ends that session's token, and no other session's", async () => {
    const { signIn, call } = await setUp()
    const [laptop, phone] = [await signIn('web'), await signIn('web')]
    expect([await call(laptop), await call(phone)]).toEqual(['200', '200'])
    await laptop.signOut()
    expect([await call(laptop), await call(phone)]).toEqual(['401 token_revoked', '200'])
    expect(await call(await signIn('web'))).toBe('200')
  })

  test("a logout token with no sid ends all the user's tokens", async () => {
    const { api, signIn, call } = await setUp()
    const [laptop, phone] = [await signIn('web'), await signIn('mobile')]
    expect([await call(laptop), await call(phone)]).toEqual(['200', '200'])
    await phone.signOut()
    expect(api.revoke.mock.calls).toEqual([
      [{ issuer: expect.any(String), subject: 'demo-user', issuedBefore: expect.any(Number) }],
    ])
    expect([await call(laptop), await call(phone)]).toEqual(['401 token_revoked', '401 token_revoked'])
  })

  test("an ID token, an access token and another client's logout token revoke nothing", async () => {
    const { api, blogLogoutTokens, signIn, call } = await setUp()
    const session = await signIn('web')
    await (await signIn('blog')).signOut()
    expect(blogLogoutTokens.map(decodeJwt)).toMatchObject([{ aud: 'blog', sub: 'demo-user' }])

    for (const token of [session.tokens.id_token, session.tokens.access_token, ...blogLogoutTokens]) {
      expect((await api.post(token)).status).toBe(400)
    }
    expect(api.revoke).not.toHaveBeenCalled()
    expect(await call(session)).toBe('200')
  })
})

describe('the rules for a logout token', () => {
  const newKey = makeKey('RS256')

  async function setUp(fault) {
    const [api, issuer] = [await startApi(), await startIssuer()]
    const startedAt = now()
    issuer.fault = fault
    api.trust(issuer.url)
    const usual = {
      iss: issuer.url,
      aud: 'web',
      sub: 'user-1',
      sid: 'session-1',
      events: { [LOGOUT_EVENT]: {} },
    }
    const claimsWith = (claims) => ({ ...usual, iat: now(), exp: now() + 120, jti: randomUUID(), ...claims })
    return {
      api,
      issuer,
      claimsWith,
      logoutToken: (claims = {}, header = {}, key = issuerKey) =>
        signJws(key, { alg: key.alg, typ: 'logout+jwt', kid: key.kid, ...header }, claimsWith(claims)),
      async call(iat = startedAt) {
        const headers = credentials(issuer.token({ sid: 'session-1', iat }), { htu: api.orders })
        return api.describe(await fetch(api.orders, { headers }))
      },
    }
  }

  async function expectRefusal(api, response) {
    expect([response.status, await response.json()]).toEqual([400, { error: 'invalid_request' }])
    expect(api.revoke).not.toHaveBeenCalled()
  }

  test.for([
    ['a session and a user', {}, {}],
    ['only a session', { sub: undefined }, {}],
    ['two known audiences', { aud: ['web', 'mobile'] }, {}],
    ['no typ, which the specification only recommends', {}, { typ: undefined }],
  ])('one with %s is taken, and may be sent again', async ([, claims, header]) => {
    const { api, logoutToken, call } = await setUp()
    expect(await call()).toBe('200')
    const token = logoutToken(claims, header)
    for (const response of [await api.post(token), await api.post(token)]) {
      expect([response.status, response.headers.get('cache-control')]).toEqual([200, 'no-store'])
    }
    expect(await call()).toBe('401 token_revoked')
  })

  test.for(
    Object.entries({
      'another issuer': () => ({ iss: 'https://other.example.com' }),
      'no audience': () => ({ aud: undefined }),
      'an empty list of audiences': () => ({ aud: [] }),
      "the API's audience": () => ({ aud: API }),
      'an unknown audience beside a known one': () => ({ aud: ['web', 'blog'] }),
      'no exp': () => ({ exp: undefined }),
      'an exp in the past': () => ({ iat: now() - 100, exp: now() - 90 }),
      'no iat': () => ({ iat: undefined }),
      'an old iat': () => ({ iat: now() - 600 }),
      'an iat in the future': () => ({ iat: now() + 600, exp: now() + 720 }),
      'no jti': () => ({ jti: undefined }),
      'no events': () => ({ events: undefined }),
      'a list as events': () => ({ events: [LOGOUT_EVENT] }),
      'another event': () => ({ events: { 'https://example.com/event': {} } }),
      'an event that is no object': () => ({ events: { [LOGOUT_EVENT]: null } }),
      'a nonce': () => ({ nonce: '' }),
      'neither sid nor sub': () => ({ sid: undefined, sub: undefined }),
      'an empty sid': () => ({ sid: '' }),
      'a sid that is no string': () => ({ sid: 7 }),
    }),
  )('one with %s revokes nothing', async ([, claims]) => {
    const { api, logoutToken } = await setUp()
    await expectRefusal(api, await api.post(logoutToken(claims())))
  })

  test('one that is unsigned, or has another key or algorithm, revokes nothing', async () => {
    const { api, claimsWith, logoutToken } = await setUp()
    const unsigned = `${encode({ alg: 'none' })}.${encode(claimsWith({}))}.`
    const otherKey = logoutToken({}, { kid: issuerKey.kid }, newKey)
    const otherAlgorithm = logoutToken({}, {}, { ...issuerKey, alg: 'RS512' })
    for (const token of [unsigned, otherKey, otherAlgorithm]) await expectRefusal(api, await api.post(token))
  })

  test('a request with no token, two tokens or junk gets 400', async () => {
    const { api, logoutToken } = await setUp()
    const field = ['logout_token', logoutToken()]
    const bodies = [
      undefined,
      '{}',
      new URLSearchParams([field, field]),
      new URLSearchParams('logout_token=a.b.c'),
    ]
    for (const body of bodies) await expectRefusal(api, await fetch(api.logoutUri, { method: 'POST', body }))
  })

  test("a refusal is one line in the log, without the token or its user's name", async () => {
    const { api, logoutToken } = await setUp()
    const tokens = [logoutToken({ aud: 'blog' }), logoutToken({}, { crit: ['two\nlines'] })]
    for (const token of tokens) await api.post(token)
    expect(api.warn.mock.calls).toEqual(tokens.map(() => [expect.stringContaining('logout_failed')]))
    expect(api.warn.mock.calls.join()).not.toMatch(/\n|user-1|eyJ/)
  })

  test.for([
    ['a session', {}],
    ['a user', { sid: undefined }],
  ])(
    "the logout of %s ends the tokens up to its own second by the issuer's clock, and no later one",
    async ([, claims]) => {
      const { api, logoutToken, call } = await setUp()
      const iat = now() - 10
      expect((await api.post(logoutToken({ ...claims, iat }))).status).toBe(200)
      expect([await call(iat - 1), await call(iat), await call(iat + 1)]).toEqual([
        '401 token_revoked',
        '401 token_revoked',
        '200',
      ])
    },
  )

  test('one with a new key is taken at once after a rotation, and a withdrawn key is not', async () => {
    const { api, issuer, logoutToken } = await setUp()
    expect((await api.post(logoutToken())).status).toBe(200)
    // A stranger's unknown key has just caused a fetch.
    expect((await api.post(logoutToken({}, { kid: 'unknown' }))).status).toBe(400)
    issuer.jwks = jwksOf(newKey)
    expect((await api.post(logoutToken({}, {}, newKey))).status).toBe(200)
    expect((await api.post(logoutToken())).status).toBe(400)
  })

  test('one is taken after a rotation that keeps the kid', async () => {
    const { api, issuer, logoutToken } = await setUp()
    expect((await api.post(logoutToken())).status).toBe(200)
    const successor = { ...newKey, kid: issuer.jwks.keys[0].kid }
    issuer.jwks = jwksOf(successor)
    issuer.fault = FAULTS['answers 500']
    expect((await api.post(logoutToken({}, {}, successor))).status).toBe(503)
    issuer.fault = undefined
    expect((await api.post(logoutToken({}, {}, successor))).status).toBe(200)
    expect((await api.post(logoutToken())).status).toBe(400)
  })

  test('tokens with unknown keys share their fetches', async () => {
    const { api, issuer, logoutToken } = await setUp()
    const tokens = Array.from({ length: 40 }, (_, index) => logoutToken({}, { kid: `unknown-${index}` }))
    for (const response of await Promise.all(tokens.map(api.post))) await expectRefusal(api, response)
    expect(issuer.count('/jwks')).toBeLessThan(20)
  })

  test('the first logout is taken while the keys cannot be read, up to six hours after their last fetch', async () => {
    vi.useFakeTimers({ toFake: ['Date'] })
    onTestFinished(() => vi.useRealTimers())
    const passHours = (hours) => vi.setSystemTime(Date.now() + hours * 3_600_000)
    const setInterval = vi.spyOn(globalThis, 'setInterval')
    const { api, issuer, logoutToken } = await setUp()
    const [refresh] = setInterval.mock.calls.find(([, interval]) => interval === 600_000)
    await expect.poll(() => issuer.count('/jwks'), { timeout: 30_000 }).toBe(1)
    // This waits for the first fetch to end.
    await expectRefusal(api, await api.post(logoutToken({ aud: 'blog' })))
    passHours(5)
    await refresh()

    issuer.fault = FAULTS['answers 500']
    passHours(5)
    await refresh()
    expect(api.warn).toHaveBeenLastCalledWith(expect.stringContaining('logout_keys_unavailable'))
    expect((await api.post(logoutToken())).status).toBe(200)
    passHours(2)
    expect((await api.post(logoutToken())).status).toBe(503)
    expect(api.revoke).toHaveBeenCalledOnce()
  })

  test('one whose key has never been read gets 503, and can be sent again', async () => {
    const { api, issuer, logoutToken, call } = await setUp(FAULTS['answers 500'])
    const token = logoutToken()
    const response = await api.post(token)
    expect([response.status, await response.json()]).toEqual([503, { error: 'temporarily_unavailable' }])
    issuer.fault = undefined
    expect((await api.post(token)).status).toBe(200)
    expect(await call()).toBe('401 token_revoked')
  })

  test('the issuer is told that the logout failed if the list cannot be written, and can try again', async () => {
    const { api, logoutToken, call } = await setUp()
    const token = logoutToken()
    api.revoke.mockRejectedValueOnce(new Error('The list is down.'))
    const response = await api.post(token)
    expect([response.status, await response.json()]).toEqual([400, { error: 'temporarily_unavailable' }])
    expect((await api.post(token)).status).toBe(200)
    expect(await call()).toBe('401 token_revoked')
  })
})

test.for([
  { issuer: undefined },
  { clientIds: undefined },
  { clientIds: [] },
  { clientIds: [undefined] },
  { clientIds: 'web' },
])('the settings %o throw at start', (mistake) => {
  const settings = {
    issuer: API,
    jwksUri: `${API}/jwks`,
    clientIds: ['web'],
    revocations: memoryRevocationList(),
  }
  expect(() => backchannelLogout({ ...settings, ...mistake })).toThrow(Object.keys(mistake)[0])
})
