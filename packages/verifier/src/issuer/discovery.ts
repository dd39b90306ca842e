import { explain } from '../answer/refusal.js'
import type { JsonObject } from '../encoding/json.js'
import { isLoopback } from '../encoding/url.js'
import { inTime } from '../runtime/timeout.js'
import { DiscoveryError, IssuerError } from './error.js'
import { fetchJson, longestLoad, type Network } from './http.js'
import { keep } from './kept.js'

/** Seconds after which the next location is asked too, so that one that hangs does not hide the others. */
const HEAD_START = 0.5

type EndpointName = 'jwks_uri' | 'introspection_endpoint'

export interface Endpoint {
  url: string
  /** The document that named it, if it was discovered. */
  metadata?: JsonObject
}

/** An option that may name an endpoint. */
export interface Given {
  name: string
  url: string | undefined
}

/** Gives one of an issuer's endpoints, as it was at most `maxAge` seconds ago. */
export type Address = (maxAge?: number) => Promise<Endpoint>

/** The `given` URL, or else the one that `member` of the issuer's metadata names. */
export function createAddress(
  issuer: string,
  member: EndpointName,
  given: Given,
  network: Network,
  onHiddenFailure: (thrown: unknown) => void,
): Address {
  if (given.url !== undefined) {
    const url = network.secureUrl(given.url, given.name)
    return async () => ({ url })
  }
  // The endpoint may well be up while discovery is down, so the last one found is kept for good.
  const keepFor = Number.POSITIVE_INFINITY
  const load = (): Promise<Endpoint> => discover(issuer, member, network)
  const cache = keep({ load, keepFor, longestLoad: longestLoad(network), onHiddenFailure })
  return (maxAge) => cache.current(maxAge)
}

async function discover(issuer: string, member: EndpointName, network: Network): Promise<Endpoint> {
  const attempts: Promise<Endpoint>[] = []
  for (const location of metadataLocations(issuer)) {
    attempts.push(readEndpoint(location, issuer, member, network))
    const found = await inTime(Promise.any(attempts), HEAD_START).catch(() => undefined)
    if (found) return found
  }
  try {
    return await Promise.any(attempts)
  } catch (thrown) {
    throw new DiscoveryError((thrown as AggregateError).errors)
  }
}

async function readEndpoint(
  location: string,
  issuer: string,
  member: EndpointName,
  network: Network,
): Promise<Endpoint> {
  const metadata = await fetchJson(network, location)
  // RFC 8414 §3.3
  if (metadata.issuer !== issuer) {
    const named = typeof metadata.issuer === 'string' ? metadata.issuer : JSON.stringify(metadata.issuer)
    throw new IssuerError('issuer_mismatch', `${location} is for the issuer ${named}`, {
      metadataIssuer: metadata.issuer,
    })
  }
  if (metadata[member] === undefined) {
    const code = member === 'jwks_uri' ? 'no_jwks' : 'no_introspection_endpoint'
    throw new IssuerError(code, `${location} has no ${member}`)
  }

  let url: string
  try {
    url = network.secureUrl(metadata[member], member)
  } catch (thrown) {
    throw new IssuerError('unsafe_endpoint', explain(thrown))
  }
  if (isLoopback(new URL(url).origin) && !isLoopback(new URL(issuer).origin)) {
    throw new IssuerError('unsafe_endpoint', `${location} points ${member} at this machine`)
  }
  return { url, metadata }
}

/** OpenID Connect Discovery §4, RFC 8414 §3.1, and the appended form of the latter that Okta uses. */
export function metadataLocations(issuer: string): Set<string> {
  const { origin, pathname } = new URL(issuer)
  const path = pathname.replace(/\/$/, '')
  return new Set([
    `${origin}${path}/.well-known/openid-configuration`,
    `${origin}/.well-known/oauth-authorization-server${path}`,
    `${origin}${path}/.well-known/oauth-authorization-server`,
  ])
}
