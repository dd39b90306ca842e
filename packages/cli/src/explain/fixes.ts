import type { Reason } from '@dpop-guard/verifier'

/**
 * The fix for each reason code. A new code in the verifier does not compile until it has an entry here.
 * After a change, run `npm run docs` to update docs/reasons.md.
 */
export const FIXES: Record<Reason, string> = {
  credentials_missing: 'Send "Authorization: DPoP <token>". A token in the query or body is ignored.',
  cors_preflight: "This is a browser's preflight, which never has a token. Mount CORS before dpop().",

  authorization_malformed:
    'Send the scheme, a space and one token. Look for quotes, a comma, or an empty or unexpanded variable.',
  authorization_repeated: 'Send one Authorization header. Find the client or proxy that adds the second.',
  host_malformed: 'Send one Host header, with a host and port only.',
  body_incomplete:
    'Send the request again, with its whole body, and wait for the response. This is also the reason for a caller who disconnected while waiting for a slow signature to be verified.',
  body_too_large: 'Send a smaller body, or raise proof.covers.bodyLimit.',

  token_too_large: 'Have the issuer put fewer claims in the token. The limit is 16 KiB.',
  token_malformed:
    'Send the whole JWT. For opaque tokens, set introspection on the API, or verifyToken if the app makes them itself.',
  token_alg_not_allowed:
    'Have the issuer sign with one of the expected algorithms. An app that signs its own tokens, as with HS256, needs verifyToken.',
  token_wrong_kind: 'Send the access_token of the token response, not an ID token, refresh token or proof.',
  token_issuer_unknown:
    "Make the API's issuer equal the token's iss exactly, trailing slash included. An app that signs its own tokens, with or without iss, needs verifyToken.",
  token_key_unknown:
    'Get a new token. If that fails too, have the issuer publish the key that it signs with, or use verifyToken if the app signs its own.',
  token_signature_invalid: 'Get a new token: this one was altered or cut short, or another key signed it.',
  token_claim_invalid:
    'Have the issuer send exp as a number, and the claims that token.schema or token.profile requires.',
  token_audience_mismatch:
    "Ask the issuer for a token for this API, or correct the API's audience. An app whose own tokens have no aud needs verifyToken, and no audience.",
  token_expired: 'Refresh the token. If it is new, compare the clocks of the issuer and the API.',
  token_not_yet_valid: 'Compare the clocks of the issuer and the API, or raise token.clockSkew.',
  token_inactive: 'Get a new token, and check that the issuer lets this API introspect it.',
  token_revoked:
    "Sign in again. The token's user, client, session, id or key is on the API's revocation list. A token issued in the same second as the revocation is revoked too. To issue a new token straight after revoking, give revoke that token's iat as issuedBefore.",
  token_rejected: "Look at the API's verifyToken or token.check, which refused it.",

  bearer_not_allowed: 'Get a DPoP-bound token and send it with a proof, or set allowBearer on the API.',
  bound_token_as_bearer:
    'Send "Authorization: DPoP <token>" in place of Bearer, and a proof in the DPoP header.',
  token_not_bound:
    'Send a proof with the token request, and turn on DPoP for this client at the issuer. An app that signs its own tokens must put cnf in each one.',
  token_key_mismatch:
    'Sign with the key that was used to request the token. A client that has lost that key needs a new token.',
  token_binding_unsupported: "For a token bound to a certificate, set the API's certificate option.",
  certificate_missing: 'Connect with the client certificate, and have the server or proxy ask for it.',
  certificate_mismatch:
    'Connect with the certificate that was used to request the token, or get a new token.',

  proof_missing: 'Send a proof in the DPoP header, and check that every proxy passes it on.',
  proof_repeated: 'Send one proof. Look for code that appends the header where it should set it.',
  proof_too_large: 'Leave extra claims and x5c out of the proof. The limit is 16 KiB.',
  proof_malformed: 'Send the whole proof, as three parts of base64url with no padding.',
  proof_typ_invalid: 'Put "typ": "dpop+jwt" in the header of the proof.',
  proof_alg_not_allowed: 'Sign the proof with an asymmetric algorithm that the API lists, such as ES256.',
  proof_crit_unsupported: 'Take crit out of the header of the proof.',
  proof_key_invalid: 'Put the public key in the header as jwk. It must fit alg, and RSA needs 2048 bits.',
  proof_key_private: 'Replace this key, which is now exposed, and put only the public part in jwk.',
  proof_signature_invalid:
    'Sign with the private key that belongs to jwk. An ECDSA signature must be raw, not DER.',
  proof_claim_invalid: 'Give the proof jti, htm and htu as strings, and iat as a number.',
  proof_htm_mismatch: 'Sign the method that is sent, in upper case.',
  proof_htu_mismatch:
    "Sign the URL that is called. If the proof has the address that clients use, set it as the API's publicUrl.",
  proof_ath_mismatch:
    'Set ath to the base64url SHA-256 of this access token, and sign again after a refresh.',
  proof_jkt_mismatch: 'Use one key from the authorization request to the last refresh.',
  proof_expired:
    "Sign a new proof for each request. If the client's clock is slow, turn on nonce at the API.",
  proof_not_yet_valid:
    "Give iat in seconds. If the client's clock is fast, correct it or turn on nonce at the API.",
  proof_req_invalid: "Call coverRequest with the same covers as the API's proof.covers.",
  proof_query_mismatch: 'Sign the final URL, after every parameter has been added.',
  proof_headers_mismatch: 'Cover only headers that nothing rewrites on the way.',
  proof_body_mismatch: 'Sign exactly the bytes of the body that are sent.',
  proof_rejected: "Look at the API's proof.check, which refused it.",
  proof_replayed: 'Sign a new proof for each attempt, retries included.',

  nonce_missing: "Retry with the answer's DPoP-Nonce as the proof's nonce.",
  nonce_expired: 'Retry with the newest DPoP-Nonce.',
  nonce_invalid: 'Retry with the newest DPoP-Nonce. If it recurs, give all instances one DPOP_NONCE_SECRET.',

  scope_missing: 'Ask the issuer for the scope that the challenge names.',
  claim_mismatch: 'Have the issuer grant the claim that the route requires, with the same type.',
  check_failed: "Look at the route's check, which did not return true.",
  acr_insufficient: "Sign in again, with the challenge's acr_values.",
  authentication_too_old: "Sign in again, with the challenge's max_age.",

  proof_rate_exceeded:
    "Wait for the seconds in Retry-After. If this caller needs more, raise the API's proof.rateLimit.",

  keys_unavailable:
    "Check the issuer's URL, and that this machine can reach it. An app that signs its own tokens needs verifyToken in place of issuer. To run explain offline, give --issuer ''.",
  introspection_unavailable: "Check the introspection endpoint, and the API's credentials for it.",
  replay_store_unavailable: 'Restore the replay store. If it is full, give it more capacity.',
  revocation_list_unavailable:
    "Restore the revocation list's store, and check that its client may run its commands.",
  callback_failed: 'Repair the callback that the detail names.',
  body_already_read: 'Mount dpop() before the body parser.',
  middleware_missing:
    'Mount dpop() before this route. In Fastify, wrap the plugin that registers dpop in fastify-plugin, and give the route a requires() hook if global is false. In NestJS, import DpopModule.forRoot().',
  route_config_invalid: "Correct the route's config.dpop.",
  internal_error:
    "Read the event's detail. If too many slow signatures are waiting, have clients sign with ES256 or Ed25519, and narrow proof.algorithms. If too many requests are waiting, find the slow issuer, store or callback, and mount the guard before the body parser. Report anything else as a bug, unless it is a fault in your own code or runtime.",
}
