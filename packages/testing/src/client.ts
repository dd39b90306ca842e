import { randomUUID } from 'node:crypto'
import { createSigningKey, type SigningKey, sha256Base64url } from './signing-key.js'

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
  /** The access token. If a test issuer made the client, the token is valid for one hour from then. */
  readonly token: string
  /** The thumbprint of the client's key. */
  readonly jkt: string
  /**
   * Returns the headers for one request: `dpop` with a new proof, and `authorization` if the client has a token.
   * `claims` are added to the proof.
   */
  headers(method: string, url: string | URL, claims?: Claims): RequestHeaders
  /**
   * Signs a proof, and passes the request's headers to `call`, which must send the request. If the API asks for a
   * nonce, it signs and calls once more.
   */
  send: Send
  /**
   * Calls `fetch` with the client's credentials and a new proof, and calls it once more if the API asks for a
   * nonce.
   */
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

/** A client that has a key and no token yet, as at a login route. Its requests carry only a proof. */
export interface TestKey extends Pick<TestClient, 'jkt' | 'headers' | 'send' | 'fetch'> {
  /** Returns a client that has the same key, and that sends `token` with each proof. Use it after the login. */
  withToken(token: string): Omit<TestClient, 'expired'>
}

export function createTestKey(baseUrl: string): TestKey {
  const publicUrl = baseUrl.replace(/\/$/, '')
  const clientKey = createSigningKey()
  let nonce: string | undefined

  function createHeaders(
    key: SigningKey,
    token: string | undefined,
    method: string,
    url: string | URL,
    extraClaims?: Claims,
  ): RequestHeaders {
    const proofClaims = {
      jti: randomUUID(),
      htm: method.toUpperCase(),
      htu: toHtu(String(url), publicUrl),
      iat: Math.floor(Date.now() / 1000),
      ath: token === undefined ? undefined : sha256Base64url(token),
      nonce,
      ...extraClaims,
    }
    const dpop = key.signJwt({ typ: 'dpop+jwt', jwk: key.publicJwk }, proofClaims)
    return token === undefined ? { dpop } : { authorization: `DPoP ${token}`, dpop }
  }

  function createSender(token: string | undefined): Omit<TestKey, 'withToken'> {
    const sendOnce: Send = async (method, url, call) => {
      const response = await call(createHeaders(clientKey, token, method, url))
      nonce = readHeader(response, 'dpop-nonce') ?? nonce
      return response
    }
    const send: Send = async (method, url, call) => {
      const response = await sendOnce(method, url, call)
      return (await asksForNonce(response)) ? sendOnce(method, url, call) : response
    }
    return {
      jkt: clientKey.thumbprint,
      headers: (method, url, extraClaims) => createHeaders(clientKey, token, method, url, extraClaims),
      send,
      fetch(url, init) {
        return send(init?.method ?? 'GET', url, (dpopHeaders) => {
          const ownHeaders = Object.fromEntries(new Headers(init?.headers))
          return fetch(url, { ...init, headers: { ...ownHeaders, ...dpopHeaders } })
        })
      },
    }
  }

  function withToken(token: string): Omit<TestClient, 'expired'> {
    if (typeof token !== 'string' || token === '') {
      throw new TypeError('dpop-guard: withToken needs the access token as a string. Did the login succeed?')
    }
    const sender = createSender(token)
    return {
      ...sender,
      token,
      stolen: (method, url) => createHeaders(createSigningKey(), token, method, url),
      stolenAsBearer: () => ({ authorization: `Bearer ${token}` }),
      async replayed(method, url, call) {
        let lastHeaders: RequestHeaders = {}
        await sender.send(method, url, (headers) => {
          lastHeaders = headers
          return call(headers)
        })
        return call(lastHeaders)
      },
    }
  }

  return { ...createSender(undefined), withToken }
}

/**
 * An API asks for a nonce in WWW-Authenticate (RFC 9449 §9). A login route asks in the body of a 400 (RFC 9449 §8).
 */
async function asksForNonce(response: ResponseLike): Promise<boolean> {
  if (readHeader(response, 'www-authenticate')?.includes('use_dpop_nonce')) return true
  const { status, statusCode, body, clone } = response as Partial<Response> & { statusCode?: number }
  if ((status ?? statusCode) !== 400 || !readHeader(response, 'dpop-nonce')) return false
  const text = clone ? await clone.call(response).text() : JSON.stringify(body)
  return String(text).includes('use_dpop_nonce')
}

/**
 * Returns the URL for the proof's `htu`. A path, or the URL of a test server on loopback, becomes that path under
 * the API's public URL.
 */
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
