import type { JsonObject } from '../encoding/json.js'
import { toRefusal } from '../errors/refusal.js'
import { createContext, type Reporter } from '../logging/reporter.js'
import { createEndpointResolver, type Endpoint, type EndpointOption } from './discovery.js'
import { IssuerError, issuerErrorsOf } from './error.js'
import { fetchJson, type HttpClient, maxFetchDuration } from './http.js'
import { type KeySet, parseKeySet } from './key-set.js'
import { RefreshingCache } from './refreshing-cache.js'

/** Seconds for which the last good keys serve while the issuer is down. */
const KEEP_FOR = 6 * 3600
/** The JWKS URL is discovered again for a fetch of the keys, if it is older than this many seconds. */
const JWKS_URL_MAX_AGE = 60
/** Both types of a JWKS (RFC 7517 §8.5), and then each alone, for a server that compares the header as text. */
const ACCEPTS = ['application/jwk-set+json, application/json', 'application/json', 'application/jwk-set+json']
/** How servers and gateways refuse an `Accept`. */
const NOT_ACCEPTED = new Set<unknown>([400, 404, 406, 415])

export type JwksCache = Pick<RefreshingCache<KeySet>, 'peek' | 'get' | 'forceRefresh'>

/** For keys that are given in the `jwks` option. */
export function staticJwks(keys: KeySet): JwksCache {
  return { peek: () => keys, get: async () => keys, forceRefresh: async () => keys }
}

/** For keys that are fetched from `jwksUri` or, without it, from the URL in the issuer's metadata. */
export function remoteJwks(
  issuer: string,
  jwksUri: EndpointOption,
  http: HttpClient,
  reporter: Reporter,
): JwksCache {
  let previous: { endpoint: Endpoint; keys: KeySet } | undefined
  /** Set while discovery fails, and the JWKS URL that it gave earlier is used. */
  let discoveryFailure: unknown
  const resolveEndpoint = createEndpointResolver(issuer, 'jwks_uri', jwksUri, http, (thrown) => {
    discoveryFailure = thrown
  })

  function reportOutage(thrown: unknown): void {
    reporter.failed(toRefusal(thrown, 'keys_unavailable'), createContext())
  }

  async function load(): Promise<KeySet> {
    // The previous URL is fetched while discovery confirms it, so that a hung issuer costs one wait and not two.
    const previousUrl = previous?.endpoint.url
    let response = previousUrl === undefined ? undefined : fetchJwks(http, previousUrl)
    response?.catch(() => undefined)

    const endpoint = await resolveEndpoint(JWKS_URL_MAX_AGE)
    const discoverySucceeded = endpoint !== previous?.endpoint
    if (discoverySucceeded) discoveryFailure = undefined
    if (endpoint.url !== previousUrl) response = fetchJwks(http, endpoint.url)

    let keys = parseKeySet(await response)
    if (!keys) throw new IssuerError('no_jwks', 'the JWKS has no "keys" list')
    if (discoveryFailure) reportOutage(discoveryFailure)
    // An unchanged set keeps its imported keys.
    if (keys.version === previous?.keys.version) keys = previous.keys
    previous = { endpoint, keys }
    return keys
  }

  return new RefreshingCache({
    load,
    isUnconfirmed: () => discoveryFailure !== undefined,
    keepFor: KEEP_FOR,
    maxFetchDuration: maxFetchDuration(http),
    onHiddenFailure: reportOutage,
  })
}

async function fetchJwks(http: HttpClient, url: string): Promise<JsonObject> {
  let failure: unknown
  for (const accept of ACCEPTS) {
    try {
      return await fetchJson(http, url, { headers: { accept } })
    } catch (thrown) {
      failure = thrown
      if (!NOT_ACCEPTED.has(issuerErrorsOf(thrown)[0]?.details.status)) break
    }
  }
  throw failure
}
