// Run this with `npx tsx server.ts`, after setting DPOP_ISSUER, DPOP_AUDIENCE and DPOP_PUBLIC_URL.
// Then start the proxy with the nginx.conf or Caddyfile beside it. DPOP_PUBLIC_URL is the proxy's address. The
// proxy asks this server about each request, so a service in any language can be protected. DPOP_NONCE_SECRET
// turns nonces on.
//
// The trap: the proxy always asks by GET. If only the URL is restored, as by a `publicUrl` function, a proof
// for GET opens a DELETE, and the honest DELETE is refused. The method must be restored too.
//
// Only the proxy may be able to reach this server and the service, because both believe its headers.
// The proxy sends no body here, so `proof.covers.body` cannot work. A CORS preflight has no credentials and
// is refused, so for a page on another origin the proxy must handle CORS before it asks.
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { createVerifier, type Requirements } from 'dpop-guard'

/** What every request needs beyond a valid token and proof. Add your own, such as `scopes: ['orders']`. */
const REQUIREMENTS: Requirements = {
  // A subject that holds half of a surrogate pair has no UTF-8 form, so it cannot be passed on.
  check: ({ subject = '' }) => !/\p{Surrogate}/u.test(subject),
}

const verifier = createVerifier({ onEvent: (event) => console.log(JSON.stringify(event)) })

export const server = createServer(async (req, res) => {
  const method = req.headers['x-forwarded-method']
  const target = req.headers['x-forwarded-uri']
  // The verifier ends a path at "#" and the service may not, so the two could judge different paths.
  if (typeof method !== 'string' || typeof target !== 'string' || !/^\/[^#]*$/.test(target)) {
    res.writeHead(400, { 'Content-Type': 'text/plain' })
    res.end('X-Forwarded-Method must be set, and X-Forwarded-Uri must be a path with no fragment.\n')
    return
  }
  req.method = method
  req.url = target

  const result = await verifier.verify(req, REQUIREMENTS)
  if (!result.ok) {
    const { status, headers, body } = result.error
    res.writeHead(status, { ...headers, 'Content-Type': 'application/json' }).end(JSON.stringify(body))
    return
  }
  // A header cannot hold every character, so the service must percent-decode the subject.
  // It is empty if the token has none.
  const subject = encodeURIComponent(result.auth.subject ?? '')
  res.writeHead(200, { ...result.headers, 'X-Auth-Subject': subject }).end()
})

server.listen(Number(process.env.PORT ?? 9000), '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
})
