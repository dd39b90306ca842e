// RFC 9449 §4.3, checks 10 and 11: a proof's age is judged by our nonce if one is required, and otherwise by its `iat`.

import { invokeCallback } from '../errors/callback.js'
import type { Reason } from '../errors/reasons.js'
import { Refusal } from '../errors/refusal.js'
import {
  MAX_NONCE_LEAD,
  usableUntilAfterIat,
  usableUntilAfterNonce,
  type WindowSettings,
} from '../replay/window.js'
import type { TokenPolicy, VerifiedToken } from '../token/record.js'
import type { NonceSettings, NonceSigner } from './nonce.js'
import type { ProofClaims } from './parse.js'

export type FreshnessSettings = WindowSettings & NonceSettings

interface Freshness {
  /** The last moment at which this proof could pass, in seconds. The replay store must remember it until then. */
  usableUntil: number
  nextNonce?: string
}

/** Only `false` exempts a client, so that a callback that forgets to return keeps nonces on. */
export async function askIfNonceIsRequired(
  required: Exclude<TokenPolicy, boolean>,
  token: VerifiedToken,
): Promise<boolean> {
  return (await invokeCallback('nonce.required', () => required(token))) !== false
}

export function checkByIat(claims: ProofClaims, settings: FreshnessSettings): Freshness {
  const now = Date.now() / 1000
  checkProofIat(claims, now, settings)
  checkProofExp(claims, now)
  checkProofNbf(claims, now)
  return { usableUntil: usableUntilAfterIat(claims, now, settings) }
}

/** A proof is no older than the nonce in it. So the nonce's age decides, and the client's clock may be wrong. */
export function checkByNonce(
  claims: ProofClaims,
  signer: NonceSigner,
  settings: FreshnessSettings,
): Freshness {
  const now = Date.now() / 1000
  const challenge = (reason: Reason, offset?: number): Refusal =>
    new Refusal(reason, { nonce: signer.issue(), offset })

  if (claims.nonce === undefined) throw challenge('nonce_missing')
  const nonceIssuedAt = signer.issuedAt(claims.nonce)
  if (nonceIssuedAt === undefined) throw challenge('nonce_invalid')
  const nonceAge = now - nonceIssuedAt
  const offset = Math.round(-nonceAge)
  if (nonceAge < -MAX_NONCE_LEAD) throw challenge('nonce_invalid', offset)
  if (nonceAge >= settings.nonceLifetime) throw challenge('nonce_expired', offset)

  // If `exp` has passed by our clock, the client's clock may just be slow. The client meant the proof to live
  // for `exp - iat` seconds, so it is accepted while the nonce's age is below that.
  const { iat, exp } = claims
  const clientClockMayBeSlow = exp !== undefined && exp <= now && exp > iat
  if (clientClockMayBeSlow && nonceAge >= exp - iat) throw challenge('nonce_expired', offset)
  if (settings.checkIat) checkProofIat(claims, now, settings)
  if (!clientClockMayBeSlow) checkProofExp(claims, now)
  checkProofNbf(claims, now)

  const usableUntil = usableUntilAfterNonce(claims, nonceIssuedAt, now, settings)
  // The next nonce goes out early, so that a busy client is never challenged again.
  if (nonceAge >= settings.nonceLifetime / 2) return { usableUntil, nextNonce: signer.issue() }
  return { usableUntil }
}

/** RFC 9449 §4.3, check 11, by the client's clock. */
function checkProofIat({ iat }: ProofClaims, now: number, { maxAge, clockSkew }: WindowSettings): void {
  if (iat < now - maxAge) throw clockFault('proof_expired', `iat at most ${maxAge} s ago`, iat, now)
  if (iat > now + clockSkew)
    throw clockFault('proof_not_yet_valid', `iat at most ${clockSkew} s ahead`, iat, now)
}

/** A client may shorten its proof's life with `exp`. */
function checkProofExp({ exp }: ProofClaims, now: number): void {
  if (exp !== undefined && exp <= now) throw clockFault('proof_expired', 'exp in the future', exp, now)
}

/** A client may delay its proof's life with `nbf`. The client's clock may be fast, so an `nbf` that is not after `iat` always passes. */
function checkProofNbf({ iat, nbf }: ProofClaims, now: number): void {
  if (nbf !== undefined && Math.floor(nbf) > Math.max(now, iat)) {
    throw clockFault('proof_not_yet_valid', 'nbf in the past', nbf, now)
  }
}

function clockFault(reason: Reason, rule: string, received: number, now: number): Refusal {
  const second = Math.floor(now)
  const offset = Math.round(received - second)
  return new Refusal(reason, { expected: `${rule} (now ${second})`, received, offset })
}
