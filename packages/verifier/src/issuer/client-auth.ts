import { optionError, validateString } from '../config/validate.js'
import { ALGORITHMS } from '../encoding/algorithms.js'
import {
  type CryptoKey,
  type KeyObject,
  type PrivateKey,
  randomToken,
  toKeyObject,
} from '../runtime/crypto.js'
import type { AuthMethod } from './discovery.js'

const ASSERTION_LIFETIME = 60

/** How this API authenticates at the issuer. */
export interface ClientAuthOptions {
  /** This API's client id at the issuer. */
  clientId: string
  /** This API's secret at the issuer. */
  clientSecret?: string | undefined
  /** How the secret is sent. Default: `client_secret_basic`, unless the issuer's metadata lists only `client_secret_post`. */
  authMethod?: AuthMethod | undefined
  /** Authenticates with `private_key_jwt`. Pass a PEM string, a key object, or a JWK, whose `kid` and `alg` are used. */
  privateKey?: PrivateKey | undefined
  /** The `aud` of a `private_key_jwt` assertion. Default: the issuer. */
  assertionAudience?: string | undefined
}

/** Gives what one call to the issuer must carry, and what to try if the issuer refuses that. */
export type ClientAuth = (
  listedMethod: AuthMethod | undefined,
) => Promise<{ headers?: Record<string, string>; form?: Record<string, string>; advice: string }>

interface SigningKey {
  key: KeyObject | CryptoKey
  alg: string
  kid?: string
}

export function readClientAuth(options: ClientAuthOptions, issuer: string, name: string): ClientAuth {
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

/** RFC 6749 §2.3.1 */
function secretAuth(clientId: string, secret: string, method: AuthMethod | undefined): ClientAuth {
  const headers = { authorization: `Basic ${btoa([clientId, secret].map(encodeURIComponent).join(':'))}` }
  const form = { client_id: clientId, client_secret: secret }
  const advice = (other: AuthMethod): string =>
    `Check clientId and clientSecret, or set introspection.authMethod: '${other}'`
  return async (listedMethod) => {
    const chosen = method ?? listedMethod
    if (chosen === 'client_secret_post') return { form, advice: advice('client_secret_basic') }
    return { headers, advice: advice('client_secret_post') }
  }
}

/** RFC 7523 §2.2 and §3 */
function assertionAuth(clientId: string, { key, ...header }: SigningKey, aud: string): ClientAuth {
  return async () => {
    // Few set-ups sign, so the others do not load the signer.
    const { SignJWT } = await import('jose/jwt/sign')
    const iat = Math.floor(Date.now() / 1000)
    const claims = {
      iss: clientId,
      sub: clientId,
      aud,
      jti: randomToken(),
      iat,
      exp: iat + ASSERTION_LIFETIME,
    }
    return {
      form: {
        client_id: clientId,
        client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
        client_assertion: await new SignJWT(claims).setProtectedHeader(header).sign(key),
      },
      advice: "Check clientId and privateKey, or set introspection.assertionAudience to the endpoint's URL",
    }
  }
}

type Named = { name: string }

/** Returns undefined if `given` is not a private key that we can sign with. */
function readPrivateKey(given: PrivateKey): SigningKey | undefined {
  try {
    return isCryptoKey(given) ? fromCryptoKey(given) : fromNodeKey(given)
  } catch {
    return undefined
  }
}

function isCryptoKey(key: PrivateKey): key is CryptoKey {
  return Object.prototype.toString.call(key) === '[object CryptoKey]'
}

function fromNodeKey(given: Exclude<PrivateKey, CryptoKey>): SigningKey | undefined {
  const key = toKeyObject(given)
  if (key.type !== 'private') return undefined
  const { kty, crv } = key.export({ format: 'jwk' })
  const defaultAlg = kty === 'RSA' ? 'RS256' : algorithmOfCurve(crv)
  // Only a JWK has these members.
  const { kid, alg = defaultAlg } = given as Partial<SigningKey>
  if (!alg) return undefined
  const algorithm = ALGORITHMS.get(alg)
  if (!algorithm || algorithm.kty !== kty || algorithm.crv !== crv) return undefined
  return { key, alg, kid }
}

function fromCryptoKey(key: CryptoKey): SigningKey | undefined {
  if (key.type !== 'private' || !key.usages.includes('sign')) return undefined
  const { name, namedCurve, hash } = key.algorithm as Named & { namedCurve?: string; hash?: Named }
  let alg = algorithmOfCurve(namedCurve ?? name)
  if (hash) {
    const family = name === 'RSA-PSS' ? 'PS' : 'RS'
    alg = hash.name.replace('SHA-', family)
  }
  if (!alg || !ALGORITHMS.has(alg)) return undefined
  return { key, alg }
}

function algorithmOfCurve(crv: string | undefined): string | undefined {
  return [...ALGORITHMS].find(([, algorithm]) => algorithm.crv === crv)?.[0]
}
