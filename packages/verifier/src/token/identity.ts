import { isNonEmptyString, type JsonObject } from '../encoding/json.js'
import { Refusal } from '../errors/refusal.js'

/** The claims of a token or proof. */
export type Claims = JsonObject

/** Whose token this is. */
export interface Identity {
  issuer: string | undefined
  subject: string | undefined
  clientId: string | undefined
}

const CLIENT_CLAIMS = ['client_id', 'azp', 'cid', 'appid']

const isGiven = (value: unknown): boolean => value !== undefined && value !== null && value !== ''

export const isIdClaim = (name: string): boolean => name === 'sub' || CLIENT_CLAIMS.includes(name)

/** An id as text. Some issuers write one as a number, which is exact only while it is a safe integer. */
export function readId(value: unknown): string | undefined {
  if (typeof value === 'string') return value || undefined
  return Number.isSafeInteger(value) ? String(value) : undefined
}

/** `issuer` is the one that verified the token, if that is known. */
export function identify(claims: Claims, issuer?: string): Identity {
  return {
    issuer: issuer ?? (isNonEmptyString(claims.iss) ? claims.iss : undefined),
    subject: readId(claims.sub),
    clientId: readId(claims[clientIdClaimName(claims)]),
  }
}

/** The name of the claim that says which client this is. */
function clientIdClaimName(claims: Claims): string {
  return CLIENT_CLAIMS.find((name) => isGiven(claims[name])) ?? 'client_id'
}

/** The client id that a nonce is signed for. Format 1 of the nonce uses the first client claim that is a string, so this must not change. */
export function nonceClientId(claims: Claims): string | undefined {
  return CLIENT_CLAIMS.map((name) => claims[name]).find(isNonEmptyString)
}

/** Refuses an unreadable id. If it became undefined, `row.owner === auth.subject` would be true for a row with no owner. */
export function checkIdentity(claims: Claims): void {
  for (const name of ['sub', clientIdClaimName(claims)]) {
    if (isGiven(claims[name]) && readId(claims[name]) === undefined) {
      const expected = `${name} as a string or a safe integer`
      throw new Refusal('token_claim_invalid', { expected, received: claims[name] })
    }
  }
}

/** Call this before claims are serialised, because JSON turns NaN and Infinity into null, which would pass as a missing id. */
export function refuseUnsafeNumericIds(claims: Claims): void {
  if (['sub', clientIdClaimName(claims)].some((name) => typeof claims[name] === 'number'))
    checkIdentity(claims)
}
