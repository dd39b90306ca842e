// The order of the checks. Each check returns, or throws a Refusal.

import { runCheck, runValidate } from '../errors/callback.js'
import type { Scheme } from '../errors/challenge.js'
import { Refusal } from '../errors/refusal.js'
import type { RequestContext } from '../logging/reporter.js'
import { checkCoverage } from '../proof/coverage.js'
import { checkFreshness } from '../proof/freshness.js'
import { checkHtm, checkHtu, type OriginContext, readHost } from '../proof/htu.js'
import type { ProofKey } from '../proof/key.js'
import type { ProofSettings } from '../proof/options.js'
import {
  checkBoundKey,
  checkProofClaims,
  checkTokenHash,
  type Proof,
  type ProofBinding,
  type ProofClaims,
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
import { verifyInTurn } from '../request/slow-signatures.js'
import { checkRevocation } from '../revocation/check.js'
import { sha256 } from '../runtime/crypto.js'
import { WITH_VALID_TOKEN, WITHOUT_VALID_TOKEN } from '../runtime/quota.js'
import { checkBinding, readBinding } from '../token/binding.js'
import {
  addImpliedScopes,
  checkMissingAudience,
  hideTokenInJti,
  toVerifiedToken,
  type VerifiedClaims,
  type VerifiedToken,
} from '../token/claims.js'
import { checkSchema } from '../token/schema.js'
import { stateOf } from './request-state.js'
import type { Settings } from './settings.js'

export interface AcceptedProof {
  proof: Proof
  /** A nonce to hand out, if the one in the proof is past half of its life. */
  nextNonce: string | undefined
}

/** A request whose token, and proof if there is one, have passed every check. */
export interface AcceptedRequest extends Partial<AcceptedProof> {
  scheme: Scheme
  accessToken: string
  verifiedClaims: VerifiedClaims
  /** The view of those claims that the application gets, and may change. */
  token: VerifiedToken
}

/** A proof that is signed by the key in its own header. Nothing else about it is known yet. */
interface SignedProof {
  claims: ProofClaims
  key: ProofKey
}

/** What a proof must agree with, beside the request. */
interface ProofExpectations extends OriginContext, ProofBinding {
  token: VerifiedToken
  /** The names under which this API signs its nonces. */
  nonceAudiences: readonly string[]
}

/** RFC 9449 §7: a request to a protected resource. Returns undefined if it is let in without credentials. */
export async function checkRequest<Req>(
  settings: Settings<Req>,
  request: ParsedRequest<Req>,
  context: RequestContext,
  optional: boolean,
): Promise<AcceptedRequest | undefined> {
  // §7.1: one Authorization header, with a scheme and a token
  context.scheme = readScheme(request)
  const credentials = readCredentials(request, optional)
  if (credentials) context.secrets.push(credentials.accessToken)
  const host = readHost(request)
  context.host = host
  if (!credentials) {
    context.detail = explainUnusedAuthorization(request)
    if (optional && !isPreflight(request)) return undefined
    throw noCredentials(request)
  }
  const { scheme, accessToken } = credentials
  context.footprint = footprintOf(request)

  // §7.1: a valid token. It comes before the proof, so that a caller without one fills no cache.
  const ath = sha256(accessToken)
  const verifiedClaims = await settings.token.source(accessToken, ath, context)
  const { claims, issuer, audience } = verifiedClaims
  hideTokenInJti(claims, accessToken)
  const token = toVerifiedToken(claims, issuer)
  addImpliedScopes(token, settings.token.impliedScopes)
  context.caller = token
  context.footprint.countAgainst(WITH_VALID_TOKEN)
  // The binding is read before any callback runs, because one that tidies the claims could drop `cnf`.
  const binding = readBinding(claims)
  if (audience && claims.aud === undefined) await checkMissingAudience(token, audience, settings.token)

  if (settings.revocation) await checkRevocation(verifiedClaims, settings.revocation)

  // The application's own checks of the token
  const { schema, validate, check } = settings.token
  if (schema) await checkSchema(verifiedClaims, schema)
  if (validate) await runValidate('token', () => validate(token, request.native), settings.reporter.warn)
  if (check) await runCheck('token', () => check(token, request.native))

  // §7.1, §7.2: the scheme that the token's binding calls for
  const jkt = await checkBinding(scheme, binding, token, request.native, settings.binding)

  // §7.1: a proof for this token, by the key that it is bound to
  const signed = await checkProofSignature(settings, request, context, {
    required: scheme === 'DPoP',
    jkt,
    ath,
  })
  const accepted =
    signed &&
    (await checkProof(signed, settings, request, context, {
      token,
      ath,
      jkt,
      nonceAudiences: nonceAudiencesOf(verifiedClaims, settings.publicName),
      host,
      audienceOrigins: audience?.origins ?? [],
    }))
  return {
    scheme,
    accessToken,
    verifiedClaims,
    token,
    proof: accepted?.proof,
    nextNonce: accepted?.nextNonce,
  }
}

/** A nonce is good at one API only. With `verifyToken` there may be no `audience` to name that API by. */
function nonceAudiencesOf({ audience, claims }: VerifiedClaims, publicName: string): readonly string[] {
  if (audience) return audience.nonceAudiences
  if (publicName) return [publicName]
  return [JSON.stringify(claims.aud ?? '')]
}

/**
 * RFC 9449 §4.3, checks 1 to 7. They store nothing and call no callback. Returns undefined if no proof was sent and
 * none is required.
 */
export async function checkProofSignature<Req>(
  settings: ProofSettings<Req>,
  request: ParsedRequest<Req>,
  context: RequestContext,
  { required, jkt, ath }: ProofBinding & { required: boolean },
): Promise<SignedProof | undefined> {
  const sent = readProof(request, required) // 1: one header
  if (sent === undefined) return undefined
  context.secrets.push(sent)
  const jws = parseProof(sent) // 2: one well-formed JWT
  const claims = checkProofClaims(jws.claims) // 3: every required claim
  const key = await settings.proofKeys.read(jws.header) // 4, 5, 7: typ, alg, and a public key
  const queue = ath === undefined ? 'logins' : key.jkt === jkt ? { jkt } : 'unbound keys'
  const isSigned = await verifyInTurn(key, jws, queue, context.footprint) // 6: signed by that key
  if (!isSigned) throw new Refusal('proof_signature_invalid')
  context.footprint.countAgainst(ath === undefined ? WITHOUT_VALID_TOKEN : WITH_VALID_TOKEN)
  return { claims, key }
}

/** RFC 9449 §4.3, checks 8 to 12, and then §11. */
export async function checkProof<Req>(
  { claims, key }: SignedProof,
  settings: ProofSettings<Req>,
  request: ParsedRequest<Req>,
  context: RequestContext,
  expected: ProofExpectations,
): Promise<AcceptedProof> {
  const proof = { jkt: key.jkt, claims }
  checkBoundKey(proof, expected) // 12: the key that the token is bound to
  settings.proofKeys.remember(key)
  checkTokenHash(proof, expected) // 12: ath
  checkHtm(claims.htm, request) // 8: htm
  await checkHtu(claims.htu, request, expected, settings.htu) // 9: htu
  context.jkt = proof.jkt
  const state = stateOf(request)
  const { usableUntil, nextNonce } = await checkFreshness(claims, state, expected, settings.freshness) // 10, 11

  // §11.7: what the application has added
  const { coverage, validate, check, rateLimit, replay, reporter } = settings
  const { token } = expected
  if (coverage) await checkCoverage(claims.req, request, state, coverage)
  if (validate) await runValidate('proof', () => validate(proof, token, request.native), reporter.warn)
  if (check) await runCheck('proof', () => check(proof, token, request.native))

  // §11.1: not used before. It comes last, so that a refused request does not use up its `jti`.
  const checkFirstUse = (): Promise<void> => checkReplay(proof, usableUntil, state.replayRecords, replay)
  if (rateLimit && !state.countedBy.includes(rateLimit)) {
    await rateLimit.spend(token, expected.jkt ?? expected.ath ?? proof.jkt, proof, checkFirstUse)
    state.countedBy.push(rateLimit)
  } else await checkFirstUse()
  return { proof, nextNonce }
}
