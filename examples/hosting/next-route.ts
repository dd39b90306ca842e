// Copy this to app/orders/route.ts in a Next.js app, and set DPOP_ISSUER and DPOP_AUDIENCE.
//
// The trap: `next build` imports every route, and createVerifier() throws without its variables.
// So the verifier is made at the first request.
//
// Set DPOP_PUBLIC_URL too. Under `next start`, `request.url` names localhost even when the client called
// another host. The route builds with Next.js 16.5.
import { createVerifier, type Verifier } from 'dpop-guard'

let verifier: Verifier | undefined

export function GET(request: Request): Promise<Response> {
  // With cacheComponents the build calls GET too. It stops when the headers are read.
  void request.headers
  verifier ??= createVerifier()
  const handler = verifier.protect((_request, auth) => Response.json({ user: auth.subject }), {
    scopes: ['orders:read'],
  })
  return handler(request)
}
