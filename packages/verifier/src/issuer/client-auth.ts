import type { JsonObject } from '../encoding/json.js'
import { type CryptoKey, type KeyObject, randomToken } from '../runtime/crypto.js'

const ASSERTION_LIFETIME = 60

export type AuthMethod = 'client_secret_basic' | 'client_secret_post'

/** Gives what one call to the issuer must carry, and what to try if the issuer refuses that. */
export type ClientAuth = (
  metadata: JsonObject | undefined,
) => Promise<{ headers?: Record<string, string>; form?: Record<string, string>; advice: string }>

export interface SigningKey {
  key: KeyObject | CryptoKey
  alg: string
  kid?: string
}

/** RFC 6749 §2.3.1 */
export function secretAuth(clientId: string, secret: string, method: AuthMethod | undefined): ClientAuth {
  const headers = { authorization: `Basic ${btoa([clientId, secret].map(encodeURIComponent).join(':'))}` }
  const form = { client_id: clientId, client_secret: secret }
  const advice = (other: AuthMethod): string =>
    `Check clientId and clientSecret, or set introspection.authMethod: '${other}'`
  return async (metadata) => {
    const chosen = method ?? methodOf(metadata)
    if (chosen === 'client_secret_post') return { form, advice: advice('client_secret_basic') }
    return { headers, advice: advice('client_secret_post') }
  }
}

/** RFC 8414 §2. Many issuers list only the methods of their token endpoint. */
function methodOf(metadata: JsonObject = {}): AuthMethod {
  const listed =
    metadata.introspection_endpoint_auth_methods_supported ?? metadata.token_endpoint_auth_methods_supported
  const postOnly =
    Array.isArray(listed) && listed.includes('client_secret_post') && !listed.includes('client_secret_basic')
  return postOnly ? 'client_secret_post' : 'client_secret_basic'
}

/** RFC 7523 §2.2 and §3 */
export function assertionAuth(clientId: string, { key, ...header }: SigningKey, aud: string): ClientAuth {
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
