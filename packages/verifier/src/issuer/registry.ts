import { LRUCache } from 'lru-cache'
import { consult } from '../answer/consult.js'
import type { Reporter } from '../report/reporter.js'
import { sha256 } from '../runtime/crypto.js'
import { warnOfSlash } from './advice.js'
import type { Introspection } from './introspection.js'
import type { Kept } from './kept.js'
import type { KeySet } from './key-set.js'

const MAX_TENANTS = 1000

export interface Audience {
  values: readonly string[]
  /** The values and, if they were split at commas, the whole text. */
  accepted: readonly string[]
  /** The origins of the values that are http(s) URLs. */
  origins: readonly string[]
  /** Its names in nonces. The first is the same on every instance, whatever the order of the values. */
  ids: readonly string[]
}

export interface Issuer {
  url: string
  audience: Audience
  keys: Kept<KeySet>
  /** By `jwks` or `jwksUri`. */
  keysGiven: boolean
  introspection: Introspection | undefined
}

/** The issuers that this API trusts. */
export interface Registry {
  /** The issuers known at start: none with a tenant resolver. */
  listed: readonly Issuer[]
  /** The one issuer that is shown opaque tokens. */
  opaque: Issuer | undefined
  find(iss: string): Issuer | undefined | Promise<Issuer | undefined>
  /** Tells the registry that a token of this issuer was verified. */
  markProven?(issuer: Issuer): void
}

/** The resolver is asked every time, so a tenant that is removed or changed is so at once. */
export function tenantRegistry<Entry extends { issuer: string; jwks?: unknown; jwksUri?: unknown }>(
  resolve: (iss: string) => Entry | undefined | Promise<Entry | undefined>,
  create: (entry: Entry) => Issuer,
  warn: Reporter['warn'],
): Registry {
  // Any caller can name a tenant, so those that have had a valid token are kept where junk cannot evict them.
  const proven = new LRUCache<string, Issuer>({ max: MAX_TENANTS })
  const named = new LRUCache<string, Issuer>({ max: MAX_TENANTS })
  const settingsOf = new WeakMap<Issuer, string>()

  function issuerOf(entry: Entry): Issuer {
    const settings = sha256(JSON.stringify(entry))
    const known = proven.get(settings) ?? named.get(settings)
    if (known) return known
    const issuer = create(entry)
    named.set(settings, issuer)
    settingsOf.set(issuer, settings)
    return issuer
  }

  return {
    listed: [],
    opaque: undefined,
    find: (iss) =>
      consult('issuer', async () => {
        const found = await resolve(iss)
        const entry = typeof found === 'string' ? ({ issuer: found as string } as Entry) : found
        if (typeof entry?.issuer === 'string')
          warnOfSlash({ url: entry.issuer, keysGiven: Boolean(entry.jwks ?? entry.jwksUri) }, iss, warn)
        return entry?.issuer !== iss ? undefined : issuerOf(entry)
      }),
    markProven(issuer) {
      const settings = settingsOf.get(issuer) ?? ''
      named.delete(settings)
      proven.set(settings, issuer)
    },
  }
}
