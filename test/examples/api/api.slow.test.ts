import { execFileSync } from 'node:child_process'
import {
  Client,
  ClientCredentialsProvider,
  DpopSession,
  StreamableHTTPClientTransport,
} from '@modelcontextprotocol/client'
import * as client from 'openid-client'
import { describe, expect, onTestFinished, test } from 'vitest'
import { startExample } from '../../../demo/local/apis.ts'
import { startProvider } from '../../../demo/local/provider.ts'

test('the tour gets the right answers', () => {
  const output = execFileSync(process.execPath, ['--import', 'tsx', 'demo/tour/main.ts'], {
    encoding: 'utf8',
    stdio: 'pipe',
  })
  expect(output).toMatch(/Replayed proof +401 +401 +401 +invalid_dpop_proof +proof_replayed/)
  expect(output).toMatch(/Laptop, after signing out +401 +token_revoked\nPhone, still signed in +200\n/)
})

describe('the official MCP client', () => {
  /** `ownScope` replaces the scope that the client asks for. `challenges` fills with the challenge of each refusal that is not about a nonce. */
  async function connect(ownScope) {
    const provider = await startProvider()
    onTestFinished(provider.close)
    const server = await startExample('mcp', { DPOP_ISSUER: provider.url, DPOP_NONCE_SECRET: 'x'.repeat(32) })
    onTestFinished(server.close)

    const session = await DpopSession.create()
    const authProvider = new ClientCredentialsProvider({
      clientId: 'service',
      clientSecret: provider.secret,
      expectedIssuer: provider.url,
    })
    authProvider.dpop = () => session
    const challenges = []
    async function watch(url, init) {
      if (ownScope && init?.body instanceof URLSearchParams) init.body.set('scope', ownScope)
      const response = await fetch(url, init)
      const challenge = response.headers.get('www-authenticate')
      if (challenge && !challenge.includes('use_dpop_nonce'))
        challenges.push(`${response.status} ${challenge}`)
      return response
    }
    const mcp = new Client({ name: 'test', version: '1.0.0' })
    await mcp.connect(new StreamableHTTPClientTransport(new URL(server.url), { authProvider, fetch: watch }))
    onTestFinished(() => mcp.close())
    const call = async (name) => (await mcp.callTool({ name })).content[0].text
    return { url: server.url, authProvider, challenges, call }
  }

  test('finds the issuer and scope in the challenge, and asks for a further scope when a tool needs it', async () => {
    const { url, authProvider, challenges, call } = await connect()
    expect(await call('whoami')).toBe('You are service')
    expect(await authProvider.tokens()).toMatchObject({ token_type: 'DPoP', scope: 'orders:read' })
    expect(challenges).toEqual([expect.stringMatching(/^401 DPoP .*scope="orders:read"/)])

    expect(await call('place_order')).toBe('The order is placed')
    expect(await authProvider.tokens()).toMatchObject({
      token_type: 'DPoP',
      scope: 'orders:read orders:write',
    })
    expect(challenges[1]).toMatch(/^403 .*error="insufficient_scope".*scope="orders:write"/)
    expect(challenges[1]).toContain(
      `resource_metadata="${new URL('/.well-known/oauth-protected-resource/mcp', url)}"`,
    )
  })

  test('needs no further scope if its token has one that implies it', async () => {
    const { authProvider, challenges, call } = await connect('orders:admin')
    expect([await call('whoami'), await call('place_order')]).toEqual([
      'You are service',
      'The order is placed',
    ])
    expect([(await authProvider.tokens()).scope, challenges.length]).toEqual(['orders:admin', 1])
  })
})

test('openid-client gets a token from the example token endpoint after a nonce retry, and refreshes with its own key only', async () => {
  const { url, close } = await startExample('token-endpoint', { CODE: 'code-1' })
  onTestFinished(close)
  const config = new client.Configuration({ issuer: url, token_endpoint: `${url}/token` }, 'app')
  client.allowInsecureRequests(config)
  const statuses = []
  config[client.customFetch] = async (...request) => {
    const response = await fetch(...request)
    statuses.push(response.status)
    return response
  }
  const withNewKey = async () => ({ DPoP: client.getDPoPHandle(config, await client.randomDPoPKeyPair()) })
  const own = await withNewKey()
  const first = await client.genericGrantRequest(config, 'authorization_code', { code: 'code-1' }, own)
  const { token_type, refresh_token } = await client.refreshTokenGrant(config, first.refresh_token, {}, own)
  expect([token_type, statuses]).toEqual(['dpop', [400, 200, 200]])
  await expect(client.refreshTokenGrant(config, refresh_token, {}, await withNewKey())).rejects.toMatchObject(
    { status: 400, error: 'invalid_dpop_proof' },
  )
})
