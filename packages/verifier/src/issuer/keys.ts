import { asRefusal } from '../answer/refusal.js'
import type { JsonObject } from '../encoding/json.js'
import { type Reporter, startTrace } from '../report/reporter.js'
import { createAddress, type Endpoint, type Given } from './discovery.js'
import { IssuerError, issuerErrorsOf } from './error.js'
import { fetchJson, longestLoad, type Network } from './http.js'
import { type Kept, keep } from './kept.js'
import { type KeySet, parseKeySet } from './key-set.js'

const KEEP_FOR = 6 * 3600
const ADDRESS_MAX_AGE = 60
/** Both types of a JWKS (RFC 7517 §8.5), and then each alone, for a server that compares the header as text. */
const ACCEPTS = ['application/jwk-set+json, application/json', 'application/json', 'application/jwk-set+json']
/** How servers and gateways refuse an `Accept`. */
const NOT_ACCEPTED = new Set<unknown>([400, 404, 406, 415])

export function fixedKeys(keys: KeySet): Kept<KeySet> {
  return { held: () => keys, current: async () => keys, reloaded: async () => keys }
}

/** Keys from the `given` JWKS endpoint, or else from the one in the issuer's metadata. */
export function remoteKeys(issuer: string, given: Given, network: Network, reporter: Reporter): Kept<KeySet> {
  const report = (thrown: unknown): void =>
    reporter.failed(asRefusal(thrown, 'keys_unavailable'), startTrace())
  let known: { endpoint: Endpoint; keys: KeySet } | undefined
  let discoveryFailure: unknown
  const address = createAddress(issuer, 'jwks_uri', given, network, (thrown) => {
    discoveryFailure = thrown
  })

  function fetchKeys(url: string, [accept = '', ...others] = ACCEPTS): Promise<JsonObject> {
    return fetchJson(network, url, { headers: { accept } }).catch((thrown: unknown) =>
      others.length > 0 && NOT_ACCEPTED.has(issuerErrorsOf(thrown)[0]?.details.status)
        ? fetchKeys(url, others)
        : Promise.reject(thrown),
    )
  }

  async function load(): Promise<KeySet> {
    // The known address is asked while it is being confirmed, so that a hung issuer costs one wait.
    const early = known && { url: known.endpoint.url, answer: fetchKeys(known.endpoint.url) }
    early?.answer.catch(() => undefined)
    const endpoint = await address(ADDRESS_MAX_AGE)
    if (endpoint !== known?.endpoint) discoveryFailure = undefined
    const { url } = endpoint
    const keys = parseKeySet(await (early?.url === url ? early.answer : fetchKeys(url)))
    if (!keys) throw new IssuerError('no_jwks', 'the JWKS has no "keys" list')
    if (discoveryFailure) report(discoveryFailure)
    // An unchanged set keeps its imported keys.
    known = { endpoint, keys: keys.version === known?.keys.version ? known.keys : keys }
    return known.keys
  }

  const inDoubt = (): boolean => discoveryFailure !== undefined
  return keep({
    load,
    inDoubt,
    keepFor: KEEP_FOR,
    longestLoad: longestLoad(network),
    onHiddenFailure: report,
  })
}
