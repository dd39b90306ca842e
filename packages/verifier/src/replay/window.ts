// How long a proof that has just passed must be remembered. This is the replay guarantee.
//
// A proof can pass in two ways: by its `iat` until `iat + maxAge`, or by its nonce until that expires.
// A replay need not pass in the same way as the first use. While nonces are being turned on or off, instances
// differ, and `nonce.required` may change its answer for a client. So the later of the two moments counts.
//
// There are two limits. Every instance must have the same `maxAge` and nonce lifetime, and a clock that is within
// `CLOCK_MARGIN` of the others'. And under a nonce, an `iat` in the future counts only up to a cap, as said below.
//
// All times are seconds.

import type { TokenPolicy } from '../token/record.js'

/** The defaults of `proof.maxAge`, `proof.clockSkew` and `nonce.lifetime`. */
export const DEFAULT_WINDOW = { maxAge: 300, clockSkew: 60, nonceLifetime: 300 }

/** How far ahead of this instance's clock a nonce may be dated, by the clock of the instance that issued it. */
export const MAX_NONCE_LEAD = 30
/** What is added to a record's life, for instances whose clocks are behind this one's. */
const CLOCK_MARGIN = 5
/** The cap on how far ahead an `iat` counts, if `nonce.required` may exempt that client later. */
const MAX_IAT_LEAD = 3600

export interface WindowSettings {
  maxAge: number
  clockSkew: number
  nonceLifetime: number
  nonceRequired: TokenPolicy
}

type DatedClaims = { iat: number; nonce?: unknown }

/** For a proof that has passed by its `iat`. */
export function usableUntilAfterIat(claims: DatedClaims, now: number, settings: WindowSettings): number {
  const byIat = claims.iat + settings.maxAge
  if (claims.nonce === undefined) return byIat
  // This instance has not read the nonce, so it assumes the worst: that the nonce is as new as any could be.
  const byNonce = now + MAX_NONCE_LEAD + settings.nonceLifetime
  return Math.max(byIat, byNonce)
}

/** For a proof that has passed by its nonce. */
export function usableUntilAfterNonce(
  claims: DatedClaims,
  nonceIssuedAt: number,
  now: number,
  settings: WindowSettings,
): number {
  const byNonce = nonceIssuedAt + settings.nonceLifetime
  // Under a nonce `iat` may be any number. It is capped, or a client could have its records kept for years.
  // The price is that a proof dated beyond the cap could pass once more, when its date comes, if nonces are then off.
  const maxLead = settings.nonceRequired === true ? settings.clockSkew : MAX_IAT_LEAD
  const byIat = Math.min(claims.iat, now + maxLead) + settings.maxAge
  return Math.max(byNonce, byIat)
}

/** When the replay store may forget a proof. */
export function keepRecordUntil(usableUntil: number): number {
  return usableUntil + CLOCK_MARGIN
}
