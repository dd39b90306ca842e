import { isNonEmptyString } from '../encoding/json.js'
import { decodeBase64url, decodeSegment, signingInputOf, splitJws } from '../encoding/jws.js'
import { Refusal } from '../errors/refusal.js'
import type { Claims } from '../token/identity.js'

/** The claims that every proof has (RFC 9449 §4.2), and any others. */
export interface ProofClaims extends Claims {
  jti: string
  htm: string
  htu: string
  iat: number
  exp?: number
  nbf?: number
}

/** A proof whose signature has been verified. */
export interface Proof {
  /** The SHA-256 thumbprint of the client's key (RFC 7638). */
  jkt: string
  /** All the proof's claims. */
  claims: ProofClaims
}

/** A proof in its parts. Nothing in it has been verified. */
export interface ProofJws {
  /** The header is still encoded, because the key cache looks it up in that form. */
  header: string
  claims: Claims
  signingInput: Buffer
  signature: Buffer
}

/** What a proof must name. */
export interface ProofBinding {
  /** The access token's hash. Undefined at a token endpoint, where there is no access token. */
  ath: string | undefined
  /** The thumbprint of the key that the token or grant is bound to. */
  jkt: string | undefined
}

export function parseProof(text: string): ProofJws {
  const segments = splitJws(text)
  if (!segments) throw new Refusal('proof_malformed')
  const claims = decodeSegment(segments[1])
  if (!claims) throw new Refusal('proof_malformed')
  const signature = decodeBase64url(segments[2])
  if (!signature) throw new Refusal('proof_malformed')
  return { header: segments[0], claims, signingInput: signingInputOf(text), signature }
}

export function checkProofClaims(claims: Claims): ProofClaims {
  for (const name of ['jti', 'htm', 'htu']) {
    if (!isNonEmptyString(claims[name])) throw invalidClaim(`${name} as a string`, typeof claims[name])
  }
  for (const name of ['iat', 'exp', 'nbf']) {
    const value = claims[name]
    if (value === undefined && name !== 'iat') continue
    if (!Number.isFinite(value)) throw invalidClaim(`${name} as a finite number`, value)
  }
  return claims as ProofClaims
}

function invalidClaim(expected: string, received: unknown): Refusal {
  return new Refusal('proof_claim_invalid', { expected, received })
}

export function checkBoundKey(proof: Proof, { jkt, ath }: ProofBinding): void {
  if (jkt === undefined || jkt === proof.jkt) return
  const reason = ath === undefined ? 'proof_jkt_mismatch' : 'token_key_mismatch'
  throw new Refusal(reason, { expected: jkt, received: proof.jkt })
}

export function checkTokenHash({ claims }: Proof, { ath }: ProofBinding): void {
  if (ath === undefined || ath === claims.ath) return
  throw new Refusal('proof_ath_mismatch', { received: claims.ath === undefined ? 'no ath' : 'another value' })
}
