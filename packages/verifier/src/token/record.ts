// The verifier's record of a verified token, and the copy of it that the application gets.

import { isNonEmptyString } from '../encoding/json.js'
import type { Audience } from '../issuer/audience.js'
import type { RequestContext } from '../logging/reporter.js'
import { type Claims, type Identity, identify } from './identity.js'

/**
 * The claims of a verified token. Any claim is `unknown` until you declare it. A declaration checks nothing,
 * so give the same schema to `token.schema`.
 *
 * @example
 * ```ts
 * import { dpop } from 'dpop-guard/express'
 * import { z } from 'zod'
 *
 * const schema = z.object({ org_id: z.string() })
 * declare module 'dpop-guard' {
 *   interface TokenClaims extends z.infer<typeof schema> {}
 * }
 * const guard = dpop({ token: { schema } })
 * ```
 */
export interface TokenClaims {
  [name: string]: unknown
}

/** An access token that has been verified. Each request gets its own copy. */
export interface VerifiedToken {
  /** All the token's claims, or the introspection response. */
  claims: TokenClaims
  /** Who issued the token. It is undefined only if `verifyToken` returned no `iss`. */
  issuer: string | undefined
  /** The `sub` claim. A whole number is given as its decimal text. */
  subject: string | undefined
  /** The client, from `client_id`, `azp`, `cid` or `appid`. */
  clientId: string | undefined
  /** The scopes from `scope` or `scp`, with any that `token.impliedScopes` adds. It is empty if the token has neither claim. */
  scopes: string[]
}

/** A setting for all clients, or a function that decides for each token. */
export type TokenPolicy = boolean | ((token: VerifiedToken) => boolean | Promise<boolean>)

/**
 * What a token's issuer has said of it. The application never sees this record, so no callback or middleware can
 * change it. That makes it safe to cache, and to check requirements against.
 */
export interface TokenRecord extends Readonly<Identity> {
  readonly claims: Readonly<Claims>
  /** The claims as text, from which each copy is made. */
  readonly json: string
  /** The JWT's own payload, if introspection or `verifyToken` may have given other claims. */
  readonly jwtClaims: Readonly<Claims> | undefined
  /** The audience that the token must have. With `verifyToken` there may be none. */
  readonly audience: Audience | undefined
}

/** Verifies an access token, with its issuer or with `verifyToken`. `hash` is the token's SHA-256. */
export type TokenSource = (token: string, hash: string, context: RequestContext) => Promise<TokenRecord>

/** `token.impliedScopes`: the scopes that each scope brings with it. */
export type ImpliedScopes = ReadonlyMap<string, readonly string[]>

export function createRecord(
  json: string,
  { url, audience }: { url?: string; audience: Audience | undefined },
  jwtClaims?: Claims,
): TokenRecord {
  const claims = JSON.parse(json) as Claims
  return { ...identify(claims, url), claims, json, jwtClaims, audience }
}

export function copyClaims({ json }: TokenRecord): Claims {
  return JSON.parse(json) as Claims
}

/** Makes the copy that callbacks and `Auth` share for one request. The application may change it. */
export function copyForApplication(
  record: TokenRecord,
  accessToken: string,
  implied: ImpliedScopes,
): VerifiedToken {
  const { issuer, subject, clientId } = record
  const claims = copyClaims(record)
  // Some issuers use the opaque token itself as `jti`. Claims get logged, so that `jti` is made non-enumerable.
  if (claims.jti === accessToken) Object.defineProperty(claims, 'jti', { enumerable: false })
  return { claims, issuer, subject, clientId, scopes: scopesOf(record, implied) }
}

export function scopesOf({ claims }: TokenRecord, implied: ImpliedScopes): string[] {
  const claim = claims.scope ?? claims.scp
  const listed = typeof claim === 'string' ? claim.split(' ') : claim
  const granted = Array.isArray(listed) ? listed.filter(isNonEmptyString) : []
  if (implied.size === 0) return granted

  const scopes = new Set(granted)
  // A loop over a set also visits what is added meanwhile, but nothing twice. So chains are followed, and cycles end.
  for (const scope of scopes) {
    for (const other of implied.get(scope) ?? []) scopes.add(other)
  }
  return [...scopes]
}
