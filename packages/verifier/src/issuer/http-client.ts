import {
  optionError,
  validateBoolean,
  validateFunction,
  validateSeconds,
  validateUrl,
} from '../config/validate.js'
import type { VerifierOptions } from '../core/options.js'
import { isLoopback } from '../encoding/url.js'
import type { HttpClient } from './http.js'

export function readHttpOptions<Req>(options: VerifierOptions<Req>): HttpClient {
  const allowInsecureHttp = validateBoolean(options.allowInsecureHttp, 'allowInsecureHttp')
  const timeout = validateSeconds(options.issuerTimeout, 'issuerTimeout', 5, 'above 0', 60)
  const customFetch = validateFunction(options.fetch, 'fetch')
  return {
    fetch(url, init) {
      // The global is read for each call, because an application may replace it after we start.
      const fetch = customFetch ?? globalThis.fetch
      return fetch(url, withoutNextCache(init))
    },
    timeout,
    validateUrl(value, name) {
      const url = validateUrl(value, name, 'any query')
      const { protocol, origin } = new URL(url)
      if (protocol === 'https:' || isLoopback(origin) || allowInsecureHttp) return url
      throw optionError(
        name,
        'uses plain http. Use https, or on a network that you trust set allowInsecureHttp: true',
      )
    },
  }
}

/**
 * Next.js replaces `fetch` with one that can keep answers on disk for a year, POSTs included. A revoked
 * token or a withdrawn key would then keep working. A `fetch` option gets this too, as it may call Next's.
 *
 * `revalidate: 0` is the documented way to opt out, but a route's `fetchCache = 'force-cache'` overrides it.
 * `internal` is how Next exempts its own calls, and holds in every route. The standard `cache: 'no-store'`
 * is overridden too, and can make workerd throw, whereas every runtime ignores a member that it does not know.
 * `internal` can go when no route setting of a supported Next.js overrides `revalidate: 0`.
 */
function withoutNextCache(init: RequestInit): RequestInit & { next: object } {
  return { ...init, next: { revalidate: 0, internal: true } }
}
