// What real issuers do that a strict reading would refuse.
import { createServer } from 'node:http'
import { createVerifier } from '@dpop-guard/verifier'
import { decodeJwt } from 'jose'
import { describe, expect, test, vi } from 'vitest'
import { now, stopClock, stopTimers } from '../../support/clock.ts'
import { listen } from '../../support/http.ts'
import { FAULTS, startIssuer } from '../../support/issuer.ts'
import {
  API,
  clientKey,
  credentials,
  issuerKey,
  jwksOf,
  makeKey,
  makeToken,
  trusting,
} from '../../support/signing.ts'

const jwks = JSON.stringify(jwksOf(issuerKey))
const client = { clientId: 'api', clientSecret: 'a+b/c=' }
const active = (claims) => ({ active: true, aud: API, cnf: { jkt: clientKey.jkt }, ...claims })

/** `call` gives the request's event, with its response headers. */
function calling(options) {
  let last
  const verifier = createVerifier({ ...trusting, onEvent: (event) => (last = event), ...options })
  return async (token = makeToken()) => {
    const { error } = await verifier.verify({ method: 'GET', url: '/orders', headers: credentials(token) })
    return { verdict: error?.reason ?? 'ok', detail: last.detail, headers: error?.headers }
  }
}
const withKeysFrom = async (handler, options) =>
  calling({ jwks: undefined, jwksUri: await listen(createServer(handler)), ...options })

describe('keys', () => {
  test.for([
    [
      'only for its media type',
      (req, res) =>
        res.writeHead(req.headers.accept.includes('application/jwk-set+json') ? 200 : 406).end(jwks),
    ],
    ...['application/jwk-set+json', 'application/json'].flatMap((type) =>
      [400, 404, 406, 415].map((status) => [
        `only for exactly ${type}, and else with ${status}`,
        (req, res) => res.writeHead(req.headers.accept === type ? 200 : status).end(jwks),
      ]),
    ),
    ['with a byte-order mark', (_req, res) => res.end(`\ufeff${jwks}`)],
  ])('may be served %s', async ([, handler]) => {
    expect((await (await withKeysFrom(handler))()).verdict).toBe('ok')
  })

  test.for([
    [{ key_ops: ['verify', 'encrypt', 'wrapKey'] }, 'ok', undefined],
    [{ use: null, key_ops: null, alg: null, d: null }, 'ok', undefined],
    [{ key_ops: ['encrypt'] }, 'token_key_unknown', 'its key_ops lack "verify"'],
    [{ use: 'enc' }, 'token_key_unknown', 'its use is "enc", not "sig"'],
    [{ alg: 'PS256' }, 'token_key_unknown', 'its alg is "PS256", not RS256'],
    [{ e: undefined }, 'token_key_unknown', 'it cannot be imported'],
  ])('with %j give %s, and the event says why', async ([members, verdict, why]) => {
    const call = calling({ jwks: jwksOf({ ...issuerKey, jwk: { ...issuerKey.jwk, ...members } }) })
    expect(await call()).toMatchObject({ verdict, detail: why && `the key is unusable: ${why}` })
  })

  test('a key for EdDSA also signs as Ed25519', async () => {
    const key = makeKey('Ed25519')
    const call = calling({ jwks: jwksOf({ ...key, jwk: { ...key.jwk, alg: 'EdDSA' } }) })
    expect((await call(makeToken({}, {}, key))).verdict).toBe('ok')
  })
})

describe('time', () => {
  test('a 429 from discovery pauses it for as long as it asks', async () => {
    const clock = stopClock()
    const issuer = await startIssuer()
    const call = calling(issuer.options)
    issuer.fault = (res) => res.writeHead(429, { 'retry-after': 50 }).end()
    await call(issuer.token())
    const asked = issuer.requests.length
    issuer.fault = undefined
    clock.advance(49)
    expect([(await call(issuer.token())).verdict, issuer.requests.length]).toEqual([
      'keys_unavailable',
      asked,
    ])
    clock.advance(1)
    expect((await call(issuer.token())).verdict).toBe('ok')
  })

  test('issuerTimeout lets a JWKS take over 5 seconds', async () => {
    const timers = stopTimers()
    const answerLate = (_req, res) => {
      timers.advance(6)
      res.end(jwks)
    }
    const call = await withKeysFrom(answerLate, { issuerTimeout: 30 })
    expect((await call()).verdict).toBe('ok')
  })

  test('three slow calls need no option, as the time-out is for each', async () => {
    const issuer = await startIssuer({ metadataAt: '/.well-known/oauth-authorization-server' })
    const timers = stopTimers()
    async function slowFetch(url, init) {
      const response = await fetch(url, init)
      timers.advance(1.9)
      return response
    }
    expect((await calling({ ...issuer.options, fetch: slowFetch })(issuer.token())).verdict).toBe('ok')
    expect(issuer.requests).toHaveLength(3)
  })

  test('a first discovery location that hangs does not hide the second', async () => {
    const issuer = await startIssuer({ metadataAt: '/.well-known/oauth-authorization-server' })
    const silent = Object.assign(await startIssuer(), { fault: FAULTS.hangs })
    const divert = (url, init) => fetch(url.includes('openid') ? silent.url : url, init)
    expect((await calling({ ...issuer.options, fetch: divert })(issuer.token())).verdict).toBe('ok')
  })
})

describe('introspection', () => {
  async function setUp(introspection, options) {
    const issuer = await startIssuer()
    issuer.answers.set('opaque', active())
    return {
      issuer,
      call: calling({
        ...issuer.options,
        introspection: { ...client, cacheTtl: 0, ...introspection },
        ...options,
      }),
    }
  }
  const [BASIC, POST] = ['client_secret_basic', 'client_secret_post']

  test.for([
    [{}, undefined, BASIC],
    [{ introspection_endpoint_auth_methods_supported: [POST] }, undefined, POST],
    [{ token_endpoint_auth_methods_supported: [POST] }, undefined, POST],
    [
      {
        introspection_endpoint_auth_methods_supported: [POST, BASIC],
        token_endpoint_auth_methods_supported: [POST],
      },
      undefined,
      BASIC,
    ],
    [{ introspection_endpoint_auth_methods_supported: [POST] }, BASIC, BASIC],
    [{}, POST, POST],
  ])(
    'with the metadata %j and authMethod %s, the secret goes by %s alone',
    async ([metadata, authMethod, used]) => {
      const { issuer, call } = await setUp({ authMethod })
      issuer.metadata = metadata
      await call('opaque')
      const { headers, form } = issuer.requests.at(-1)
      expect(['authorization' in headers, form.get('client_secret')]).toEqual(
        used === BASIC ? [true, null] : [false, 'a+b/c='],
      )
    },
  )

  test.for([
    [{}, /answered 401 invalid_client.*authMethod: 'client_secret_post'/],
    [
      { clientSecret: undefined, privateKey: issuerKey.pem },
      /answered 401 invalid_client.*assertionAudience/,
    ],
  ])('an issuer that refuses us is an outage that names the option (%#)', async ([options, detail]) => {
    const { issuer, call } = await setUp(options)
    await call('opaque')
    issuer.fault = (res) => res.writeHead(401).end('{"error":"invalid_client"}')
    expect(await call('opaque')).toMatchObject({
      verdict: 'introspection_unavailable',
      detail: expect.stringMatching(detail),
    })
  })

  test('assertionAudience is the aud of the assertion', async () => {
    const { issuer, call } = await setUp({
      clientSecret: undefined,
      privateKey: issuerKey.pem,
      assertionAudience: `${API}/x`,
    })
    await call('opaque')
    expect(decodeJwt(issuer.requests.at(-1).form.get('client_assertion')).aud).toBe(`${API}/x`)
  })

  test('with opaque: false, only verified JWTs reach the issuer', async () => {
    const { issuer, call } = await setUp({ always: true, opaque: false })
    expect([(await call('opaque')).verdict, issuer.requests.length]).toEqual(['token_malformed', 0])
    expect((await call(issuer.token())).verdict).toBe('token_inactive')
  })

  test.for([
    [() => ({ 'retry-after': 30 }), 30],
    [() => ({ 'retry-after': new Date(Date.now() + 30_000).toUTCString() }), 30],
    [() => ({ 'x-rate-limit-reset': now() + 30 }), 30],
    [() => ({ 'retry-after': 86_400 }), 60],
  ])('a 429 pauses calls for as long as it asks, up to a minute (%#)', async ([headers, seconds]) => {
    const clock = stopClock()
    const { issuer, call } = await setUp()
    await call('opaque')
    issuer.fault = (res) => res.writeHead(429, headers()).end()
    expect((await call('opaque')).headers['Retry-After']).toBe(String(seconds))
    issuer.fault = undefined
    clock.advance(seconds - 1)
    expect([(await call('opaque')).headers['Retry-After'], issuer.count('/introspect')]).toEqual(['1', 2])
    clock.advance(1)
    expect((await call('opaque')).verdict).toBe('ok')
  })

  test('a 429 that junk brought on does not pause a token that was lately active', async () => {
    const { issuer, call } = await setUp()
    await call('opaque')
    issuer.fault = (res) => res.writeHead(429, { 'retry-after': 30 }).end()
    await call('junk')
    issuer.fault = undefined
    expect([(await call('junk')).verdict, (await call('opaque')).verdict]).toEqual([
      'introspection_unavailable',
      'ok',
    ])
  })

  test('with always, an answer does not erase a signed id, and may lack aud only by allowMissingAudience', async () => {
    const { issuer, call } = await setUp(
      { always: true },
      { token: { allowMissingAudience: ({ subject }) => subject === 'known' } },
    )
    for (const [sub, verdict] of [
      ['known', 'ok'],
      ['other', 'token_audience_mismatch'],
    ]) {
      const token = issuer.token({ aud: undefined, sub })
      issuer.answers.set(token, active({ sub: '', aud: undefined }))
      expect((await call(token)).verdict).toBe(verdict)
    }
  })

  test.for([
    [undefined, API, 'ok'],
    [undefined, ['account', API], 'ok'],
    ...[undefined, null, 'other', []].map((aud) => [undefined, aud, 'token_audience_mismatch']),
    ...['other', null, []].map((aud) => [aud, API, 'token_audience_mismatch']),
  ])(
    'with always, a JWT with the aud %j and an answer with %j give %s, twice',
    async ([signed, aud, verdict]) => {
      const { issuer, call } = await setUp({ always: true, cacheTtl: 30 })
      const token = issuer.token({ aud: signed })
      issuer.answers.set(token, active({ aud }))
      expect([await call(token), await call(token)]).toMatchObject([{ verdict }, { verdict }])
    },
  )

  test('without always, the event for a JWT with no aud names always first', async () => {
    const { issuer, call } = await setUp()
    expect(await call(issuer.token({ aud: undefined }))).toMatchObject({
      verdict: 'token_audience_mismatch',
      detail: expect.stringMatching(/introspection\.always.*allowMissingAudience/),
    })
    expect(issuer.count('/introspect')).toBe(0)
  })

  describe.each(['a JWT', 'an answer'])('allowMissingAudience, for %s', (kind) => {
    async function callWith(allowMissingAudience, claims) {
      const { issuer, call } = await setUp({ cacheTtl: 30 }, { token: { allowMissingAudience } })
      issuer.answers.set('opaque', active({ client_id: 'app', ...claims }))
      const token = kind === 'a JWT' ? issuer.token(claims) : 'opaque'
      return () => call(token)
    }

    test('is named by the refusal, and is asked on every request, where only true passes', async () => {
      expect((await (await callWith(undefined, { aud: undefined }))()).detail).toContain(
        'allowMissingAudience',
      )
      const allow = vi.fn(async ({ clientId }) => clientId === 'app')
      const call = await callWith(allow, { aud: undefined })
      expect((await call()).verdict).toBe('ok')
      for (const answer of [false, 1, undefined]) {
        allow.mockResolvedValue(answer)
        expect((await call()).verdict).toBe('token_audience_mismatch')
      }
    })

    test.for([
      [{}, 'ok'],
      ...['other', '', []].map((aud) => [{ aud }, 'token_audience_mismatch']),
      [{ aud: undefined, token_use: 'refresh' }, 'token_wrong_kind'],
      [{ aud: undefined, exp: 1 }, 'token_expired'],
    ])('is not asked about %j, which gives %s', async ([claims, verdict]) => {
      const allow = vi.fn(() => true)
      expect([(await (await callWith(allow, claims))()).verdict, allow.mock.calls]).toEqual([verdict, []])
    })
  })
})
