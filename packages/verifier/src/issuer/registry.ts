import { LRUCache } from 'lru-cache'
import { optionError } from '../config/validate.js'
import { isObject } from '../encoding/json.js'
import { invokeCallback } from '../errors/callback.js'
import type { Reporter } from '../logging/reporter.js'
import { sha256 } from '../runtime/crypto.js'
import type { Audience } from './audience.js'
import { warnOfTrailingSlash } from './error.js'
import type { Introspection, IntrospectionOptions } from './introspection.js'
import type { JwksCache } from './jwks-cache.js'

const MAX_TENANTS = 1000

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
export type TenantResolver = (iss: string) => IssuerOptions | undefined | Promise<IssuerOptions | undefined>

export interface Issuer {
  url: string
  audience: Audience
  keys: JwksCache
  /** Whether `jwks` or `jwksUri` is set, so that the keys are not discovered. */
  keysGiven: boolean
  introspection: Introspection | undefined
}

/** The issuers that this API trusts. */
export interface IssuerRegistry {
  /** The issuers known at start: none with a tenant resolver. */
  listed: readonly Issuer[]
  /** The one issuer that is shown opaque tokens. */
  opaque: Issuer | undefined
  find(iss: string): Issuer | undefined | Promise<Issuer | undefined>
  /** Tells the registry that a token of this issuer was verified. */
  markVerified?(issuer: Issuer): void
}

export function listedIssuers(listed: Issuer[]): IssuerRegistry {
  const byUrl = new Map(listed.map((issuer) => [issuer.url, issuer]))
  if (byUrl.size < listed.length) throw optionError('issuer', 'lists an issuer twice: give it one entry')

  return { listed, opaque: chooseOpaqueIssuer(listed), find: (iss) => byUrl.get(iss) }
}

/** An opaque token does not say whose it is, and trying each issuer would show it to the wrong ones. So one is chosen. */
function chooseOpaqueIssuer(listed: Issuer[]): Issuer | undefined {
  const candidates = listed.filter(({ introspection }) => introspection && introspection.opaque !== false)
  if (candidates.length <= 1) return candidates[0]
  // Among several, an issuer with `always` is taken to introspect only its JWTs, unless it sets `opaque: true`.
  const chosen = candidates.filter(({ introspection }) => introspection?.opaque || !introspection?.always)
  if (chosen.length > 1) {
    throw optionError(
      'introspection',
      'can take opaque tokens for one issuer only. On the others remove it, or set always: true for their JWTs',
    )
  }
  return chosen[0]
}

/** The resolver is asked on every request, so a tenant's removal or change takes effect at once. */
export function tenantRegistry(
  resolve: TenantResolver,
  createIssuer: (entry: IssuerOptions) => Issuer,
  warn: Reporter['warn'],
): IssuerRegistry {
  // Any caller can name a tenant, so those that have had a valid token are kept where junk cannot evict them.
  // Both caches are keyed by a hash of the tenant's settings.
  const verifiedTenants = new LRUCache<string, Issuer>({ max: MAX_TENANTS })
  const otherTenants = new LRUCache<string, Issuer>({ max: MAX_TENANTS })
  const settings = new WeakMap<Issuer, { cacheKey: string; keyObject: unknown }>()

  async function findTenant(iss: string): Promise<Issuer | undefined> {
    let entry = await resolve(iss)
    if (typeof entry === 'string') entry = { issuer: entry }
    if (typeof entry?.issuer !== 'string') return undefined
    if (entry.issuer !== iss) {
      warnOfTrailingSlash({ url: entry.issuer, keysGiven: Boolean(entry.jwks ?? entry.jwksUri) }, iss, warn)
      return undefined
    }

    const cacheKey = sha256(JSON.stringify(entry))
    const privateKey = entry.introspection?.privateKey
    const keyObject = isObject(privateKey) && privateKey.kty === undefined ? privateKey : undefined
    let issuer = verifiedTenants.get(cacheKey) ?? otherTenants.get(cacheKey)
    if (!issuer) {
      issuer = createIssuer(entry)
      otherTenants.set(cacheKey, issuer)
    } else if (issuer.introspection && keyObject !== settings.get(issuer)?.keyObject) {
      // A key object has no JSON, and may not be exportable. So the tenant keeps its caches, and signs with the new one.
      issuer.introspection.authenticate = (createIssuer(entry).introspection as Introspection).authenticate
    }
    settings.set(issuer, { cacheKey, keyObject })
    return issuer
  }

  return {
    listed: [],
    opaque: undefined,
    find: (iss) => invokeCallback('issuer', () => findTenant(iss)),
    markVerified(issuer) {
      const cacheKey = settings.get(issuer)?.cacheKey
      if (cacheKey === undefined) return
      otherTenants.delete(cacheKey)
      verifiedTenants.set(cacheKey, issuer)
    },
  }
}
