import { readHost } from '../checks/host.js'
import { toVerifiedToken } from '../checks/token/claims.js'
import { type AcceptedProof, checkProof } from '../core/checklist.js'
import { decide, type Server } from '../core/decision.js'
import { endpointError, nonceHeaders } from '../errors/challenge.js'
import { DpopError } from '../errors/dpop-error.js'
import { createContext } from '../logging/reporter.js'
import { PROOF_VERIFIER_OPTIONS, type ProofVerifierOptions, readProofSettings } from '../options/proof.js'
import { validateBoolean, validateKeys } from '../options/validate.js'
import { parseRequest, type RequestLike } from '../request/parse.js'

/** What the authorization server knows of a token or PAR request. */
export interface ProofContext {
  /** The client. Nonces are specific to it. */
  clientId?: string | null
  /** The thumbprint that the proof must have: `dpop_jkt`, or a refresh token's key. It makes a proof required. */
  dpopJkt?: string | null
  /** Refuse a request that has no proof. Default: false. */
  required?: boolean
}

/** A decision. `jkt` is the key to bind tokens to, or undefined if no proof was sent or required. */
export type ProofResult =
  { ok: true; jkt: string | undefined; headers: Record<string, string> } | { ok: false; error: DpopError }

/** Checks proofs that come without an access token. */
export interface ProofVerifier<Req = RequestLike> {
  /** Decides on one request. It rejects only if `context` has a misspelt or ill-typed option. */
  verify(request: Req, context?: ProofContext): Promise<ProofResult>
}

/**
 * Makes a verifier for a token or PAR endpoint (RFC 9449 §5, §8, §10). It reads no environment variable.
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
 *   // Issue a token whose cnf.jkt is result.jkt.
 *   return Response.json({ token_type: 'DPoP' }, { headers: result.headers })
 * }
 * ```
 */
export function createProofVerifier<Req extends RequestLike = RequestLike>(
  options: ProofVerifierOptions<Req> = {},
): ProofVerifier<Req> {
  const settings = readProofSettings(validateKeys(options, '', PROOF_VERIFIER_OPTIONS))
  const server: Server = { reporter: settings.reporter, toError: endpointError }
  const nonceAudiences = [`authorization server ${settings.publicName}`]

  return {
    async verify(source, grant = {}) {
      validateKeys(grant, '', ['clientId', 'dpopJkt', 'required'])
      let jkt = grant.dpopJkt ?? undefined
      // RFC 6749 §3.1: an empty parameter counts as left out.
      if (jkt === '') jkt = undefined
      const required = validateBoolean(grant.required, 'required') || jkt !== undefined
      // There is no access token yet. The client stands in for one in callbacks, nonces and events.
      const token = toVerifiedToken({ client_id: grant.clientId }, undefined)
      const context = createContext()
      context.caller = token

      async function checklist(): Promise<AcceptedProof | undefined> {
        const request = parseRequest<Req>(source)
        context.request = request
        const host = readHost(request)
        const expected = { required, token, ath: undefined, jkt, nonceAudiences, host, audienceOrigins: [] }
        return checkProof(settings, request, context, expected)
      }

      const accepted = await decide(server, context, checklist())
      if (accepted instanceof DpopError) return { ok: false, error: accepted }
      return { ok: true, jkt: accepted?.proof.jkt, headers: nonceHeaders(accepted?.nextNonce) }
    },
  }
}
