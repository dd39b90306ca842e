import { randomUUID } from 'node:crypto'
import { type Claims, createTestKey, type TestClient, type TestKey } from './client.js'
import { createSigningKey } from './signing-key.js'

export type { TestClient }

const TOKEN_LIFETIME_SECONDS = 3600
const DAY = 86_400
const DEFAULT_URL = 'https://api.test'
/**
 * When `issuer.options` is spread after an app's own options, these entries turn off the app's other ways to verify
 * a token.
 */
const NO_OTHER_TOKEN_SOURCES = { jwksUri: undefined, introspection: undefined, verifyToken: undefined }

/**
 * The options of `createTestIssuer`.
 *
 * @example
 * ```ts
 * import { createTestIssuer, type TestIssuerOptions } from 'dpop-guard/testing'
 *
 * const options: TestIssuerOptions = { audience: 'orders-api', publicUrl: 'https://orders.example.com' }
 * const client = createTestIssuer(options).client()
 *
 * // The proof is for https://orders.example.com/orders.
 * const headers = client.headers('GET', '/orders')
 * console.log(Object.keys(headers)) // [ 'authorization', 'dpop' ]
 * ```
 */
export interface TestIssuerOptions {
  /** The `iss` of its tokens. Default: `https://issuer.test`. */
  issuer?: string | undefined
  /** The `aud` of its tokens. Default: `https://api.test`. */
  audience?: string | undefined
  /** The base URL in each proof's `htu`, whichever port the test server listens on. Default: `https://api.test`. */
  publicUrl?: string | undefined
}

/**
 * An issuer that lives in the test's process and needs no network.
 *
 * @example
 * ```ts
 * import { createVerifier } from 'dpop-guard'
 * import { createTestIssuer, type TestIssuer } from 'dpop-guard/testing'
 *
 * const issuer: TestIssuer = createTestIssuer()
 * const verifier = createVerifier({ ...issuer.options, allowBearer: true })
 *
 * const headers = { authorization: `Bearer ${issuer.token({ scope: 'orders:read' })}` }
 * const result = await verifier.verify(new Request('https://api.test/orders', { headers }))
 * console.log(result.ok) // true
 * ```
 */
export interface TestIssuer {
  /**
   * The options that make `dpop()` trust this issuer. Spread them after an app's own options, and they also
   * turn off its `jwksUri`, `introspection` and `verifyToken`. To test a `verifyToken`, use `createTestClient`.
   */
  readonly options: {
    issuer: string
    audience: string
    publicUrl: string
    jwks: { keys: object[] }
  } & typeof NO_OTHER_TOKEN_SOURCES
  /**
   * Makes a client with a new key. `claims` are added to its token, and a claim set to undefined is left out.
   */
  client(claims?: Claims): TestClient
  /** Makes a token that is bound to no key, to send as Bearer. */
  token(claims?: Claims): string
}

/**
 * Makes an issuer with a new key. Its tokens have `sub: 'test-user'` and `client_id: 'test-client'`.
 *
 * @example
 * ```ts
 * import { dpop, getAuth } from 'dpop-guard/express'
 * import { createTestIssuer } from 'dpop-guard/testing'
 * import express from 'express'
 * import request from 'supertest'
 *
 * const issuer = createTestIssuer()
 * const app = express()
 * app.use(dpop(issuer.options))
 * app.get('/orders', (req, res) => res.send(getAuth(req).subject))
 *
 * const client = issuer.client({ sub: 'user-7' })
 * await request(app).get('/orders').set(client.headers('GET', '/orders')).expect(200, 'user-7')
 * ```
 */
export function createTestIssuer(options: TestIssuerOptions = {}): TestIssuer {
  refuseUnknownOptions(options, ['issuer', 'audience', 'publicUrl'])
  const { issuer = 'https://issuer.test', audience = DEFAULT_URL, publicUrl = DEFAULT_URL } = options
  const key = createSigningKey()
  const kid = key.thumbprint

  function issueToken(claims: Claims = {}): string {
    const now = Math.floor(Date.now() / 1000)
    const defaultClaims = {
      iss: issuer,
      aud: audience,
      sub: 'test-user',
      client_id: 'test-client',
      jti: randomUUID(),
      iat: now,
      exp: now + TOKEN_LIFETIME_SECONDS,
    }
    return key.signJwt({ typ: 'at+jwt', kid }, { ...defaultClaims, ...claims })
  }

  function createClient(claims: Claims = {}): TestClient {
    const clientKey = createTestKey(publicUrl)
    const tokenClaims = { cnf: { jkt: clientKey.jkt }, ...claims }
    return {
      ...clientKey.withToken(issueToken(tokenClaims)),
      expired(method, url) {
        const exp = Math.floor(Date.now() / 1000) - DAY
        const token = issueToken({ ...tokenClaims, iat: exp - TOKEN_LIFETIME_SECONDS, exp })
        return clientKey.withToken(token).headers(method, url)
      },
    }
  }

  const jwks = { keys: [{ ...key.publicJwk, kid }] }
  return {
    options: { ...NO_OTHER_TOKEN_SOURCES, issuer, audience, publicUrl, jwks },
    client: createClient,
    token: issueToken,
  }
}

/**
 * Makes a client with a new key and no issuer, for an app that signs its own tokens. It logs in as a real
 * client would, so the app's own `verifyToken` runs. Give it the same `publicUrl` as the guard has.
 * Default: `https://api.test`.
 *
 * @example
 * ```ts
 * import { createTestClient } from 'dpop-guard/testing'
 * import type { Express } from 'express'
 * import request from 'supertest'
 *
 * export async function testOrders(app: Express): Promise<void> {
 *   const client = createTestClient({ publicUrl: 'https://api.test' })
 *   const login = await request(app).post('/login').set(client.headers('POST', '/login')).expect(200)
 *   const user = client.withToken(login.body.token)
 *   await request(app).get('/orders').set(user.headers('GET', '/orders')).expect(200)
 *   await request(app).get('/orders').set(user.stolen('GET', '/orders')).expect(401)
 * }
 * ```
 */
export function createTestClient(options: Pick<TestIssuerOptions, 'publicUrl'> = {}): TestKey {
  refuseUnknownOptions(options, ['publicUrl'])
  return createTestKey(options.publicUrl ?? DEFAULT_URL)
}

function refuseUnknownOptions(options: object, known: string[]): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name))
  if (unknown)
    throw new TypeError(`dpop-guard: "${unknown}" is not an option. The options are: ${known.join(', ')}.`)
}
