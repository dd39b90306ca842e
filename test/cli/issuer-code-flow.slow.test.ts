import {
  Client,
  ClientCredentialsProvider,
  DpopSession,
  StreamableHTTPClientTransport,
  UnauthorizedError,
} from '@modelcontextprotocol/client'
import { createRemoteJWKSet, decodeJwt, jwtVerify } from 'jose'
import { describe, expect, onTestFinished, test } from 'vitest'
import { startExample } from '../../demo/local/apis.ts'
import { LATEST, serve } from '../support/frameworks.ts'
import { send } from '../support/http.ts'
import { clientKey, makeProof, SECRET, sha256, thiefKey } from '../support/signing.ts'
import { start } from './background.ts'
import { run, sharedIssuer } from './run.ts'

const issuer = sharedIssuer()
/** No test opens this address. */
const REDIRECT = 'http://127.0.0.1:8000/callback?app=1'
const VERIFIER = 'v'.repeat(43)

async function authorize(changes = {}) {
  const query = new URLSearchParams({
    response_type: 'code',
    client_id: 'app',
    redirect_uri: REDIRECT,
    state: 'a b',
    scope: 'orders:read',
    resource: 'urn:orders',
    code_challenge: sha256(VERIFIER),
    code_challenge_method: 'S256',
    dpop_jkt: clientKey.jkt,
    ...changes,
  })
  const { status, headers } = await send(issuer.url, { path: `/authorize?${query}` })
  if (!headers.location) return { status }
  return Object.fromEntries(new URL(headers.location).searchParams)
}

async function requestToken(form, key = clientKey) {
  const headers = { 'content-type': 'application/x-www-form-urlencoded' }
  if (key) headers.dpop = makeProof(undefined, { htm: 'POST', htu: `${issuer.url}/token` }, {}, key)
  const body = String(new URLSearchParams({ client_id: 'app', ...form }))
  return (await send(issuer.url, { method: 'POST', path: '/token', headers, body })).body
}

const redeem = (code, changes, key) =>
  requestToken(
    { grant_type: 'authorization_code', code, redirect_uri: REDIRECT, code_verifier: VERIFIER, ...changes },
    key,
  )

test("a code comes at once with state and iss, and is good for one user's token", async () => {
  const { code, ...rest } = await authorize()
  expect(rest).toEqual({ app: '1', state: 'a b', iss: issuer.url })
  expect(decodeJwt((await redeem(code)).access_token)).toMatchObject({
    sub: 'dev-user',
    client_id: 'app',
    aud: 'urn:orders',
    scope: 'orders:read',
    cnf: { jkt: clientKey.jkt },
  })
  expect(await redeem(code)).toMatchObject({ error: 'invalid_grant' })
})

test.for([
  ['another verifier', { code_verifier: 'w'.repeat(43) }],
  ['another client', { client_id: 'other' }],
  ['another redirect', { redirect_uri: 'http://127.0.0.1:8001/' }],
  ['another key', {}, thiefKey],
  ['no proof', {}, null],
])('a code is refused with %s', async ([, changes, key]) => {
  expect(await redeem((await authorize()).code, changes, key)).toMatchObject({ error: 'invalid_grant' })
})

test('a refresh token works once, and only with its key', async () => {
  const { refresh_token } = await redeem((await authorize({ dpop_jkt: '' })).code)
  const refresh = (key) => requestToken({ grant_type: 'refresh_token', refresh_token }, key)
  expect(await refresh(thiefKey)).toMatchObject({ error: 'invalid_grant' })
  expect(decodeJwt((await refresh()).access_token)).toMatchObject({
    sub: 'dev-user',
    aud: 'urn:orders',
    scope: 'orders:read',
  })
  expect(await refresh()).toMatchObject({ error: 'invalid_grant' })
})

test.for([
  '',
  'https://page.example/',
  'http://127.0.0.1.example/',
  'http://127.0.0.1@page.example/',
  'http://page.example\\@127.0.0.1/',
  'blob:http://127.0.0.1/',
  'http://127.0.0.1/#a',
])('it does not redirect to "%s"', async (redirect_uri) =>
  expect(await authorize({ redirect_uri })).toEqual({ status: 400 }),
)

test.for([
  [{ response_type: 'token' }, 'unsupported_response_type'],
  [{ client_id: '' }, 'invalid_request'],
  [{ code_challenge: '' }, 'invalid_request'],
  [{ code_challenge_method: 'plain' }, 'invalid_request'],
  [{ scope: '\x1b' }, 'invalid_scope'],
])('with %j it sends back %s and no code', async ([changes, error]) => {
  expect(await authorize(changes)).toEqual({
    app: '1',
    error,
    error_description: expect.any(String),
    state: 'a b',
    iss: issuer.url,
  })
})

test('--subject and --claims get a user, or a client, past a role check', async () => {
  const claims = { realm_access: { roles: ['admin'] } }
  const command = start(['issuer', '--port', '0', '--subject', 'user-7', '--claims', JSON.stringify(claims)])
  const [, url] = await command.waitFor(/DPOP_ISSUER="?([^"\s]+)/)
  const api = await serve(LATEST[0], { issuer: [url, issuer.url], jwks: undefined }, { requires: { claims } })
  const args = ['request', `${api.url}/orders`, '--issuer']

  const user = start([...args, url, '--login', 'code'])
  await fetch(await user.link())
  expect(JSON.parse((await user.finished).stdout).auth.subject).toBe('user-7')
  expect(JSON.parse((await run([...args, url])).stdout).auth.subject).toBe('user-7')
  expect((await run([...args, issuer.url])).stderr).toContain('403')
})

describe("the official MCP client calls a tool of the manual's server", () => {
  async function setUp(authProvider) {
    const server = await startExample('mcp', { DPOP_ISSUER: issuer.url, DPOP_NONCE_SECRET: SECRET })
    onTestFinished(server.close)
    const session = await DpopSession.create()
    authProvider.dpop = () => session
    return () => new StreamableHTTPClientTransport(new URL(server.url), { authProvider })
  }

  async function whoami(transport) {
    const mcp = new Client({ name: 'test', version: '1.0.0' })
    onTestFinished(() => mcp.close())
    await mcp.connect(transport)
    return (await mcp.callTool({ name: 'whoami' })).content[0].text
  }

  test('as a client', async () => {
    const newTransport = await setUp(
      new ClientCredentialsProvider({ clientId: 'service', clientSecret: 'any', scope: 'orders:read' }),
    )
    expect(await whoami(newTransport())).toBe('You are service')
  })

  test('as a user, by the code flow', async () => {
    const saved = {}
    const newTransport = await setUp({
      redirectUrl: REDIRECT,
      clientMetadata: { redirect_uris: [REDIRECT] },
      clientInformation: () => ({ client_id: 'editor' }),
      tokens: () => saved.tokens,
      saveTokens: (tokens) => void Object.assign(saved, { tokens }),
      codeVerifier: () => saved.verifier,
      saveCodeVerifier: (verifier) => void Object.assign(saved, { verifier }),
      discoveryState: () => saved.discovery,
      saveDiscoveryState: (discovery) => void Object.assign(saved, { discovery }),
      async redirectToAuthorization(link) {
        saved.redirect = new URL((await fetch(link, { redirect: 'manual' })).headers.get('location'))
      },
    })
    const transport = newTransport()
    await expect(whoami(transport)).rejects.toThrow(UnauthorizedError)
    await transport.finishAuth(saved.redirect.searchParams)
    expect(await whoami(newTransport())).toBe('You are editor')
    expect(decodeJwt(saved.tokens.access_token)).toMatchObject({
      sub: 'dev-user',
      cnf: { jkt: expect.any(String) },
    })
  })
})

test('the scope openid brings an ID token with the nonce, also at a refresh', async () => {
  const tokens = await redeem((await authorize({ scope: 'openid orders:read', nonce: 'n-1' })).code)
  const keys = createRemoteJWKSet(new URL(`${issuer.url}/jwks`))
  const expected = { issuer: issuer.url, audience: 'app', subject: 'dev-user', typ: 'JWT' }
  expect((await jwtVerify(tokens.id_token, keys, expected)).payload.nonce).toBe('n-1')
  const renewed = await requestToken({ grant_type: 'refresh_token', refresh_token: tokens.refresh_token })
  expect((await jwtVerify(renewed.id_token, keys, expected)).payload).not.toHaveProperty('nonce')

  expect(await redeem((await authorize()).code)).not.toHaveProperty('id_token')
  expect(await requestToken({ grant_type: 'client_credentials', scope: 'openid' })).not.toHaveProperty(
    'id_token',
  )
})
