// Which of the errors that jose 4, 5 and 6 throw in `verifyToken` are the token's fault.

import type { JsonObject } from '../../encoding/json.js'
import type { Reason } from '../../errors/reasons.js'
import { errorMessage } from '../../errors/refusal.js'

const JOSE_REASONS: ReadonlyMap<unknown, Reason> = new Map([
  ['ERR_JWT_EXPIRED', 'token_expired'],
  ['ERR_JWT_CLAIM_VALIDATION_FAILED', 'token_claim_invalid'],
  ['ERR_JWT_INVALID', 'token_malformed'],
  ['ERR_JWS_INVALID', 'token_malformed'],
  ['ERR_JWE_INVALID', 'token_malformed'],
  ['ERR_JOSE_NOT_SUPPORTED', 'token_malformed'],
  ['ERR_JOSE_ALG_NOT_ALLOWED', 'token_alg_not_allowed'],
  ['ERR_JWS_SIGNATURE_VERIFICATION_FAILED', 'token_signature_invalid'],
  ['ERR_JWE_DECRYPTION_FAILED', 'token_signature_invalid'],
  ['ERR_JWKS_NO_MATCHING_KEY', 'token_key_unknown'],
  ['ERR_JWKS_MULTIPLE_MATCHING_KEYS', 'token_key_unknown'],
])
const CLAIM_REASONS: ReadonlyMap<unknown, Reason> = new Map([
  ['aud', 'token_audience_mismatch'],
  ['iss', 'token_issuer_unknown'],
  ['nbf', 'token_not_yet_valid'],
  ['typ', 'token_wrong_kind'],
])
/** These errors have no code: the token names an algorithm that does not fit the one key that jose was given. */
const KEY_MISFITS = [
  /^Key (for the .* )?must be .* instance of (Buffer|Uint8Array)$/,
  // jose 6 says the same of a secret under such a token as of a private key under any.
  /instances (for a?symmetric algorithms )?must ((not )?be of type "secret"|be of type "public" for)/,
  /^CryptoKey does not support.* its algorithm/,
  /^Invalid key for this operation, its ("alg"|asymmetricKeyType)/,
  /^Invalid key (curve for the algorithm|size for alg|type$)/,
  /^JWK "crv" does not match|^JSON Web Key for symmetric/,
  /^(Named curve mismatch|Unrecognized algorithm name)$/,
]

/** Undefined for any other error, such as one about fetching keys, which is an outage. */
export function reasonForJoseError(thrown: unknown): Reason | undefined {
  const { code, claim } = Object(thrown) as JsonObject
  const coded = JOSE_REASONS.get(code)
  if (coded) return CLAIM_REASONS.get(claim) ?? coded
  const message = errorMessage(thrown)
  if (KEY_MISFITS.some((misfit) => misfit.test(message))) return 'token_alg_not_allowed'
  return message.startsWith('Invalid Token or Protected Header') ? 'token_malformed' : undefined
}
