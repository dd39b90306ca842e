import { LRUCache } from 'lru-cache'
import { unsplitAudiences } from '../config/environment.js'
import { optionError, validateList } from '../config/validate.js'
import { isObject } from '../encoding/json.js'
import { normalizeUrl } from '../encoding/url.js'
import { invokeCallback } from '../errors/callback.js'
import type { Reporter } from '../logging/reporter.js'
import { sha256 } from '../runtime/crypto.js'
import { warnOfTrailingSlash } from './error.js'
import type { Introspection } from './introspection.js'
import type { JwksCache } from './jwks-cache.js'

const MAX_TENANTS = 1000

export interface Audience {
  values: readonly string[]
  /** The values and, if they were split at commas, the whole text. */
  accepted: readonly string[]
  /** The origins of the values that are http(s) URLs. */
  origins: readonly string[]
  /** The names under which nonces are signed. The first is the same on every instance, whatever the values' order. */
  nonceAudiences: readonly string[]
}

export function readAudience(audience: unknown, name: string): Audience {
  if (audience === undefined) {
    throw optionError(name, 'is required: the "aud" of tokens for this API. Pass it, or set DPOP_AUDIENCE')
  }
  const list = typeof audience === 'string' ? [audience] : audience
  const values = validateList(list, name, 'strings, or one string, not empty', (value) => value.trim() !== '')
  const origins = [...new Set(values.flatMap((value) => normalizeUrl(value)?.origin ?? []))]
  const whole = unsplitAudiences.get(list as object)
  const id = JSON.stringify(values.toSorted())
  if (whole === undefined) return { values, accepted: values, origins, nonceAudiences: [id] }
  // Nonces in flight may name such an audience by its whole text.
  return { values, accepted: [...values, whole], origins, nonceAudiences: [id, JSON.stringify([whole])] }
}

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

type TenantOptions = {
  issuer: string
  jwks?: unknown
  jwksUri?: unknown
  introspection?: { privateKey?: unknown }
}

/** The resolver is asked on every request, so a tenant's removal or change takes effect at once. */
export function tenantRegistry<Entry extends TenantOptions>(
  resolve: (iss: string) => Entry | undefined | Promise<Entry | undefined>,
  createIssuer: (entry: Entry) => Issuer,
  warn: Reporter['warn'],
): IssuerRegistry {
  // Any caller can name a tenant, so those that have had a valid token are kept where junk cannot evict them.
  // Both caches are keyed by a hash of the tenant's settings.
  const verifiedTenants = new LRUCache<string, Issuer>({ max: MAX_TENANTS })
  const otherTenants = new LRUCache<string, Issuer>({ max: MAX_TENANTS })
  const settings = new WeakMap<Issuer, { cacheKey: string; keyObject: unknown }>()

  async function findTenant(iss: string): Promise<Issuer | undefined> {
    let entry = await resolve(iss)
    if (typeof entry === 'string') entry = { issuer: entry as string } as Awaited<Entry>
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
