// Pass `guard` to app.use(), after setting DPOP_ISSUER and DPOP_AUDIENCE.
// It calls the issuer through an outbound proxy, and can trust a private CA. The `fetch` option makes every call
// to the issuer.
//
// The trap: the versions of `fetch` and the agent must match, so take both from undici (7 on Node 20).
import { dpop } from 'dpop-guard/express'
import { fetch, ProxyAgent, type RequestInit } from 'undici'

export const dispatcher = new ProxyAgent({
  uri: 'http://proxy.internal:3128',
  // ISSUER_CA is the PEM of a private CA. If it is unset, Node's own list of CAs is used.
  requestTls: { ca: process.env.ISSUER_CA },
})

export const guard = dpop({
  fetch: (url, init) => fetch(url, { ...(init as unknown as RequestInit), dispatcher }) as Promise<Response>,
})
