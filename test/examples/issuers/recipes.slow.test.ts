import { createPublicKey } from 'node:crypto'
import { createServer } from 'node:http'
import { createServer as createTlsServer } from 'node:https'
import {
  Client,
  ClientCredentialsProvider,
  DpopSession,
  StreamableHTTPClientTransport,
} from '@modelcontextprotocol/client'
import { toNodeHandler } from '@modelcontextprotocol/node'
import { createMcpHandler, McpServer } from '@modelcontextprotocol/server'
import express from 'express'
import { CompactEncrypt, UnsecuredJWT } from 'jose'
import { createProxy } from 'proxy'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { startProvider } from '../../../demo/local/provider.ts'
import { makeCertificate, openssl } from '../../support/certificates.ts'
import { now, stopClock } from '../../support/clock.ts'
import { runExampleServer } from '../../support/example-servers.ts'
import { importExample } from '../../support/examples.ts'
import { listen, send } from '../../support/http.ts'
import { FAULTS, startIssuer } from '../../support/issuer.ts'
import { connect } from '../../support/issuers/client.ts'
import { importSample } from '../../support/samples.ts'
import {
  API,
  credentials,
  ISSUER,
  issuerKey,
  jwksOf,
  makeKey,
  makeToken,
  SECRET,
  thiefKey,
  tokenClaims,
} from '../../support/signing.ts'

/** Serves a route behind `guard`. `status` sends it these headers. */
async function behind(guard) {
  const app = express().use(guard, (req, res) => res.json({ auth: req.dpop }))
  const url = await listen(createServer(app))
  return { url, status: async (headers, path) => (await send(url, { headers, path })).status }
}

beforeEach(() => void vi.stubEnv('DPOP_AUDIENCE', API))

describe('a readiness probe', () => {
  async function probing(issuer) {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    const { url } = await runExampleServer('hosting/readiness-probe.ts', { DPOP_ISSUER: issuer })
    return { log, status: async (path) => (await send(url, { path })).status }
  }

  test('needs no token, fetches the keys once, and opens no other route', async () => {
    const issuer = await startIssuer()
    const { status } = await probing(issuer.url)
    expect([await status('/ready'), await status('/ready'), await status('/orders')]).toEqual([204, 204, 401])
    expect(issuer.count('/jwks')).toBe(1)
  })

  test('fails on a stray slash, and logs the right issuer', async () => {
    const issuer = await startIssuer()
    const { status, log } = await probing(`${issuer.url}/`)
    expect(await status('/ready')).toBe(503)
    expect(log.mock.lastCall[0].message).toMatch(new RegExp(`${issuer.url}(?!/)`))
  })

  test('passes once the issuer is back', async () => {
    const clock = stopClock()
    const issuer = await startIssuer()
    const { status } = await probing(issuer.url)
    issuer.fault = FAULTS['answers 500']
    expect(await status('/ready')).toBe(503)
    issuer.fault = undefined
    clock.advance(10)
    expect(await status('/ready')).toBe(204)
  })
})

test("tokens in Cognito's shape pass only as access tokens with this API's scope", async () => {
  const issuer = await startIssuer()
  vi.stubEnv('DPOP_ISSUER', issuer.url)
  const { guard } = await importSample('docs/issuers.md', 'Tokens with no audience', { expose: ['guard'] })
  const { status } = await behind(guard)
  const usual = { aud: undefined, cnf: undefined, token_use: 'access', scope: 'orders/read' }
  const statusWith = (claims) =>
    status({
      authorization: `Bearer ${issuer.token({ ...usual, ...claims }, issuerKey, { typ: undefined })}`,
    })
  expect(await statusWith({})).toBe(200)
  for (const claims of [
    { scope: 'billing/read' },
    { aud: 'billing' },
    { token_use: 'id' },
    { token_use: undefined },
  ])
    expect(await statusWith(claims), Object.keys(claims)[0]).toBe(401)
})

test('an issuer with an inner address is called there, and known by its public name', async () => {
  const [outside, inside] = [await startIssuer(), await startIssuer()]
  vi.stubEnv('INTROSPECTION_SECRET', SECRET)
  const { guard } = await importExample('issuers/inner-address.ts', {
    'https://login.example.com/realms/shop': outside.url,
    'http://keycloak:8080/realms/shop/protocol/openid-connect': inside.url,
    '/certs': '/jwks',
    '/token/introspect': '/introspect',
  })
  const { status } = await behind(guard)
  inside.answers.set('opaque', tokenClaims({ active: true, iss: outside.url }))
  expect(await status(credentials(outside.token()))).toBe(200)
  expect(await status(credentials('opaque'))).toBe(200)
  expect(await status(credentials(inside.token()))).toBe(401)
  expect(outside.requests).toEqual([])
})

describe.skipIf(!openssl)('an outbound proxy', () => {
  async function setUp({ trusted }) {
    const { key, cert } = makeCertificate('issuer')
    const [tunnels, calls] = [[], []]
    const issuer = await listen(
      createTlsServer({ key, cert }, (req, res) => {
        calls.push(req.url)
        res.end(
          JSON.stringify(req.url === '/jwks' ? jwksOf(issuerKey) : { issuer, jwks_uri: `${issuer}/jwks` }),
        )
      }),
      'https',
    )
    const proxy = createProxy(createServer()).on('connect', (req) => tunnels.push(`https://${req.url}`))
    vi.stubEnv('DPOP_ISSUER', issuer)
    vi.stubEnv('ISSUER_CA', trusted ? cert : undefined)
    const { guard, dispatcher } = await importExample('issuers/outbound-proxy.ts', {
      'http://proxy.internal:3128': await listen(proxy),
    })
    onTestFinished(() => dispatcher.destroy())
    const status = await (await behind(guard)).status(credentials(makeToken({ iss: issuer })))
    return { issuer, status, tunnels: new Set(tunnels), calls }
  }

  test('carries discovery and keys in a tunnel', async () => {
    const { issuer, ...seen } = await setUp({ trusted: true })
    expect(seen).toEqual({
      status: 200,
      tunnels: new Set([issuer]),
      calls: ['/.well-known/openid-configuration', '/jwks'],
    })
  })

  test("leaves the issuer's certificate checked", async () => {
    const { issuer, ...seen } = await setUp({ trusted: false })
    expect(seen).toEqual({ status: 503, tunnels: new Set([issuer]), calls: [] })
  })
})

describe('encrypted tokens', () => {
  const apiKey = makeKey('RS256')
  const encrypt = (jwt, key = apiKey, alg = 'RSA-OAEP-256') =>
    new CompactEncrypt(Buffer.from(jwt))
      .setProtectedHeader({ alg, enc: 'A256GCM', cty: 'JWT' })
      .encrypt(createPublicKey(key.pem))

  async function setUp() {
    const issuer = await startIssuer()
    const { createGuard } = await importExample('issuers/encrypted-tokens.ts', { [ISSUER]: issuer.url })
    return { issuer, ...(await behind(createGuard(apiKey.privateKey))) }
  }

  test("pass with their own key's proof only", async () => {
    const { issuer, status } = await setUp()
    const token = await encrypt(issuer.token())
    expect(await status(credentials(token))).toBe(200)
    expect(await status(credentials(token, {}, {}, thiefKey))).toBe(401)
    expect(await status({ authorization: `Bearer ${token}` })).toBe(401)
  })

  test.for(
    Object.entries({
      junk: () => 'junk',
      'five parts of junk': () => 'e30.AA.AA.AA.AA',
      'not encrypted': (issuer) => issuer.token(),
      'encrypted to another key': (issuer) => encrypt(issuer.token(), issuerKey),
      'encrypted by another algorithm': (issuer) => encrypt(issuer.token(), apiKey, 'RSA-OAEP'),
      'bare claims inside': ({ url }) => encrypt(JSON.stringify(tokenClaims({ iss: url }))),
      unsigned: ({ url }) => encrypt(new UnsecuredJWT(tokenClaims({ iss: url })).encode()),
      'signed by an unknown key': (issuer) => encrypt(issuer.token({}, thiefKey)),
      forged: (issuer) => encrypt(issuer.token({}, apiKey, { kid: issuerKey.kid })),
      expired: (issuer) => encrypt(issuer.token({ exp: now() - 60 })),
      'with no expiry': (issuer) => encrypt(issuer.token({ exp: undefined })),
      'from another issuer': () => encrypt(makeToken()),
      'for another API': (issuer) => encrypt(issuer.token({ aud: 'billing' })),
    }),
  )('get 401: %s', async ([, make]) => {
    const { issuer, status } = await setUp()
    expect(await status(credentials(await make(issuer)))).toBe(401)
  })

  test.for(['answers 500', 'drops the connection', 'answers with HTML', 'answers with other JSON'])(
    'get 503 while the issuer %s',
    async (fault) => {
      const { issuer, status } = await setUp()
      issuer.fault = FAULTS[fault]
      expect(await status(credentials(await encrypt(issuer.token())))).toBe(503)
    },
  )
})

describe('FAPI 2.0', () => {
  const apiKey = makeKey()
  async function guarding(issuer, settings) {
    vi.stubEnv('DPOP_ISSUER', issuer.url)
    return behind((await importExample('issuers/fapi.ts')).createGuard(apiKey.privateKey, settings))
  }

  async function withOidcProvider(format) {
    const clients = [
      {
        client_id: 'orders-api',
        grant_types: [],
        response_types: [],
        token_endpoint_auth_method: 'private_key_jwt',
        token_endpoint_auth_signing_alg: 'ES256',
        jwks: { keys: [apiKey.jwk] },
      },
    ]
    const provider = await startProvider({ format, algorithm: 'PS256', clients })
    onTestFinished(provider.close)
    const api = await guarding(provider)
    const app = await connect({
      url: provider.url,
      app: { clientId: 'service', clientSecret: provider.secret },
    })
    const { access_token } = await app.clientCredentials()
    return { api, app, access_token }
  }

  test.for(['jwt', 'opaque'])("oidc-provider's tokens pass in the format %s", async (format) => {
    const { api, app, access_token } = await withOidcProvider(format)
    expect((await app.fetch(api, access_token)).status).toBe(200)
  })

  test('a revoked opaque token is refused at once', async () => {
    const { api, app, access_token } = await withOidcProvider('opaque')
    expect((await app.fetch(api, access_token)).status).toBe(200)
    await app.revoke(access_token)
    await expect(app.fetch(api, access_token)).rejects.toMatchObject({ status: 401 })
  })

  test('a JWT must be bound, in the header, not revoked, and signed as the profile says, like its proof', async () => {
    const [key, rsaKey] = [makeKey('PS256'), makeKey('RS256')]
    const issuer = await startIssuer({ key })
    issuer.jwks = jwksOf(key, rsaKey)
    const { status } = await guarding(issuer, { introspectJwts: true })
    function active(claims, signer) {
      const token = issuer.token(claims, signer)
      issuer.answers.set(token, { active: true, aud: API })
      return token
    }
    const provedBy = (own) => credentials(active({ cnf: { jkt: own.jkt } }), {}, {}, own)

    for (const own of [key, makeKey('ES256'), makeKey('EdDSA'), makeKey('Ed25519')])
      expect(await status(provedBy(own)), own.alg).toBe(200)
    expect(await status(provedBy(rsaKey))).toBe(401)
    expect(await status(credentials(active({}, rsaKey)))).toBe(401)
    expect(await status(credentials(issuer.token()))).toBe(401)
    expect(await status({ authorization: `Bearer ${active({ cnf: undefined })}` })).toBe(401)
    const token = active()
    expect(await status({ dpop: credentials(token).dpop }, `/orders?access_token=${token}`)).toBe(401)
  })
})

describe('MCP', () => {
  test.for(['DPoP', 'Bearer'])(
    'the official client finds the issuer and calls a tool with %s',
    async (scheme) => {
      const provider = await startProvider()
      onTestFinished(provider.close)
      const app = express()
      const url = `${await listen(createServer(app))}/mcp`
      vi.stubEnv('DPOP_ISSUER', provider.url)
      const { guard } = await importExample('api/mcp-with-bearer.ts', { 'https://mcp.example.com/mcp': url })
      const handle = toNodeHandler(
        createMcpHandler(({ authInfo }) => {
          const server = new McpServer({ name: 'test', version: '1.0.0' })
          server.registerTool('scheme', {}, () => ({ content: [{ type: 'text', text: authInfo.scheme }] }))
          return server
        }),
      )
      app.use(guard, (req, res) => handle(Object.assign(req, { auth: req.dpop }), res))

      const authProvider = new ClientCredentialsProvider({
        clientId: 'service',
        clientSecret: provider.secret,
        scope: 'orders:read',
      })
      const session = await DpopSession.create()
      if (scheme === 'DPoP') authProvider.dpop = () => session
      const mcp = new Client({ name: 'test', version: '1.0.0' })
      await mcp.connect(new StreamableHTTPClientTransport(new URL(url), { authProvider }))
      onTestFinished(() => mcp.close())
      expect((await mcp.callTool({ name: 'scheme' })).content).toEqual([{ type: 'text', text: scheme }])
    },
  )

  test('a bound token is still refused as Bearer', async () => {
    const issuer = await startIssuer()
    vi.stubEnv('DPOP_ISSUER', issuer.url)
    const { status } = await behind((await importExample('api/mcp-with-bearer.ts')).guard)
    const aud = 'https://mcp.example.com/mcp'
    expect(await status({ authorization: `Bearer ${issuer.token({ aud, cnf: undefined })}` }, '/mcp')).toBe(
      200,
    )
    expect(await status({ authorization: `Bearer ${issuer.token({ aud })}` }, '/mcp')).toBe(401)
  })

  test('an iat over five minutes off is refused under a valid nonce', async () => {
    stopClock()
    const issuer = await startIssuer()
    vi.stubEnv('DPOP_ISSUER', issuer.url)
    const { url, status } = await behind((await importExample('api/mcp-with-bearer.ts')).guard)
    const htu = 'https://mcp.example.com/mcp'
    const token = issuer.token({ aud: htu })
    const nonce = (await send(url, { path: '/mcp', headers: credentials(token, { htu }) })).headers[
      'dpop-nonce'
    ]
    const offBy = (seconds) => status(credentials(token, { htu, nonce, iat: now() + seconds }), '/mcp')
    expect([await offBy(-303), await offBy(-290), await offBy(303)]).toEqual([401, 200, 401])
  })
})
