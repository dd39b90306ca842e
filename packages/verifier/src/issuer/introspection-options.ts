import {
  optionError,
  validateBoolean,
  validateKeys,
  validateSeconds,
  validateString,
  warnOfMilliseconds,
} from '../config/validate.js'
import { toRefusal } from '../errors/refusal.js'
import { createContext, type Reporter } from '../logging/reporter.js'
import type { PrivateKey } from '../runtime/crypto.js'
import { type AuthMethod, assertionAuth, type ClientAuth, secretAuth } from './client-auth.js'
import { discover, type Endpoint } from './discovery.js'
import type { HttpClient } from './http.js'
import { createIntrospect, type Introspection } from './introspection.js'
import { readPrivateKey } from './private-key.js'
import { RefreshingCache } from './refreshing-cache.js'

/** How to ask the issuer about a token (RFC 7662). */
export interface IntrospectionOptions {
  /** This API's client id at the issuer. */
  clientId: string
  /** This API's secret at the issuer. */
  clientSecret?: string | undefined
  /** How the secret is sent. Default: Basic, unless the issuer's metadata lists post and not Basic. */
  authMethod?: AuthMethod | undefined
  /** Authenticates with `private_key_jwt`. As a JWK it also gives the `kid` and `alg`; a string is PEM. */
  privateKey?: PrivateKey | undefined
  /** The `aud` of a `private_key_jwt` assertion. Default: the issuer. */
  assertionAudience?: string | undefined
  /** Default: the `introspection_endpoint` of the issuer's metadata. */
  endpoint?: string | undefined
  /** Ask about JWTs too, once their signature is verified. Default: false. */
  always?: boolean | undefined
  /** With false and `always`, only verified JWTs are sent to the issuer. Default: true. */
  opaque?: boolean | undefined
  /** Seconds for which an active answer is reused, and so how long a revoked token lasts. Default: 30. */
  cacheTtl?: number | undefined
}

const OPTIONS = [
  'clientId',
  'clientSecret',
  'authMethod',
  'privateKey',
  'assertionAudience',
  'endpoint',
  'always',
  'opaque',
  'cacheTtl',
]

export function readIntrospectionOptions(
  options: IntrospectionOptions,
  issuer: string,
  name: string,
  { http, reporter }: { http: HttpClient; reporter: Reporter },
): Introspection {
  validateKeys(options, name, OPTIONS)
  const always = validateBoolean(options.always, `${name}.always`)
  const opaque = options.opaque === undefined ? undefined : validateBoolean(options.opaque, `${name}.opaque`)
  if (opaque === false && !always)
    throw optionError(
      `${name}.opaque`,
      'leaves no token to ask about: set always: true, or remove introspection',
    )
  const url =
    options.endpoint === undefined ? undefined : http.validateUrl(options.endpoint, `${name}.endpoint`)
  const resolveEndpoint =
    url === undefined ? discoveredEndpoint(issuer, http, reporter) : async () => ({ url })
  const cacheTtl = validateSeconds(options.cacheTtl, `${name}.cacheTtl`, 30, 0)
  warnOfMilliseconds(cacheTtl, `${name}.cacheTtl`, reporter.warn)
  return {
    clientId: options.clientId,
    endpoint: options.endpoint,
    authenticate: readClientAuth(options, issuer, name),
    introspect: createIntrospect(resolveEndpoint, http),
    resolveEndpoint,
    always,
    opaque,
    cacheTtl,
  }
}

function discoveredEndpoint(
  issuer: string,
  http: HttpClient,
  reporter: Reporter,
): Introspection['resolveEndpoint'] {
  const cache = new RefreshingCache<Endpoint>({
    load: async () => ({ value: await discover(issuer, 'introspection_endpoint', http) }),
    onHiddenFailure: (thrown) =>
      reporter.failed(toRefusal(thrown, 'introspection_unavailable'), createContext()),
    // The endpoint may well be up while discovery is down, so the last one found is kept for good.
    keepFor: Number.POSITIVE_INFINITY,
    timeout: http.timeout,
  })
  return (maxAge) => cache.get(maxAge)
}

function readClientAuth(options: IntrospectionOptions, issuer: string, name: string): ClientAuth {
  const { clientSecret, privateKey, authMethod, assertionAudience = issuer } = options
  const clientId = validateString(options.clientId, `${name}.clientId`)
  if ((clientSecret === undefined) === (privateKey === undefined)) {
    throw optionError(name, 'needs either clientSecret or privateKey, and not both')
  }
  if (privateKey === undefined) {
    if (options.assertionAudience !== undefined) {
      throw optionError(`${name}.assertionAudience`, 'has no effect without "privateKey"')
    }
    if (![undefined, 'client_secret_basic', 'client_secret_post'].includes(authMethod)) {
      throw optionError(`${name}.authMethod`, "must be 'client_secret_basic' or 'client_secret_post'")
    }
    return secretAuth(clientId, validateString(clientSecret, `${name}.clientSecret`), authMethod)
  }
  if (authMethod !== undefined)
    throw optionError(`${name}.authMethod`, 'has no effect without "clientSecret"')
  const key = readPrivateKey(privateKey)
  if (key) return assertionAuth(clientId, key, validateString(assertionAudience, `${name}.assertionAudience`))
  throw optionError(
    `${name}.privateKey`,
    'must be an RSA, EC or Ed25519 private key: a JWK, PEM or key object',
  )
}
