/** The OAuth error code of a refusal. */
export type ErrorCode =
  | 'invalid_request'
  | 'invalid_token'
  | 'invalid_dpop_proof'
  | 'use_dpop_nonce'
  | 'insufficient_scope'
  | 'insufficient_user_authentication'
  | 'temporarily_unavailable'

export interface ErrorDefinition {
  status: number
  code: ErrorCode | undefined
  /** Goes into challenges, which clients split naively: ASCII with no quote, backslash, comma or equals sign. */
  text: string
}

const kind =
  (status: number, code?: ErrorCode) =>
  (text: string): ErrorDefinition => ({ status, code, text })

const signIn = kind(401)
const badRequest = kind(400, 'invalid_request')
const tooLarge = kind(413, 'invalid_request')
const badToken = kind(401, 'invalid_token')
const badProof = kind(401, 'invalid_dpop_proof')
const useNonce = kind(401, 'use_dpop_nonce')
const forbidden = kind(403, 'insufficient_scope')
const stepUp = kind(401, 'insufficient_user_authentication')
const tooMany = kind(429, 'temporarily_unavailable')
const outage = kind(503, 'temporarily_unavailable')

const noCredentials = signIn('An access token is required')
const noNonce = useNonce('The proof must carry the nonce from the DPoP-Nonce header')

export const ERRORS = {
  credentials_missing: noCredentials,
  cors_preflight: noCredentials,

  authorization_malformed: badRequest('The Authorization header is malformed'),
  authorization_repeated: badRequest('The Authorization header was sent more than once'),
  host_malformed: badRequest('The host of the request is malformed'),
  body_incomplete: badRequest('The request body ended early'),
  body_too_large: tooLarge('The request body is too large to check'),

  token_too_large: badToken('The access token is too large'),
  token_malformed: badToken('The access token is malformed'),
  token_alg_not_allowed: badToken('The algorithm of the access token is not allowed'),
  token_wrong_kind: badToken('The token is not an access token'),
  token_issuer_unknown: badToken('The access token is from an unknown issuer'),
  token_key_unknown: badToken('The access token is signed with an unknown key'),
  token_signature_invalid: badToken('The signature of the access token is invalid'),
  token_claim_invalid: badToken('A claim of the access token is missing or malformed'),
  token_audience_mismatch: badToken('The access token is for another audience'),
  token_expired: badToken('The access token has expired'),
  token_not_yet_valid: badToken('The access token is not valid yet'),
  token_inactive: badToken('The access token is not active'),
  token_revoked: badToken('The access token has been revoked'),
  token_rejected: badToken('The access token was rejected'),

  bearer_not_allowed: badToken('A DPoP-bound access token is required'),
  bound_token_as_bearer: badToken('A DPoP-bound access token must be sent with the DPoP scheme'),
  token_not_bound: badToken('The access token is not bound to a DPoP key'),
  token_key_mismatch: badToken('The access token is bound to another key'),
  token_binding_unsupported: badToken('The binding of the access token cannot be checked'),
  certificate_missing: badToken('The access token needs a client certificate'),
  certificate_mismatch: badToken('The access token is bound to another certificate'),

  proof_missing: badProof('The DPoP header is missing'),
  proof_repeated: badProof('More than one proof was sent'),
  proof_too_large: badProof('The proof is too large'),
  proof_malformed: badProof('The proof is malformed'),
  proof_typ_invalid: badProof('The typ of the proof must be dpop+jwt'),
  proof_alg_not_allowed: badProof('The algorithm of the proof is not allowed'),
  proof_crit_unsupported: badProof('The proof has a critical extension that is not supported'),
  proof_key_invalid: badProof('The jwk of the proof is not an acceptable public key'),
  proof_key_private: badProof('The jwk of the proof holds a private key'),
  proof_signature_invalid: badProof('The signature of the proof is invalid'),
  proof_claim_invalid: badProof('A claim of the proof is missing or malformed'),
  proof_htm_mismatch: badProof('The proof is for another method'),
  proof_htu_mismatch: badProof('The proof is for another URL'),
  proof_ath_mismatch: badProof('The ath of the proof is not the hash of the access token'),
  proof_jkt_mismatch: badProof('The proof is not signed with the key that the grant is bound to'),
  proof_expired: badProof('The proof is too old'),
  proof_not_yet_valid: badProof('The proof is dated in the future'),
  proof_req_invalid: badProof('The req claim of the proof does not cover what this API requires'),
  proof_query_mismatch: badProof('The proof is for another query'),
  proof_headers_mismatch: badProof('The proof is for other headers'),
  proof_body_mismatch: badProof('The proof is for another body'),
  proof_rejected: badProof('The proof was rejected'),
  proof_replayed: badProof('The proof has been used before'),

  nonce_missing: noNonce,
  nonce_expired: noNonce,
  nonce_invalid: noNonce,

  scope_missing: forbidden('The access token lacks a required scope'),
  claim_mismatch: forbidden('The access token lacks a required claim'),
  check_failed: forbidden('The access token does not permit this request'),
  acr_insufficient: stepUp('A stronger sign-in is required'),
  authentication_too_old: stepUp('A more recent sign-in is required'),

  proof_rate_exceeded: tooMany('The caller has sent too many requests in the last minute'),

  keys_unavailable: outage('The keys of the issuer cannot be fetched'),
  introspection_unavailable: outage('The access token cannot be checked with its issuer'),
  replay_store_unavailable: outage('The proof cannot be checked for replay'),
  revocation_list_unavailable: outage('The access token cannot be checked for revocation'),
  callback_failed: outage('A check on the server failed'),
  body_already_read: outage(
    'The body was read before it could be checked: mount dpop() before the body parser',
  ),
  middleware_missing: outage('This route has requirements but no dpop() before it: mount dpop() first'),
  route_config_invalid: outage('The config.dpop of this route is invalid'),
  internal_error: outage('The request could not be checked'),
} satisfies Record<string, ErrorDefinition>

/** Why a request was refused. A code never changes its meaning; new ones may be added. */
export type Reason = keyof typeof ERRORS
