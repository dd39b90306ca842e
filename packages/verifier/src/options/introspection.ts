import { asRefusal } from '../answer/refusal.js'
import { type AuthMethod, assertionAuth, type ClientAuth, secretAuth } from '../issuer/client-auth.js'
import { createAddress } from '../issuer/discovery.js'
import type { Network } from '../issuer/http.js'
import { createAsk, type Introspection } from '../issuer/introspection.js'
import { type Reporter, startTrace } from '../report/reporter.js'
import type { PrivateKey } from '../runtime/crypto.js'
import { readPrivateKey } from './private-key.js'
import {
  checkBoolean,
  checkKeys,
  checkSeconds,
  checkString,
  invalid,
  warnOfMilliseconds,
} from './validate.js'

/** How to ask the issuer about a token (RFC 7662). */
export interface IntrospectionOptions {
  /** This API's client id at the issuer. */
  clientId: string
  /** This API's secret at the issuer. */
  clientSecret?: string
  /** How the secret is sent. Default: Basic, unless the issuer's metadata lists post and not Basic. */
  authMethod?: AuthMethod
  /** Authenticates with `private_key_jwt`. As a JWK it also gives the `kid` and `alg`; a string is PEM. */
  privateKey?: PrivateKey
  /** The `aud` of a `private_key_jwt` assertion. Default: the issuer. */
  assertionAudience?: string
  /** Default: the `introspection_endpoint` of the issuer's metadata. */
  endpoint?: string
  /** Ask about JWTs too, once their signature is verified. Default: false. */
  always?: boolean
  /** With false and `always`, only verified JWTs are sent to the issuer. Default: true. */
  opaque?: boolean
  /** Seconds for which an active answer is reused, and so how long a revoked token lasts. Default: 30. */
  cacheTtl?: number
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
  { network, reporter }: { network: Network; reporter: Reporter },
): Introspection {
  checkKeys(options, name, OPTIONS)
  const always = checkBoolean(options.always, `${name}.always`)
  const opaque = options.opaque === undefined ? undefined : checkBoolean(options.opaque, `${name}.opaque`)
  if (opaque === false && !always)
    throw invalid(`${name}.opaque`, 'leaves no token to ask about: set always: true, or remove introspection')
  const given = { name: `${name}.endpoint`, url: options.endpoint }
  const address = createAddress(issuer, 'introspection_endpoint', given, network, (thrown) =>
    reporter.failed(asRefusal(thrown, 'introspection_unavailable'), startTrace()),
  )
  const cacheTtl = checkSeconds(options.cacheTtl, `${name}.cacheTtl`, 30, 0)
  warnOfMilliseconds(cacheTtl, `${name}.cacheTtl`, reporter.warn)
  return {
    clientId: options.clientId,
    endpoint: options.endpoint,
    ask: createAsk(address, readClientAuth(options, issuer, name), network),
    address,
    always,
    opaque,
    cacheTtl,
  }
}

function readClientAuth(options: IntrospectionOptions, issuer: string, name: string): ClientAuth {
  const { clientSecret, privateKey, authMethod, assertionAudience = issuer } = options
  const clientId = checkString(options.clientId, `${name}.clientId`)
  if ((clientSecret === undefined) === (privateKey === undefined)) {
    throw invalid(name, 'needs either clientSecret or privateKey, and not both')
  }
  const [unused, needed] =
    privateKey === undefined
      ? (['assertionAudience', 'privateKey'] as const)
      : (['authMethod', 'clientSecret'] as const)
  if (options[unused] !== undefined) throw invalid(`${name}.${unused}`, `has no effect without "${needed}"`)
  if (privateKey === undefined) {
    if (![undefined, 'client_secret_basic', 'client_secret_post'].includes(authMethod)) {
      throw invalid(`${name}.authMethod`, "must be 'client_secret_basic' or 'client_secret_post'")
    }
    return secretAuth(clientId, checkString(clientSecret, `${name}.clientSecret`), authMethod)
  }
  const key = readPrivateKey(privateKey)
  if (key) return assertionAuth(clientId, key, checkString(assertionAudience, `${name}.assertionAudience`))
  throw invalid(`${name}.privateKey`, 'must be an RSA, EC or Ed25519 private key: a JWK, PEM or key object')
}
