// The order of the checks. Each passes, or throws a Refusal.

import { runCheck, runValidate } from '../answer/approval.js'
import type { Scheme } from '../answer/challenge.js'
import { checkBinding, checkBoundKey, checkTokenHash, type ProofBinding } from '../checks/binding.js'
import { checkCoverage } from '../checks/coverage.js'
import { readCredentials, readProof } from '../checks/credentials.js'
import { checkFreshness } from '../checks/freshness/freshness.js'
import { readHost } from '../checks/host.js'
import { checkProofClaims, type Proof, parseProof } from '../checks/proof/form.js'
import { cacheSigner, checkSignature, readSigner } from '../checks/proof/signer.js'
import { checkReplay } from '../checks/replay.js'
import { checkMethod, checkTarget, type Whereabouts } from '../checks/target.js'
import type { VerifiedToken } from '../checks/token/claims.js'
import { type CheckedToken, checkToken } from '../checks/token/token.js'
import type { ProofSettings } from '../options/proof.js'
import type { Settings } from '../options/settings.js'
import type { Trace } from '../report/reporter.js'
import type { Incoming } from '../request/incoming.js'

/** A caller whose token, and proof if there is one, have passed. */
export interface Checked {
  scheme: Scheme
  token: CheckedToken
  proof: Proof | undefined
  nextNonce: string | undefined
}

/** What a proof must agree with, beside the request. */
interface Expectation extends Whereabouts, ProofBinding {
  required: boolean
  token: VerifiedToken
  /** The names of this API in nonces. */
  api: readonly string[]
}

/** RFC 9449 §7: a request to a protected resource. Gives undefined if it has no credentials. */
export async function checkRequest<Req>(
  settings: Settings<Req>,
  request: Incoming<Req>,
  trace: Trace,
  optional: boolean,
): Promise<Checked | undefined> {
  // §7.1: one Authorization header, with a scheme and a token
  const credentials = readCredentials(request, trace, optional)
  const host = readHost(request)
  trace.host = host
  if (!credentials) return undefined
  const { scheme } = credentials
  // §7.1: a valid token. It comes first, so that a caller without one fills no cache.
  const token = await checkToken(credentials.token, request.native, trace, settings.token)
  // §7.1, §7.2: the scheme that the token's binding calls for
  const jkt = await checkBinding(scheme, token, request.native, settings.binding)
  // §7.1: a proof for this token, by the key that it is bound to
  const accepted = await checkProof(settings, request, trace, {
    required: scheme === 'DPoP',
    token: token.verified,
    ath: token.hash,
    jkt,
    api: token.audience?.ids ?? [settings.site || JSON.stringify(token.verified.claims.aud ?? '')],
    host,
    audienceOrigins: token.audience?.origins ?? [],
  })
  return { scheme, token, proof: accepted?.proof, nextNonce: accepted?.nextNonce }
}

/** RFC 9449 §4.3, with its numbers. Gives undefined if no proof was sent or required. */
export async function checkProof<Req>(
  settings: ProofSettings<Req>,
  request: Incoming<Req>,
  trace: Trace,
  expected: Expectation,
): Promise<Pick<Checked, 'proof' | 'nextNonce'> | undefined> {
  const sent = readProof(request, trace, expected.required) // 1: one header
  if (sent === undefined) return undefined
  const jws = parseProof(sent) // 2: one well-formed JWT
  const claims = checkProofClaims(jws.claims) // 3: every required claim
  const signer = await readSigner(jws.header, settings.signers) // 4, 5, 7: typ, alg, and a public key
  await checkSignature(jws, signer) // 6: signed by that key
  const proof = { jkt: signer.jkt, claims }
  checkBoundKey(proof, expected) // 12: the key that the token is bound to
  cacheSigner(signer, settings.signers)
  checkTokenHash(proof, expected) // 12: ath
  checkMethod(claims.htm, request) // 8: htm
  await checkTarget(claims.htu, request, expected, settings.target) // 9: htu
  trace.jkt = proof.jkt
  const { until, nextNonce } = await checkFreshness(claims, request, expected, settings.freshness) // 10, 11: nonce, age

  // §11.7: what the application has added
  if (settings.coverage) await checkCoverage(claims.req, request, settings.coverage)
  const { validate, check, replay, reporter } = settings
  if (validate)
    await runValidate('proof', () => validate(proof, expected.token, request.native), reporter.warn)
  if (check) await runCheck('proof', () => check(proof, expected.token, request.native))
  // §11.1: not used before. It comes last, so that a refused request does not use up its `jti`.
  if (replay) await checkReplay(proof, until, request, replay)
  return { proof, nextNonce }
}
