import { explain } from '../answer/refusal.js'
import type { JsonObject } from '../encoding/json.js'
import { isLoopback } from '../encoding/url.js'
import { inTime } from '../runtime/timeout.js'
import { answerBehind, fetchJson, longestLoad, type Network } from './http.js'
import { keep } from './kept.js'

/** Seconds after which the next location is asked too, so that one that hangs does not hide the others. */
const HEAD_START = 0.5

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

/** Gives one of an issuer's endpoints, as it was at most `maxAge` ms ago. */
export type Address = (maxAge?: number) => Promise<Endpoint>

/** The `given` URL, or else the one that `member` of the issuer's metadata names. */
export function createAddress(
  issuer: string,
  member: 'jwks_uri' | 'introspection_endpoint',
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
  return keep({ load, keepFor, longestLoad: longestLoad(network), onHiddenFailure }).current
}

async function discover(issuer: string, member: string, network: Network): Promise<Endpoint> {
  async function read(location: string): Promise<Endpoint> {
    const metadata = await fetchJson(network, location)
    // RFC 8414 §3.3
    if (metadata.issuer !== issuer)
      throw new Error(`${location} is for the issuer ${String(metadata.issuer)}`)
    if (metadata[member] === undefined) throw new Error(`${location} has no ${member}`)
    const url = network.secureUrl(metadata[member], member)
    if (!isLoopback(new URL(url).origin) || isLoopback(new URL(issuer).origin)) return { url, metadata }
    throw new Error(`${location} points ${member} at this machine`)
  }

  const answers: Promise<Endpoint>[] = []
  for (const location of metadataLocations(issuer)) {
    answers.push(read(location))
    const found = await inTime(Promise.any(answers), HEAD_START).catch(() => undefined)
    if (found) return found
  }
  return Promise.any(answers).catch(({ errors }: AggregateError) => {
    const cause = errors.map(answerBehind).find(({ pause }) => pause)
    throw new AggregateError(errors, errors.map(explain).join('; '), { cause })
  })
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
