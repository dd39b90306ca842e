// An MCP server behind DPoP. Set DPOP_ISSUER. Clients find the issuer from the challenge (RFC 9728).
import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { toNodeHandler } from '@modelcontextprotocol/node'
import { type AuthInfo, createMcpHandler, McpServer } from '@modelcontextprotocol/server'
import { type Auth, dpop, requires } from 'dpop-guard/express'
import express from 'express'

const handle = toNodeHandler(
  createMcpHandler(({ authInfo }) => {
    const mcp = new McpServer({ name: 'orders', version: '1.0.0' })
    mcp.registerTool('whoami', { description: 'Names the calling client' }, () => ({
      content: [{ type: 'text', text: `You are ${authInfo?.clientId}` }],
    }))
    return mcp
  }),
)

function authInfo({ token, clientId = '', scopes, claims }: Auth): AuthInfo {
  return { token, clientId, scopes, expiresAt: Number(claims.exp) }
}

const app = express()
const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1')
await once(server, 'listening')

// MCP clients ask for a token whose audience is the server's own URL.
const url = process.env.DPOP_AUDIENCE ?? `http://127.0.0.1:${(server.address() as AddressInfo).port}/mcp`
app.use(
  dpop({
    audience: url,
    resourceMetadata: { scopes_supported: ['orders:read'] },
    // MCP's draft DPoP profile limits the age of `iat` even under a valid nonce.
    nonce: { checkIat: true },
  }),
)

app.all('/mcp', requires({ scopes: ['orders:read'] }), (req, res) => {
  // The MCP server looks for the caller in `req.auth`.
  return handle(Object.assign(req, { auth: req.dpop && authInfo(req.dpop) }), res)
})
console.log(url)
