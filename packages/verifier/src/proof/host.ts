import { normalizeOrigin } from '../encoding/url.js'
import { Refusal } from '../errors/refusal.js'
import type { ParsedRequest } from '../request/parse.js'

/** The host that the caller named, if any. Refuses a malformed or repeated one (RFC 9112 §3.2). */
export function readHost(request: ParsedRequest): string | undefined {
  const lines = request.header('host')
  if (lines.length > 1) throw new Refusal('host_malformed', { detail: 'Host was sent more than once' })
  // The target's authority overrides HTTP/2's, which overrides Host. Each of them must be well-formed.
  const hosts = [request.authority, request.header(':authority')[0], lines[0]].filter(
    (host) => host !== undefined,
  )
  for (const host of hosts) readOrigin('http', host)
  return hosts[0]
}

/** Returns the origin in normal form, or refuses the request if it is malformed. */
export function readOrigin(protocol: string, host: string | undefined): string {
  const origin = normalizeOrigin(protocol, host ?? '')
  if (origin !== undefined) return origin
  const received = `${protocol}://${host?.replace(/^.*@/s, '[userinfo]@') ?? ''}`
  throw new Refusal('host_malformed', { received })
}
