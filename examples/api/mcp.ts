// Run this with `npx tsx mcp.ts`, after setting DPOP_ISSUER.
// It is an MCP server behind DPoP. Clients find the issuer from the challenge (RFC 9728).
//
// The trap: all tools share one route, so `requires()` cannot tell them apart. Give the route the scope that
// every call needs, and a tool its own `scopeChallenge`. The client then asks for that scope when it needs it.
import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { toNodeHandler } from '@modelcontextprotocol/node'
import { type AuthInfo, createMcpHandler, McpServer, requireScopes } from '@modelcontextprotocol/server'
import { type Auth, dpop, getAuth, requires } from 'dpop-guard/express'
import express from 'express'

const handle = toNodeHandler(
  createMcpHandler(({ authInfo }) => {
    const mcp = new McpServer({ name: 'orders', version: '1.0.0' })
    mcp.registerTool('whoami', { description: 'Names the calling client' }, () => ({
      content: [{ type: 'text', text: `You are ${authInfo?.clientId}` }],
    }))
    mcp.registerTool(
      'place_order',
      { description: 'Places an order', scopeChallenge: requireScopes('orders:write') },
      () => ({ content: [{ type: 'text', text: 'The order is placed' }] }),
    )
    return mcp
  }),
)

const app = express()
const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1')
await once(server, 'listening')

const localUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}/mcp`
// MCP clients ask for a token whose audience is the server's own URL.
const url = process.env.DPOP_AUDIENCE ?? localUrl
app.use(
  dpop({
    audience: url,
    resourceMetadata: { scopes_supported: ['orders:read'] },
    // A client asks for all of these in place of its own scope, so name just what every call needs.
    challengeScopes: ['orders:read'],
    // MCP requires that a broader scope is enough wherever one that it implies is needed.
    token: { impliedScopes: { 'orders:admin': ['orders:write'], 'orders:write': ['orders:read'] } },
    // MCP's draft DPoP profile limits the age of `iat` even under a valid nonce.
    nonce: { checkIat: true },
  }),
)

/** A tool's 403 names the resource's metadata only if this has `resource`. */
function toAuthInfo({ token, clientId = '', scopes, claims }: Auth): AuthInfo {
  return { token, clientId, scopes, expiresAt: Number(claims.exp), resource: new URL(url) }
}

app.all('/mcp', requires({ scopes: ['orders:read'] }), (req, res) => {
  // The MCP server looks for the caller in `req.auth`. After `requires`, there always is one.
  return handle(Object.assign(req, { auth: toAuthInfo(getAuth(req)) }), res)
})
console.log(localUrl)
