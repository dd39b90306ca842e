// Fetches an issuer's keys. refreshing-cache.ts decides when, and token/sources.ts reads the cache on every request.

import { toRefusal } from '../errors/refusal.js'
import { createContext, type Reporter } from '../logging/reporter.js'
import { Stopwatch } from '../runtime/time.js'
import { discover } from './discovery.js'
import { IssuerError, issuerErrorsOf } from './error.js'
import { fetchJson, type HttpClient } from './http.js'
import { type KeySet, parseKeySet } from './key-set.js'
import { KEEP_KEYS_FOR, REDISCOVER_JWKS_AFTER, RefreshingCache } from './refreshing-cache.js'

/** Both types of a JWKS (RFC 7517 §8.5), and then each alone, for a server that compares the header as text. */
const ACCEPTS = ['application/jwk-set+json, application/json', 'application/json', 'application/jwk-set+json']
/** How servers and gateways refuse an `Accept`. */
const NOT_ACCEPTED = new Set<unknown>([400, 404, 406, 415])

export type JwksCache = Pick<RefreshingCache<KeySet>, 'peek' | 'get' | 'forceRefresh'>

interface RemoteKeySet extends KeySet {
  /** The JWKS URL. `failure` is set if discovery failed, so that the URL is one that it gave earlier. */
  location: { url: string; age: Stopwatch; failure?: unknown }
}

/** For keys that are given in the `jwks` option. */
export function staticJwks(keys: KeySet): JwksCache {
  return { peek: () => keys, get: async () => keys, forceRefresh: async () => keys }
}

/** For keys that are fetched from `jwksUri` or, without it, from the URL in the issuer's metadata. `onFetch` gets each set. */
export function remoteJwks(
  issuer: string,
  jwksUri: string | undefined,
  http: HttpClient,
  reporter: Reporter,
  onFetch?: (keySet: KeySet) => void,
): JwksCache {
  function reportOutage(thrown: unknown): void {
    reporter.failed(toRefusal(thrown, 'keys_unavailable'), createContext())
  }

  async function locate(previous?: RemoteKeySet['location']): Promise<RemoteKeySet['location']> {
    if (previous && previous.age.elapsed() < REDISCOVER_JWKS_AFTER) return previous
    const age = new Stopwatch()
    try {
      return { url: jwksUri ?? (await discover(issuer, 'jwks_uri', http)).url, age }
    } catch (failure) {
      if (!previous) throw failure
      return { url: previous.url, age, failure }
    }
  }

  async function load(previous?: RemoteKeySet): Promise<{ value: RemoteKeySet; maxAge?: number }> {
    // The previous URL is fetched while discovery confirms it, so that a hung issuer costs one wait and not two.
    const early = previous && fetchJwks(http, previous.location.url)
    early?.catch(() => undefined)
    const location = await locate(previous?.location)
    const isSameUrl = early && location.url === previous.location.url
    const { keySet, maxAge } = await (isSameUrl ? early : fetchJwks(http, location.url))

    if (location.failure) reportOutage(location.failure)
    // An unchanged set keeps its imported keys.
    const current = keySet.version === previous?.version ? previous : keySet
    onFetch?.(current)
    return { value: { ...current, location }, maxAge: location.failure ? 0 : maxAge }
  }

  const { timeout } = http
  return new RefreshingCache({ load, onHiddenFailure: reportOutage, keepFor: KEEP_KEYS_FOR, timeout })
}

async function fetchJwks(http: HttpClient, url: string): Promise<{ keySet: KeySet; maxAge?: number }> {
  let failure: unknown
  for (const accept of ACCEPTS) {
    try {
      const { body, headers } = await fetchJson(http, url, () => ({ headers: { accept } }))
      const keySet = parseKeySet(body)
      if (!keySet) throw new IssuerError('no_jwks', 'the JWKS has no "keys" list')
      return { keySet, maxAge: readMaxAge(headers.get('cache-control') ?? '') }
    } catch (thrown) {
      failure = thrown
      if (!NOT_ACCEPTED.has(issuerErrorsOf(thrown)[0]?.details.status)) break
    }
  }
  throw failure
}

/** RFC 9111 §5.2.2. A `no-cache` that names header fields is not about the body. */
function readMaxAge(cacheControl: string): number | undefined {
  if (/\bno-(?:cache|store)(?!=)/i.test(cacheControl)) return 0
  const seconds = /\bmax-age="?(\d+)/i.exec(cacheControl)?.[1]
  return seconds === undefined ? undefined : Number(seconds)
}
