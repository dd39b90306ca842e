import { execFileSync } from 'node:child_process'
import {
  Client,
  ClientCredentialsProvider,
  DpopSession,
  StreamableHTTPClientTransport,
} from '@modelcontextprotocol/client'
import * as client from 'openid-client'
import { expect, onTestFinished, test } from 'vitest'
import { startExample } from '../../demo/local/apis.ts'
import { startProvider } from '../../demo/local/provider.ts'

test('the tour gets the right answers', () => {
  const output = execFileSync(process.execPath, ['--import', 'tsx', 'demo/tour/main.ts'], {
    encoding: 'utf8',
    stdio: 'pipe',
  })
  expect(output).toMatch(/Replayed proof +401 +401 +401 +invalid_dpop_proof +proof_replayed/)
  expect(output).toMatch(/Laptop, after signing out +401 +token_revoked\nPhone, still signed in +200\n/)
})

test('the official MCP client finds the issuer from the challenge, gets a bound token and calls a tool', async () => {
  const provider = await startProvider()
  onTestFinished(provider.close)
  const server = await startExample('mcp', { DPOP_ISSUER: provider.url, DPOP_NONCE_SECRET: 'x'.repeat(32) })
  onTestFinished(server.close)

  const session = await DpopSession.create()
  const authProvider = new ClientCredentialsProvider({
    clientId: 'service',
    clientSecret: provider.secret,
    scope: 'orders:read',
  })
  authProvider.dpop = () => session
  const mcp = new Client({ name: 'test', version: '1.0.0' })
  await mcp.connect(new StreamableHTTPClientTransport(new URL(server.url), { authProvider }))
  onTestFinished(() => mcp.close())
  expect((await mcp.callTool({ name: 'whoami' })).content).toEqual([
    { type: 'text', text: 'You are service' },
  ])
  expect((await authProvider.tokens()).token_type).toBe('DPoP')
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
