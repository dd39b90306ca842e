import { validateKeys } from '../config/validate.js'
import { warnOfInstances } from '../core/instances.js'
import { type ProofContext, type ProofResult, verifyProof } from '../core/proof-endpoint.js'
import { PROOF_VERIFIER_OPTIONS, type ProofVerifierOptions, readProofSettings } from '../proof/options.js'
import { parseRequest, type RequestLike } from '../request/parse.js'

/** Checks proofs that come without an access token. */
export interface ProofVerifier<Req = RequestLike> {
  /** Checks the proof of one request. It rejects only if an option in `context` is misspelt or has the wrong type. */
  verify(request: Req, context?: ProofContext): Promise<ProofResult>
}

/**
 * Makes a verifier for a token or PAR endpoint (RFC 9449 §5, §8, §10). It reads no environment variable.
 * If the app also has a `dpop()` guard, use that guard's `verifyProof` instead, which has the same settings as the guard.
 *
 * @example
 * ```ts
 * import { createProofVerifier } from 'dpop-guard'
 *
 * const proofs = createProofVerifier({ publicUrl: 'https://auth.example.com' })
 *
 * async function tokenEndpoint(request: Request, clientId: string): Promise<Response> {
 *   const result = await proofs.verify(request, { clientId, required: true })
 *   if (!result.ok) return result.error.getResponse()
 *   // Put result.cnf in the access token, as its cnf claim.
 *   return Response.json({ token_type: 'DPoP' }, { headers: result.headers })
 * }
 * ```
 */
export function createProofVerifier<Req extends RequestLike = RequestLike>(
  options: ProofVerifierOptions<Req> = {},
): ProofVerifier<Req> {
  validateKeys(options, '', PROOF_VERIFIER_OPTIONS)
  const settings = readProofSettings(options, undefined, { readsEnvironment: false })
  warnOfInstances(options, settings.reporter, { readsEnvironment: false })
  const endpoint = { settings, audienceOrigins: [], required: false }
  return { verify: (source, context) => verifyProof(endpoint, () => parseRequest(source), context) }
}
