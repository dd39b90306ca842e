import { deepEqual, equal, ok, throws } from 'node:assert/strict'
import { generateKeyPairSync } from 'node:crypto'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { type TestContext, test } from 'node:test'
import { createVerifier, type VerifiedToken } from 'dpop-guard'
import { createTestIssuer } from 'dpop-guard/testing'
import { API, credentials, get, issuer, listen, now, verdict } from './world.js'

interface IntrospectionCall {
  authorization: string | undefined
  form: URLSearchParams
}

/** Starts an introspection endpoint that calls every token active. */
async function startEndpoint(t: TestContext): Promise<{ endpoint: string; calls: IntrospectionCall[] }> {
  const calls: IntrospectionCall[] = []
  const server = createServer(async (req, res) => {
    calls.push({ authorization: req.headers.authorization, form: new URLSearchParams(await text(req)) })
    res.setHeader('content-type', 'application/json')
    res.end(JSON.stringify({ active: true, aud: API, sub: 'test-user', exp: now() + 600 }))
  })
  return { endpoint: await listen(t, server), calls }
}

const opaqueToken = { authorization: 'Bearer opaque-token' }

test('token.allowMissingAudience', async () => {
  const token = { allowMissingAudience: ({ scopes }: VerifiedToken) => scopes.includes('orders') }
  equal(await verdict({ token }, credentials({ aud: undefined, scope: 'orders' })), 'ok')
  equal(await verdict({ token }, credentials({ aud: undefined })), 'token_audience_mismatch')
  equal(await verdict({ token }, credentials({ aud: 'other', scope: 'orders' })), 'token_audience_mismatch')
})

test('issuerTimeout', async (t) => {
  const jwksUri = await listen(t, createServer())
  const reason = await verdict({ jwks: undefined, jwksUri, issuerTimeout: 0.05 }, credentials())
  equal(reason, 'keys_unavailable')
  throws(() => createVerifier({ ...issuer.options, issuerTimeout: 5000 }), /issuerTimeout/)
})

test('nonce.checkIat', async () => {
  const secrets = ['a secret of thirty-two bytes, or more']
  const challenge = await createVerifier({ ...issuer.options, nonce: { secrets } }).verify(get(credentials()))
  ok(!challenge.ok)
  const nonce = new Headers(challenge.error.headers).get('dpop-nonce')
  const headers = issuer.client().headers('GET', '/orders', { nonce, iat: now() - 3600 })
  equal(await verdict({ nonce: { secrets, checkIat: false } }, headers), 'ok')
  equal(await verdict({ nonce: { secrets, checkIat: true } }, headers), 'proof_expired')
})

test('introspection.authMethod', async (t) => {
  const { endpoint, calls } = await startEndpoint(t)
  for (const authMethod of ['client_secret_basic', 'client_secret_post'] as const) {
    const introspection = { endpoint, clientId: 'api', clientSecret: 'secret', authMethod }
    equal(await verdict({ allowBearer: true, introspection }, opaqueToken), 'ok')
  }
  deepEqual(
    calls.map(({ authorization, form }) => [authorization, form.get('client_secret')]),
    [
      [`Basic ${btoa('api:secret')}`, null],
      [undefined, 'secret'],
    ],
  )
})

test('introspection.assertionAudience', async (t) => {
  const { endpoint, calls } = await startEndpoint(t)
  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' })
  const introspection = { endpoint, clientId: 'api', privateKey, assertionAudience: 'https://okta.test/ask' }
  equal(await verdict({ allowBearer: true, introspection }, opaqueToken), 'ok')
  const payload = calls[0]?.form.get('client_assertion')?.split('.')[1] ?? ''
  equal(JSON.parse(Buffer.from(payload, 'base64url').toString()).aud, 'https://okta.test/ask')
})

test('introspection.opaque', async (t) => {
  const { endpoint, calls } = await startEndpoint(t)
  const introspection = { endpoint, clientId: 'api', clientSecret: 'secret', always: true, opaque: false }
  equal(await verdict({ allowBearer: true, introspection }, opaqueToken), 'token_malformed')
  equal(calls.length, 0)
  equal(
    await verdict({ allowBearer: true, introspection }, { authorization: `Bearer ${issuer.token()}` }),
    'ok',
  )
  equal(calls.length, 1)
})

test('environment variables take lists and quotes', async (t) => {
  const second = createTestIssuer({
    issuer: 'https://second.test',
    audience: 'a,b',
    publicUrl: 'https://shop.test',
  })
  const variables = {
    DPOP_ISSUER: '"https://issuer.test, https://second.test"',
    DPOP_AUDIENCE: `${API}, "a,b"`,
    DPOP_PUBLIC_URL: `'${API},https://shop.test'`,
  }
  Object.assign(process.env, variables)
  t.after(() => {
    for (const name of Object.keys(variables)) delete process.env[name]
  })
  const verifier = createVerifier({
    async fetch(input) {
      const { origin, pathname } = new URL(input)
      const { options } = origin === second.options.issuer ? second : issuer
      if (pathname === '/jwks') return Response.json(options.jwks)
      return Response.json({ issuer: origin, jwks_uri: `${origin}/jwks` })
    },
  })
  ok((await verifier.verify(get(credentials()))).ok)
  ok((await verifier.verify(get(second.client().headers('GET', '/orders')))).ok)
  ok(!(await verifier.verify(get(credentials({ aud: 'a' })))).ok)
})
