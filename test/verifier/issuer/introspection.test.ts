import { createVerifier } from '@dpop-guard/verifier'
import { decodeJwt, importPKCS8, jwtVerify } from 'jose'
import { expect, test } from 'vitest'
import { now, stopClock } from '../../support/clock.ts'
import { FAULTS, startIssuer, withoutWaiting } from '../../support/issuer.ts'
import {
  API,
  clientKey,
  credentials,
  issuerKey,
  makeKey,
  makeToken,
  thiefKey,
  trusting,
  verdict,
} from '../../support/signing.ts'

const client = { clientId: 'my api', clientSecret: 'é:+' }
const active = (claims) => ({ active: true, aud: API, cnf: { jkt: clientKey.jkt }, ...claims })

async function setUp(introspection) {
  const clock = stopClock()
  const issuer = await startIssuer()
  issuer.answers.set('a.b.c', active())
  const verifier = createVerifier({
    ...issuer.options,
    allowBearer: true,
    onEvent() {},
    introspection: { ...client, ...introspection },
  })
  return { clock, issuer, verifier, call: (token = 'a.b.c') => verdict(verifier, credentials(token)) }
}

test('a burst shares one call, whose answer serves for cacheTtl', async () => {
  const { clock, issuer, call } = await setUp()
  expect(await Promise.all(Array.from({ length: 20 }, () => call()))).toEqual(Array(20).fill('ok'))
  expect(issuer.requests.at(-1).headers.authorization).toBe(`Basic ${btoa('my%20api:%C3%A9%3A%2B')}`)
  issuer.answers.clear()
  clock.advance(29)
  expect([await call(), issuer.count('/introspect')]).toEqual(['ok', 1])
  clock.advance(1)
  expect(await call()).toBe('token_inactive')
})

test.for([
  [{ active: 'true' }, 'token_inactive'],
  [{ aud: undefined }, 'token_audience_mismatch'],
  [{ aud: 'other' }, 'token_audience_mismatch'],
  [{ iss: 'https://other.example' }, 'token_issuer_unknown'],
  [{ token_type: 'refresh_token' }, 'token_wrong_kind'],
  [{ exp: 1 }, 'token_expired'],
  [{ cnf: { jkt: thiefKey.jkt } }, 'token_key_mismatch'],
  [{ sub: null, nbf: null, iss: null }, 'ok'],
])('an answer with %j gives %s, twice', async ([claims, reason]) => {
  const { issuer, call } = await setUp()
  issuer.answers.set('a.b.c', active(claims))
  expect([await call(), await call()]).toEqual([reason, reason])
})

test('an answer with no aud is not kept as active, so the token passes once the issuer adds one', async () => {
  const { issuer, call } = await setUp()
  issuer.answers.set('a.b.c', active({ aud: undefined }))
  expect(await call()).toBe('token_audience_mismatch')
  issuer.answers.set('a.b.c', active())
  expect(await call()).toBe('ok')
})

test.for(Object.keys(FAULTS))('an endpoint that %s is an outage, which is not cached', async (fault) => {
  const { issuer, call } = await setUp({ cacheTtl: 0 })
  await call()
  issuer.fault = withoutWaiting(FAULTS[fault])
  expect(await call()).toBe('introspection_unavailable')
  issuer.fault = undefined
  expect(await call()).toBe('ok')
})

test('junk fills a bounded number of calls, and starves no token that is signed or was lately active', async () => {
  let junkCalls = 0
  let release
  const held = new Promise((done) => {
    release = done
  })
  async function fetch(_url, { body }) {
    if (!body.includes('token=junk')) return Response.json(active())
    junkCalls++
    await held
    return Response.json({ active: false })
  }
  const introspection = { ...client, endpoint: API, always: true, cacheTtl: 0 }
  const verifier = createVerifier({ ...trusting, fetch, onEvent() {}, introspection })
  const call = (token) => verdict(verifier, credentials(token))
  await call('regular')
  const junk = Array.from({ length: 1000 }, (_, index) =>
    verdict(verifier, { authorization: `DPoP junk${index}` }),
  )
  expect([await call('newcomer'), await call('regular'), await call(makeToken())]).toEqual([
    'introspection_unavailable',
    'ok',
    'ok',
  ])
  release()
  expect([new Set(await Promise.all(junk)), junkCalls]).toEqual([new Set(['token_inactive']), 1000])
  expect(await call('newcomer')).toBe('ok')
})

test('a JWT is introspected only with always, once it is verified, and keeps its binding', async () => {
  const plain = await setUp()
  expect([await plain.call(plain.issuer.token()), plain.issuer.count('/introspect')]).toEqual(['ok', 0])

  const { issuer, verifier, call } = await setUp({ always: true })
  expect([await call(issuer.token({}, thiefKey)), issuer.count('/introspect')]).toEqual([
    'token_key_unknown',
    0,
  ])
  expect(await call(issuer.token())).toBe('token_inactive')
  const [token, refresh] = [issuer.token(), issuer.token({ typ: 'Refresh' })]
  for (const known of [token, refresh])
    issuer.answers.set(known, active({ cnf: {}, typ: 'Bearer', exp: now() + 60 }))
  expect([await call(token), await call(refresh)]).toEqual(['ok', 'token_wrong_kind'])
  expect(await verdict(verifier, { authorization: `Bearer ${token}` })).toBe('bound_token_as_bearer')
})

const edKey = makeKey('EdDSA')
test.for([
  ['PEM', issuerKey, () => issuerKey.pem, { alg: 'RS256' }],
  [
    'a JWK',
    issuerKey,
    () => ({ ...issuerKey.privateKey.export({ format: 'jwk' }), kid: 'k', alg: 'PS256' }),
    { alg: 'PS256', kid: 'k' },
  ],
  ['a KeyObject', edKey, () => edKey.privateKey, { alg: 'EdDSA' }],
  ['a CryptoKey', clientKey, () => importPKCS8(clientKey.pem, 'ES256'), { alg: 'ES256' }],
])('private_key_jwt takes %s', async ([, key, make, header]) => {
  const { issuer, call } = await setUp({ clientSecret: undefined, privateKey: await make() })
  expect(await call()).toBe('ok')
  const assertion = issuer.requests.at(-1).form.get('client_assertion')
  const expected = {
    issuer: 'my api',
    subject: 'my api',
    audience: issuer.url,
    requiredClaims: ['jti', 'exp'],
  }
  expect((await jwtVerify(assertion, { ...key.jwk }, expected)).protectedHeader).toEqual(header)
})

test('after a failure the endpoint is looked up again, and kept if discovery is down', async () => {
  const { clock, issuer, call } = await setUp({ cacheTtl: 0 })
  await call()
  issuer.fault = FAULTS['answers 500']
  await call()
  issuer.fault = undefined
  issuer.metadata.issuer = 'broken'
  clock.advance(10)
  expect([await call(), issuer.count('/.well-known/openid-configuration')]).toEqual(['ok', 2])
})

test('with always, the answer needs no aud of its own, but may not have another', async () => {
  const { issuer, call } = await setUp({ always: true })
  const token = issuer.token()
  issuer.answers.set(token, active({ aud: undefined }))
  const other = issuer.token()
  issuer.answers.set(other, active({ aud: 'other' }))
  expect([await call(token), await call(other)]).toEqual(['ok', 'token_audience_mismatch'])
})

test('a token is not sent on to where a redirect points', async () => {
  const { issuer, call } = await setUp({ cacheTtl: 0 })
  await call()
  issuer.fault = FAULTS.redirects
  await call()
  expect(issuer.count('/moved/introspect')).toBe(0)
})

test('a token of a type that the issuer does not introspect is refused, and is no outage', async () => {
  const { issuer, call } = await setUp({ cacheTtl: 0 })
  await call()
  issuer.fault = (res) => res.writeHead(400).end('{"error":"unsupported_token_type"}')
  expect(await call()).toBe('token_inactive')
})

const answering = (claims) => (issuer) => issuer.answers.set('dead', active(claims)) && 'dead'
test.for([
  ['an inactive token', () => 'dead', 'token_inactive'],
  ['a revoked JWT', (issuer) => issuer.token(), 'token_inactive'],
  ['an expired token', answering({ exp: 1 }), 'token_expired'],
  ['a token that expired within the clock skew', (issuer) => answering({ exp: now() - 1 })(issuer), 'ok'],
  ["another API's token", answering({ aud: 'other' }), 'token_audience_mismatch'],
  ["another issuer's token", answering({ iss: API }), 'token_issuer_unknown'],
  ['a refresh token', answering({ token_type: 'refresh_token' }), 'token_wrong_kind'],
  [
    'a token that the issuer answers with an error',
    (issuer) => {
      issuer.fault = (res) => res.writeHead(400).end('{"error":"invalid_token"}')
      return 'dead'
    },
    'token_inactive',
  ],
])('repeats of %s cost at most three calls, at once or in turn', async ([, make, reason]) => {
  const { issuer, call } = await setUp({ always: true })
  await call()
  const token = make(issuer)
  const verdicts = await Promise.all(Array.from({ length: 20 }, () => call(token)))
  for (let repeat = 0; repeat < 20; repeat++) verdicts.push(await call(token))
  expect(new Set(verdicts)).toEqual(new Set([reason]))
  expect(issuer.count('/introspect') - 1).toBeLessThanOrEqual(3)
})

test('a token that turns active after two inactive answers passes at once, however many shared them', async () => {
  const { issuer, call } = await setUp()
  for (const _answer of [1, 2]) await Promise.all(Array.from({ length: 10 }, () => call('new')))
  issuer.answers.set('new', active())
  expect([await call('new'), issuer.count('/introspect')]).toEqual(['ok', 3])
})

test('a dead token is asked about ever less often, but at least every 30 seconds', async () => {
  const { clock, issuer, call } = await setUp({ cacheTtl: 0 })
  for (let second = 0; second < 150; second++, clock.advance(1)) await call('dead')
  expect(issuer.count('/introspect')).toBe([0, 1, 2, 4, 8, 16, 32, 62, 92, 122].length)
  issuer.answers.set('dead', active())
  clock.advance(2)
  expect(await call('dead')).toBe('ok')
})

test('a token that was refused for its nbf passes when that time comes, if the issuer still agrees', async () => {
  const { clock, issuer, call } = await setUp()
  for (const token of ['kept', 'revoked']) issuer.answers.set(token, active({ nbf: now() + 6 }))
  for (let repeat = 0; repeat < 3; repeat++)
    expect([await call('kept'), await call('revoked')]).toEqual(Array(2).fill('token_not_yet_valid'))
  issuer.answers.delete('revoked')
  clock.advance(1)
  expect([await call('kept'), await call('revoked')]).toEqual(['ok', 'token_inactive'])
})

test('refused answers fill a bounded cache, and evict no active one', async () => {
  const padding = 'x'.repeat(400_000)
  const { issuer, call } = await setUp()
  for (const token of ['a.b.c', 'dead', 'dead', 'dead']) await call(token)
  for (let junk = 0; junk < 25; junk++) {
    issuer.answers.set(`junk${junk}`, { active: false, padding })
    await call(`junk${junk}`)
  }
  issuer.answers.clear()
  issuer.answers.set('dead', active())
  expect([await call('a.b.c'), await call('dead')]).toEqual(['ok', 'ok'])
})

test('a call that is repeated after a closed connection has a new client assertion', async () => {
  const { issuer, call } = await setUp({ clientSecret: undefined, privateKey: makeKey().pem })
  issuer.answers.set('other', active())
  expect(await call()).toBe('ok')
  issuer.fault = (res) => {
    issuer.fault = undefined
    res.destroy()
  }
  expect(await call('other')).toBe('ok')
  const assertions = issuer.requests.slice(-2).map(({ form }) => form.get('client_assertion'))
  expect(new Set(assertions.map((assertion) => decodeJwt(assertion).jti)).size).toBe(2)
})

test.for([
  ['whose metadata has no jwks_uri', {}, {}, 'token_key_unknown'],
  ['whose metadata has no jwks_uri, with always', {}, { always: true }, 'token_key_unknown'],
  ['that has no metadata', { metadataAt: '/nowhere' }, {}, 'token_key_unknown'],
  ['that has no metadata, with always', { metadataAt: '/nowhere' }, { always: true }, 'keys_unavailable'],
  ['that is down', { fault: FAULTS['answers 500'] }, {}, 'keys_unavailable'],
])('a JWT for an introspected issuer %s', async ([, { metadataAt, fault }, options, reason]) => {
  const issuer = Object.assign(await startIssuer({ metadataAt }), {
    fault,
    metadata: { jwks_uri: undefined },
  })
  const events = []
  const verifier = createVerifier({
    ...issuer.options,
    introspection: { ...client, endpoint: `${issuer.url}/introspect`, ...options },
    onEvent: ({ type }) => events.push(type),
  })
  const call = () => verdict(verifier, credentials(issuer.token()))
  expect([await call(), await call()]).toEqual([reason, reason])
  expect(events).toEqual(Array(2).fill(reason === 'keys_unavailable' ? 'outage' : 'refused'))
})
