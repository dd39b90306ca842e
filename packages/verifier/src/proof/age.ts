import type { Reason } from '../errors/reasons.js'
import { Refusal } from '../errors/refusal.js'
import type { ProofClaims } from './parse.js'

export interface AgeRules {
  maxAge: number
  clockSkew: number
}

/** RFC 9449 §4.3, check 11, by the client's clock. */
export function checkIat({ iat }: ProofClaims, now: number, { maxAge, clockSkew }: AgeRules): void {
  if (iat < now - maxAge) throw clockFault('proof_expired', `iat at most ${maxAge} s ago`, iat, now)
  if (iat > now + clockSkew)
    throw clockFault('proof_not_yet_valid', `iat at most ${clockSkew} s ahead`, iat, now)
}

/** A client may shorten its proof's life with `exp`. */
export function checkProofExp({ exp }: ProofClaims, now: number): void {
  if (exp !== undefined && exp <= now) throw clockFault('proof_expired', 'exp in the future', exp, now)
}

/** A client may delay its proof's life with `nbf`. If its clock is fast, that clock has reached `iat` at least. */
export function checkProofNbf({ iat, nbf }: ProofClaims, now: number): void {
  if (nbf !== undefined && Math.floor(nbf) > Math.max(now, iat)) {
    throw clockFault('proof_not_yet_valid', 'nbf in the past', nbf, now)
  }
}

function clockFault(reason: Reason, rule: string, received: number, now: number): Refusal {
  const second = Math.floor(now)
  const offset = Math.round(received - second)
  return new Refusal(reason, { expected: `${rule} (now ${second})`, received, offset })
}
