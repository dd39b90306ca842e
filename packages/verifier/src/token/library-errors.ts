// Which of the errors that a JWT library throws in `verifyToken` are the token's fault.
//
// A row is needed only where `checkUnverifiedJwt` and `hasStatus401`, in verify-token.ts, cannot tell. Expiry is such a case,
// because a library may allow less clock skew than we do, or limit a token's age.

import type { JsonObject } from '../encoding/json.js'
import type { Reason } from '../errors/reasons.js'
import { errorMessage } from '../errors/refusal.js'

const REASONS_BY_CODE_OR_NAME: ReadonlyMap<unknown, Reason> = new Map([
  // jose 4 to 6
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
  // fast-jwt, which is inside @fastify/jwt
  ['FAST_JWT_EXPIRED', 'token_expired'],
  ['FAST_JWT_INACTIVE', 'token_not_yet_valid'],
  ['FAST_JWT_MALFORMED', 'token_malformed'],
  ['FAST_JWT_INVALID_PAYLOAD', 'token_malformed'],
  ['FAST_JWT_INVALID_CRIT_HEADER', 'token_malformed'],
  ['FAST_JWT_INVALID_TYPE', 'token_wrong_kind'],
  ['FAST_JWT_INVALID_ALGORITHM', 'token_alg_not_allowed'],
  ['FAST_JWT_INVALID_SIGNATURE', 'token_signature_invalid'],
  ['FAST_JWT_VERIFY_ERROR', 'token_signature_invalid'],
  ['FAST_JWT_INVALID_CLAIM_TYPE', 'token_claim_invalid'],
  ['FAST_JWT_INVALID_CLAIM_VALUE', 'token_claim_invalid'],
  ['FAST_JWT_MISSING_REQUIRED_CLAIM', 'token_claim_invalid'],
  // hono/jwt
  ['JwtTokenExpired', 'token_expired'],
  ['JwtTokenNotBefore', 'token_not_yet_valid'],
  ['JwtTokenIssuedAt', 'token_not_yet_valid'],
  ['JwtTokenInvalid', 'token_malformed'],
  ['JwtHeaderInvalid', 'token_malformed'],
  ['JwtHeaderRequiresKid', 'token_key_unknown'],
  ['JwtAlgorithmMismatch', 'token_alg_not_allowed'],
  ['JwtAlgorithmNotAllowed', 'token_alg_not_allowed'],
  ['JwtSymmetricAlgorithmNotAllowed', 'token_alg_not_allowed'],
  ['JwtTokenSignatureMismatched', 'token_signature_invalid'],
  ['JwtTokenIssuer', 'token_issuer_unknown'],
  ['JwtTokenAudience', 'token_audience_mismatch'],
  ['JwtPayloadRequiresAud', 'token_audience_mismatch'],
  // jwks-rsa
  ['SigningKeyNotFoundError', 'token_key_unknown'],
  // get-jwks
  ['JWK_NOT_FOUND', 'token_key_unknown'],
  ['DOMAIN_NOT_ALLOWED', 'token_issuer_unknown'],
])
const CLAIM_REASONS: ReadonlyMap<unknown, Reason> = new Map([
  ['aud', 'token_audience_mismatch'],
  ['iss', 'token_issuer_unknown'],
  ['nbf', 'token_not_yet_valid'],
  ['typ', 'token_wrong_kind'],
])
/** These errors have no code: the token names an algorithm that does not fit the one key that the library was given. */
const KEY_MISFITS = [
  /^Key (for the .* )?must be .* instance of (Buffer|Uint8Array)$/,
  // jose 6 gives one message both for a secret that meets an asymmetric `alg` and for a private key, so both count as the token's fault.
  /instances (for a?symmetric algorithms )?must ((not )?be of type "secret"|be of type "public" for)/,
  /^CryptoKey does not support.* its algorithm/,
  /^Invalid key for this operation, its ("alg"|asymmetricKeyType)/,
  /^Invalid key (curve for the algorithm|size for alg|type$)/,
  /^JWK "crv" does not match|^JSON Web Key for symmetric/,
  /^"alg" parameter (for .* key type must be|.* requires curve)/,
  /^(Named curve mismatch|Unrecognized algorithm name)$/,
]

/** The other errors that have neither a code nor a class of their library. */
const UNCODED_REASONS: [message: RegExp, reason: Reason][] = [
  // jsonwebtoken passes this on from the package that converts an ECDSA signature.
  [/^"ES\d+" signatures must be/, 'token_signature_invalid'],
  // jose
  [/^Invalid Token or Protected Header/, 'token_malformed'],
]

/** jsonwebtoken's errors have no code, and one class serves for a bad token and for a missing secret. */
const JSONWEBTOKEN_REASONS: [message: RegExp, reason: Reason][] = [
  [/^(jwt expired|maxAge exceeded)$/, 'token_expired'],
  [/^jwt not active$/, 'token_not_yet_valid'],
  [/^(jwt malformed|invalid token)$/, 'token_malformed'],
  [/^invalid signature$/, 'token_signature_invalid'],
  [/^(invalid algorithm$|secretOrPublicKey must be an? a?symmetric)/, 'token_alg_not_allowed'],
  [/^jwt audience invalid/, 'token_audience_mismatch'],
  [/^jwt issuer invalid/, 'token_issuer_unknown'],
  [/^(jwt (subject|jwtid|nonce) invalid|iat required)/, 'token_claim_invalid'],
  // jsonwebtoken keeps only the message of an error from a key function, such as jwks-rsa's or get-jwks's.
  [
    /^error in secret or public key callback: (Unable to find a signing key|No KID specified|No matching JWK)/,
    'token_key_unknown',
  ],
]
const JSONWEBTOKEN_ERRORS: unknown[] = ['JsonWebTokenError', 'TokenExpiredError', 'NotBeforeError']

/** Returns the reason if the error is the token's fault. A missing secret or a failure to fetch keys is an outage, and gives undefined. */
export function reasonForLibraryError(thrown: unknown): Reason | undefined {
  const { name, code, claim, originalError } = Object(thrown) as JsonObject
  // fast-jwt wraps what its key function throws.
  if (code === 'FAST_JWT_KEY_FETCHING_ERROR') return reasonForLibraryError(originalError)
  const message = errorMessage(thrown)
  const listed = REASONS_BY_CODE_OR_NAME.get(code) ?? REASONS_BY_CODE_OR_NAME.get(name)
  if (listed) {
    // jose says which claim is wrong in a member, and fast-jwt in its message.
    const wrongClaim = claim ?? /^The (aud|iss) claim /.exec(message)?.[1]
    return CLAIM_REASONS.get(wrongClaim) ?? listed
  }
  if (JSONWEBTOKEN_ERRORS.includes(name))
    return JSONWEBTOKEN_REASONS.find(([text]) => text.test(message))?.[1]
  if (KEY_MISFITS.some((misfit) => misfit.test(message))) return 'token_alg_not_allowed'
  return UNCODED_REASONS.find(([text]) => text.test(message))?.[1]
}
