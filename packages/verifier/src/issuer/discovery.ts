import type { JsonObject } from '../encoding/json.js'
import { isLoopback } from '../encoding/url.js'
import { errorMessage } from '../errors/refusal.js'
import { withTimeout } from '../runtime/time.js'
import { DiscoveryError, IssuerError } from './error.js'
import { fetchJson, type HttpClient } from './http.js'

/** Seconds after which the next location is asked too, so that one that hangs does not hide the others. */
const HEAD_START = 0.5

type EndpointName = 'jwks_uri' | 'introspection_endpoint'
export type AuthMethod = 'client_secret_basic' | 'client_secret_post'

export interface IssuerEndpoint {
  url: string
  /** How the issuer's metadata says to send a client secret, if the endpoint was discovered. */
  secretMethod?: AuthMethod
}

/** Returns the endpoint that `member` of the issuer's metadata names. */
export async function discover(
  issuer: string,
  member: EndpointName,
  http: HttpClient,
): Promise<IssuerEndpoint> {
  const attempts: Promise<IssuerEndpoint>[] = []
  for (const location of metadataLocations(issuer)) {
    attempts.push(readEndpoint(location, issuer, member, http))
    const found = await withTimeout(Promise.any(attempts), HEAD_START).catch(() => undefined)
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
  http: HttpClient,
): Promise<IssuerEndpoint> {
  const { body: metadata } = await fetchJson(http, location)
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
    url = http.validateUrl(metadata[member], member)
  } catch (thrown) {
    throw new IssuerError('unsafe_endpoint', errorMessage(thrown))
  }
  if (isLoopback(new URL(url).origin) && !isLoopback(new URL(issuer).origin)) {
    throw new IssuerError('unsafe_endpoint', `${location} points ${member} at this machine`)
  }
  return { url, secretMethod: secretMethodOf(metadata) }
}

/** RFC 8414 §2. Many issuers list only the methods of their token endpoint. */
function secretMethodOf(metadata: JsonObject): AuthMethod {
  const listed =
    metadata.introspection_endpoint_auth_methods_supported ?? metadata.token_endpoint_auth_methods_supported
  const postOnly =
    Array.isArray(listed) && listed.includes('client_secret_post') && !listed.includes('client_secret_basic')
  return postOnly ? 'client_secret_post' : 'client_secret_basic'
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
