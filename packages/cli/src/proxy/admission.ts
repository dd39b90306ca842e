// The proxy adds the user's token to every request that it forwards, and any web page can send requests to
// loopback. So it must check who sent each request.
import type { IncomingMessage } from 'node:http'

export interface AdmissionPolicy {
  /** The proxy's own origin, under each of its names. */
  ownOrigins: string[]
  /** The value of --allow-origin. */
  allowedOrigin: string | undefined
}

/** Ends a request with the proxy's own answer. */
export class ProxyRefusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message)
  }
}

/** Throws unless the request comes from a tool, from the user, or from a page of an admitted origin. */
export function checkSender(
  { headers }: IncomingMessage,
  { ownOrigins, allowedOrigin }: AdmissionPolicy,
): void {
  // By DNS rebinding, a page can reach loopback under its own host name.
  if (!ownOrigins.includes(`http://${headers.host?.toLowerCase()}`)) {
    throw new ProxyRefusal(403, `the Host header names another server. Call ${ownOrigins[0]}.`)
  }
  const { origin, 'sec-fetch-site': site } = headers
  if (origin !== undefined && origin === allowedOrigin) return
  if (origin !== undefined && !ownOrigins.includes(origin)) {
    throw new ProxyRefusal(403, 'the request comes from a page of another origin. --allow-origin admits one.')
  }
  // A link, image or script sends no Origin. A page on another port of this machine is `same-site`.
  if (site !== undefined && site !== 'same-origin' && site !== 'none') {
    throw new ProxyRefusal(
      403,
      "the request comes from another site's page. Paste the URL in the address bar.",
    )
  }
}

/** Throws for a request that the proxy cannot carry. */
export function checkRequest({ method, url = '', headers }: IncomingMessage): void {
  if (!url.startsWith('/')) {
    throw new ProxyRefusal(
      400,
      "the request's target must be a path. Use the proxy's address as the base URL.",
    )
  }
  if (method === 'TRACE') throw new ProxyRefusal(405, 'it does not carry TRACE, which would echo the token.')
  if (/websocket/i.test(headers.upgrade ?? '')) throw new ProxyRefusal(400, 'it does not carry WebSockets.')
}
