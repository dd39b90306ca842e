import { randomUUID } from 'node:crypto'
import { createSigningKey, type SigningKey, sha256Base64url } from './signing-key.js'

const HOUR = 3600
const DAY = 24 * HOUR
const LOOPBACK_ORIGIN = /^https?:\/\/(localhost|127\.0\.0\.1|\[::1?\])(:\d+)?(?=\/|$)/

export type Claims = Record<string, unknown>
type RequestHeaders = Record<string, string>

/** The response of supertest, `fastify.inject` or `fetch`. */
interface ResponseLike {
  headers: object
}

type Send = <Result extends ResponseLike>(
  method: string,
  url: string | URL,
  call: (headers: RequestHeaders) => PromiseLike<Result>,
) => Promise<Result>

/**
 * A client with its own key and a token that is bound to it. Each `url` is a path or a whole URL.
 *
 * @example
 * ```ts
 * import { createVerifier } from 'dpop-guard'
 * import { createTestIssuer, type TestClient } from 'dpop-guard/testing'
 *
 * const issuer = createTestIssuer()
 * const verifier = createVerifier(issuer.options)
 * const client: TestClient = issuer.client({ sub: 'user-7' })
 *
 * const url = 'https://api.test/orders'
 * const owner = await verifier.verify(new Request(url, { headers: client.headers('GET', url) }))
 * const thief = await verifier.verify(new Request(url, { headers: client.stolen('GET', url) }))
 * console.log(owner.ok, thief.ok) // true false
 * ```
 */
export interface TestClient {
  /** The access token. It is valid for an hour from when the client was made. */
  readonly token: string
  /** The thumbprint of the client's key. */
  readonly jkt: string
  /** Returns the `Authorization` and `DPoP` headers for one request. `claims` are added to the proof. */
  headers(method: string, url: string | URL, claims?: Claims): RequestHeaders
  /** Makes a request through `call`, and makes it once more if the API asks for a nonce. */
  send: Send
  /** Calls `fetch` with the token and a proof, and calls it once more if the API asks for a nonce. */
  fetch(url: string | URL, init?: RequestInit): Promise<Response>
  /** Returns the headers of a thief who has the token and signs with another key. */
  stolen(method: string, url: string | URL): RequestHeaders
  /** Returns the headers of a thief who sends the token as Bearer. */
  stolenAsBearer(): RequestHeaders
  /** Returns headers with a valid proof and a token that expired a day ago. */
  expired(method: string, url: string | URL): RequestHeaders
  /**
   * Does what `send` does, and then repeats the request with the same proof.
   * Returns the response to the repeat.
   */
  replayed: Send
}

export function createTestClient(
  publicUrl: string,
  issueToken: (claims: Claims) => string,
  claims: Claims,
): TestClient {
  const clientKey = createSigningKey()
  const tokenClaims = { cnf: { jkt: clientKey.thumbprint }, ...claims }
  const token = issueToken(tokenClaims)
  let nonce: string | undefined

  function createDpopHeaders(
    key: SigningKey,
    accessToken: string,
    method: string,
    url: string | URL,
    extraClaims?: Claims,
  ): RequestHeaders {
    const proofClaims = {
      jti: randomUUID(),
      htm: method.toUpperCase(),
      htu: toHtu(String(url), publicUrl),
      iat: Math.floor(Date.now() / 1000),
      ath: sha256Base64url(accessToken),
      nonce,
      ...extraClaims,
    }
    return {
      authorization: `DPoP ${accessToken}`,
      dpop: key.signJwt({ typ: 'dpop+jwt', jwk: key.publicJwk }, proofClaims),
    }
  }

  const sendOnce: Send = async (method, url, call) => {
    const response = await call(createDpopHeaders(clientKey, token, method, url))
    nonce = readHeader(response, 'dpop-nonce') ?? nonce
    return response
  }

  const send: Send = async (method, url, call) => {
    const response = await sendOnce(method, url, call)
    const isNonceChallenge = readHeader(response, 'www-authenticate')?.includes('use_dpop_nonce')
    if (isNonceChallenge) return sendOnce(method, url, call)
    return response
  }

  return {
    token,
    jkt: clientKey.thumbprint,
    headers: (method, url, extraClaims) => createDpopHeaders(clientKey, token, method, url, extraClaims),
    send,
    fetch(url, init) {
      return send(init?.method ?? 'GET', url, (dpopHeaders) => {
        const ownHeaders = Object.fromEntries(new Headers(init?.headers))
        return fetch(url, { ...init, headers: { ...ownHeaders, ...dpopHeaders } })
      })
    },
    stolen: (method, url) => createDpopHeaders(createSigningKey(), token, method, url),
    stolenAsBearer: () => ({ authorization: `Bearer ${token}` }),
    expired(method, url) {
      const exp = Math.floor(Date.now() / 1000) - DAY
      const expiredToken = issueToken({ ...tokenClaims, iat: exp - HOUR, exp })
      return createDpopHeaders(clientKey, expiredToken, method, url)
    },
    async replayed(method, url, call) {
      let lastHeaders: RequestHeaders = {}
      await send(method, url, (headers) => {
        lastHeaders = headers
        return call(headers)
      })
      return call(lastHeaders)
    },
  }
}

/** A path, or a URL of a test server on loopback, stands for that path under the API's public URL. */
function toHtu(url: string, publicUrl: string): string {
  const withoutQuery = url.replace(/[?#].*/, '')
  if (withoutQuery.startsWith(`${publicUrl}/`)) return withoutQuery

  const path = withoutQuery.replace(LOOPBACK_ORIGIN, '')
  if (path === '') return `${publicUrl}/`
  if (path.startsWith('/')) return publicUrl + path
  // The URL is on another host, and is signed as it is.
  return withoutQuery
}

/** The headers are a `Headers` object in a response of `fetch`, and a plain object in the others. */
function readHeader({ headers }: ResponseLike, name: string): string | undefined {
  const fields = headers as Record<string, unknown>
  const value: unknown = typeof fields.get === 'function' ? fields.get(name) : fields[name]
  return value ? String(value) : undefined
}
