import { OWN_TOKENS_ADVICE, optionError, validateKeys, validateUrl } from '../config/validate.js'
import { isObject } from '../encoding/json.js'
import type { Reporter } from '../logging/reporter.js'
import type { HttpClient, HttpOptions } from './http.js'
import { type IntrospectionOptions, readIntrospectionOptions } from './introspection.js'
import { type JwksCache, remoteJwks, staticJwks } from './jwks-cache.js'
import { parseKeySet } from './key-set.js'
import { type Issuer, type IssuerRegistry, listedIssuers, readAudience, tenantRegistry } from './registry.js'

/** One issuer and how to check its tokens. */
export interface IssuerOptions {
  /** The issuer's URL, exactly as in the `iss` of its tokens. */
  issuer: string
  /** A token's `aud` must contain one of these. Default: `DPOP_AUDIENCE`, but for one of several issuers first the API's own `audience`. */
  audience?: string | readonly string[] | undefined
  /** Where the issuer's keys are. Default: found by discovery. */
  jwksUri?: string | undefined
  /** The issuer's public keys, in place of fetching them. */
  jwks?: { keys: readonly object[] } | undefined
  /** Ask the issuer about opaque tokens. Default: off, and opaque tokens are refused. */
  introspection?: IntrospectionOptions | undefined
}

/** Looks up a tenant on every request. `iss` is the caller's unverified text: return only issuers you know. */
type TenantResolver = (iss: string) => IssuerOptions | undefined | Promise<IssuerOptions | undefined>

/** The issuers that an API trusts. */
export interface IssuersOptions extends Omit<IssuerOptions, 'issuer'>, HttpOptions {
  /** Who issues tokens: a URL, a list, or a function that looks up a tenant. Default: `DPOP_ISSUER`. */
  issuer?: string | readonly (string | IssuerOptions)[] | TenantResolver | undefined
}

interface IssuerContext {
  audience: IssuerOptions['audience']
  http: HttpClient
  reporter: Reporter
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
    return tenantRegistry(issuer, (entry) => createIssuer(entry, 'issuer().', context), context.reporter.warn)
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
        : readIntrospectionOptions(introspection, url, `${prefix}introspection`, context),
  }
}

function createKeys(
  { issuer, jwks, jwksUri }: IssuerOptions,
  prefix: string,
  context: IssuerContext,
): JwksCache {
  const { http, reporter } = context
  if (jwks === undefined) {
    return remoteJwks(issuer, { name: `${prefix}jwksUri`, url: jwksUri }, http, reporter)
  }
  if (jwksUri !== undefined)
    throw optionError(`${prefix}jwks`, 'and "jwksUri" exclude each other: remove one')
  const keys = parseKeySet(jwks)
  if (keys && jwks.keys.some(isPublicJwk)) return staticJwks(keys)
  throw optionError(
    `${prefix}jwks`,
    `must be { keys: [...] } with the public keys of the issuer as JWKs. ${OWN_TOKENS_ADVICE}`,
  )
}

function isPublicJwk(key: unknown): boolean {
  return isObject(key) && typeof key.kty === 'string' && key.kty !== 'oct' && (key.d ?? null) === null
}
