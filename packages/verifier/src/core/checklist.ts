// The order of the checks. Each check returns, or throws a Refusal.

import { runCheck, runValidate } from '../errors/callback.js'
import { Refusal } from '../errors/refusal.js'
import type { RequestContext } from '../logging/reporter.js'
import { checkCoverage } from '../proof/coverage.js'
import { askIfNonceIsRequired, checkByIat, checkByNonce } from '../proof/freshness.js'
import { checkHtm, checkHtu, readHost, urlsFromCallback, urlsFromSettings } from '../proof/htu.js'
import { nonceAudiencesOf, nonceSignerOf } from '../proof/nonce.js'
import type { ProofSettings } from '../proof/options.js'
import {
  checkBoundKey,
  checkProofClaims,
  checkTokenHash,
  type Proof,
  type ProofBinding,
  parseProof,
} from '../proof/parse.js'
import { checkReplay } from '../replay/check.js'
import {
  explainUnusedAuthorization,
  isPreflight,
  noCredentials,
  readCredentials,
  readProof,
  readScheme,
} from '../request/credentials.js'
import { footprintOf } from '../request/footprint.js'
import type { ParsedRequest } from '../request/parse.js'
import { queueOfProof, verifyInTurn } from '../request/slow-signatures.js'
import { checkRevocation } from '../revocation/check.js'
import { sha256 } from '../runtime/crypto.js'
import { LOGINS, WITH_VALID_TOKEN } from '../runtime/quota.js'
import { checkOtherBinding, checkScheme } from '../token/binding.js'
import { checkMissingAudience } from '../token/claims.js'
import { copyForApplication, type VerifiedToken } from '../token/record.js'
import { checkSchema } from '../token/schema.js'
import { Authorizer } from './authorizer.js'
import { stateOf } from './request-state.js'
import type { Settings } from './settings.js'

/** RFC 9449 §7: a request to a protected resource. With `optional`, one that has no credentials is let in. */
export async function checkRequest<Req>(
  settings: Settings<Req>,
  request: ParsedRequest<Req>,
  context: RequestContext,
  optional: boolean,
): Promise<Authorizer<Req>> {
  // §7.1: one Authorization header, with a scheme and a token
  context.scheme = readScheme(request)
  const credentials = readCredentials(request, optional)
  if (credentials) context.secrets.push(credentials.accessToken)
  const host = readHost(request)
  context.host = host
  if (!credentials) {
    context.detail = explainUnusedAuthorization(request)
    if (optional && !isPreflight(request)) return new Authorizer(settings, request, context)
    throw noCredentials(request)
  }
  const { scheme, accessToken } = credentials
  context.footprint = footprintOf(request)

  // §7.1: a valid token. It comes before the proof, so that a caller without a valid token cannot fill the cache of keys.
  const ath = sha256(accessToken)
  const record = await settings.token.source(accessToken, ath, context)
  const token = copyForApplication(record, accessToken, settings.token.impliedScopes)
  context.caller = token
  context.footprint.countAgainst(WITH_VALID_TOKEN)
  const { audience } = record
  if (audience && record.claims.aud === undefined) await checkMissingAudience(token, audience, settings.token)
  if (settings.revocation) await checkRevocation(record, settings.revocation)

  // The application's own checks of the token
  const { schema, validate, check } = settings.token
  if (schema) await checkSchema(record, schema)
  if (validate) await runValidate('token', () => validate(token, request.native), settings.reporter.warn)
  if (check) await runCheck('token', () => check(token, request.native))

  // §7.1, §7.2: the scheme that the token's binding calls for
  const jkt = checkScheme(scheme, record)
  if (scheme === 'Bearer' || settings.binding.certificate)
    await checkOtherBinding(scheme, record, token, request.native, settings.binding)

  // §7.1: a proof for this token, by the key that it is bound to
  const { proof, nextNonce } = await checkProof(settings, request, context, {
    required: scheme === 'DPoP',
    token,
    ath,
    jkt,
    host,
    audienceOrigins: audience?.origins ?? [],
    nonceAudiences: nonceAudiencesOf(record, settings.publicName),
  })
  const { claims, issuer, subject, clientId, scopes } = token
  const auth = { scheme, claims, issuer, subject, clientId, scopes, proof, token: accessToken }
  return new Authorizer(settings, request, context, { record, auth, nextNonce })
}

/** What a proof must agree with, apart from the request. */
interface ProofExpectations extends ProofBinding {
  /** Whether a request with no proof is refused. */
  required: boolean
  token: VerifiedToken
  host: string | undefined
  audienceOrigins: readonly string[]
  /** The names under which this API signs its nonces. */
  nonceAudiences: readonly string[]
}

/** RFC 9449 §4.3, whose checks have the numbers below, and then §11. Returns the proof, and any nonce to hand out. */
export async function checkProof<Req>(
  settings: ProofSettings<Req>,
  request: ParsedRequest<Req>,
  context: RequestContext,
  expected: ProofExpectations,
): Promise<{ proof?: Proof; nextNonce?: string }> {
  const { proofKeys, htu, freshness, coverage, validate, check, rateLimit, replay, reporter } = settings
  const { token, ath, jkt } = expected

  const sent = readProof(request, expected.required) // 1: one header
  if (sent === undefined) return {}
  context.secrets.push(sent)
  const jws = parseProof(sent) // 2: one well-formed JWT
  const claims = checkProofClaims(jws.claims) // 3: every required claim
  const key = proofKeys.cached(jws.header) ?? (await proofKeys.import(jws.header)) // 4, 5, 7: typ, alg, and a public key

  // 6: signed by that key
  const isSigned = await verifyInTurn(key, jws, queueOfProof(key.jkt, expected), context.footprint)
  if (!isSigned) throw new Refusal('proof_signature_invalid')
  context.footprint.countAgainst(ath === undefined ? LOGINS : WITH_VALID_TOKEN)
  const proof = { jkt: key.jkt, claims }

  // 12: by the key that the token is bound to, and for this token
  checkBoundKey(proof, expected)
  proofKeys.remember(key)
  checkTokenHash(proof, expected)

  // 8, 9: for this method and URL
  checkHtm(claims.htm, request)
  const urls =
    typeof htu.publicUrl === 'function'
      ? await urlsFromCallback(htu.publicUrl, request)
      : urlsFromSettings(request, expected, htu)
  checkHtu(claims.htu, urls, request, htu)
  context.jkt = proof.jkt

  // 10, 11: recent, judged by our nonce if one is required, and otherwise by `iat`
  const state = stateOf(request)
  const { nonceRequired } = freshness
  const needsNonce =
    typeof nonceRequired === 'function' ? await askIfNonceIsRequired(nonceRequired, token) : nonceRequired
  const { usableUntil, nextNonce } = needsNonce
    ? checkByNonce(claims, nonceSignerOf(state, expected, freshness), freshness)
    : checkByIat(claims, freshness)

  // The `req` claim (§11.7), and the application's own checks of the proof
  if (coverage) await checkCoverage(claims.req, request, state, coverage)
  if (validate) await runValidate('proof', () => validate(proof, token, request.native), reporter.warn)
  if (check) await runCheck('proof', () => check(proof, token, request.native))

  // §11.1: not used before. It comes last, so that a refused request does not use up its `jti`.
  const checkFirstUse = (): Promise<void> => checkReplay(proof, usableUntil, state.replayRecords, replay)
  if (rateLimit && !state.countedBy.includes(rateLimit)) {
    await rateLimit.spend(token, jkt ?? ath ?? proof.jkt, proof, checkFirstUse)
    state.countedBy.push(rateLimit)
  } else {
    await checkFirstUse()
  }
  return { proof, nextNonce }
}
