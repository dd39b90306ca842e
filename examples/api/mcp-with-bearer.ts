// Pass `guard` to app.use(), after setting DPOP_ISSUER.
// It guards an MCP server whose clients do not all know DPoP. mcp.ts is a whole server, which takes DPoP only.
//
// The trap: DPoP is an optional, draft extension of MCP, so a client that knows only Bearer is refused
// without `allowBearer`. With it, a bound token still needs its proof.
import { dpop } from 'dpop-guard/express'

export const guard = dpop({
  // An MCP client asks for a token whose audience is the server's URL.
  audience: 'https://mcp.example.com/mcp',
  // It finds the issuer in this metadata (RFC 9728).
  resourceMetadata: { scopes_supported: ['orders:read'] },
  // It asks for the scopes that the 401 names.
  challengeScopes: ['orders:read'],
  allowBearer: true,
  // Nonces are optional. If you use them, keep `checkIat`: the draft refuses an `iat` that is over five
  // minutes off, even under a valid nonce.
  nonce: { checkIat: true },
})
