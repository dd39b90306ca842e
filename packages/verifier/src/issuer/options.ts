import { OWN_TOKENS_ADVICE, optionError, validateKeys, validateUrl } from '../config/validate.js'
import { isObject } from '../encoding/json.js'
import type { Reporter } from '../logging/reporter.js'
import { readAudience } from './audience.js'
import type { HttpClient, HttpOptions } from './http.js'
import { Introspection } from './introspection.js'
import { type JwksCache, remoteJwks, staticJwks } from './jwks-cache.js'
import { type KeySet, parseKeySet } from './key-set.js'
import {
  type Issuer,
  type IssuerOptions,
  type IssuerRegistry,
  listedIssuers,
  type TenantResolver,
} from './registry.js'
import { tenantRegistry } from './tenants.js'

/** The issuers that an API trusts. */
export interface IssuersOptions extends Omit<IssuerOptions, 'issuer'>, HttpOptions {
  /** Who issues tokens: a URL, a list, or a function that looks up a tenant. Default: `DPOP_ISSUER`. */
  issuer?: string | readonly (string | IssuerOptions)[] | TenantResolver | undefined
}

interface IssuerContext {
  audience: IssuerOptions['audience']
  http: HttpClient
  reporter: Reporter
  /** Is given each set of keys that the issuer comes to hold. */
  onKeys?: (keySet: KeySet) => void
}

export function readIssuers(options: IssuersOptions, context: IssuerContext): IssuerRegistry {
  const { issuer, jwksUri, jwks, introspection } = options
  if (issuer === undefined) {
    throw optionError(
      'issuer',
      `is required: the URL of your authorization server. Pass it, or set DPOP_ISSUER. ${OWN_TOKENS_ADVICE}`,
    )
  }
  if (context.audience !== undefined) readAudience(context.audience, 'audience')
  const entries: readonly (string | IssuerOptions)[] = Array.isArray(issuer) ? issuer : [issuer as string]
  const [first] = entries
  if (entries.length === 1 && typeof first === 'string') {
    return listedIssuers([createIssuer({ issuer: first, jwksUri, jwks, introspection }, '', context)])
  }

  for (const [name, value] of Object.entries({ jwksUri, jwks, introspection })) {
    if (value !== undefined)
      throw optionError(name, `belongs to one issuer: move it into { issuer, ${name} }`)
  }
  if (typeof issuer === 'function')
    return tenantRegistry(
      issuer,
      (entry, onKeys) => createIssuer(entry, 'issuer().', { ...context, onKeys }),
      context.reporter.warn,
    )
  if (!Array.isArray(issuer) || entries.length === 0) {
    throw optionError('issuer', 'must be a URL, a list of URLs or of { issuer, ... }, or a function')
  }
  return listedIssuers(
    entries.map((entry, index) =>
      createIssuer(typeof entry === 'string' ? { issuer: entry } : entry, `issuer[${index}].`, context),
    ),
  )
}

/** `prefix` is what comes before the names of these options in an error, such as `issuer[1].`. */
function createIssuer(options: IssuerOptions, prefix: string, context: IssuerContext): Issuer {
  validateKeys(options, prefix.slice(0, -1), ['issuer', 'audience', 'jwksUri', 'jwks', 'introspection'])
  const name = `${prefix}issuer`
  const url = validateUrl(options.issuer, name, 'no query')
  if (/\/\.well-known\//.test(url))
    throw optionError(name, 'must be the issuer itself: leave out /.well-known/...')
  const { audience = context.audience, introspection } = options
  const keysGiven = options.jwks !== undefined || options.jwksUri !== undefined
  // Without discovery the issuer's URL is only a name, which AD FS, for one, writes with http.
  const needsDiscovery = !keysGiven || (introspection !== undefined && introspection?.endpoint === undefined)
  if (needsDiscovery) context.http.validateUrl(url, name)
  return {
    url,
    audience: readAudience(audience, `${prefix}audience`),
    keys: createKeys(options, prefix, context),
    keysGiven,
    introspection:
      introspection === undefined
        ? undefined
        : new Introspection(introspection, url, `${prefix}introspection`, context.http, context.reporter),
  }
}

function createKeys(
  options: IssuerOptions,
  prefix: string,
  { http, reporter, onKeys }: IssuerContext,
): JwksCache {
  const { issuer, jwks, jwksUri } = options
  if (jwks === undefined) {
    const url = jwksUri === undefined ? undefined : http.validateUrl(jwksUri, `${prefix}jwksUri`)
    return remoteJwks(issuer, url, http, reporter, onKeys)
  }
  if (jwksUri !== undefined)
    throw optionError(`${prefix}jwks`, 'and "jwksUri" exclude each other: remove one')
  const keys = parseKeySet(jwks)
  if (keys && jwks.keys.some(isPublicJwk)) {
    onKeys?.(keys)
    return staticJwks(keys)
  }
  throw optionError(
    `${prefix}jwks`,
    `must be { keys: [...] } with the public keys of the issuer as JWKs. ${OWN_TOKENS_ADVICE}`,
  )
}

function isPublicJwk(key: unknown): boolean {
  return isObject(key) && typeof key.kty === 'string' && key.kty !== 'oct' && (key.d ?? null) === null
}
