// A proof that comes without an access token: at a token or PAR endpoint, or at an application's own login route.

import { validateBoolean, validateKeys } from '../config/validate.js'
import { endpointError, nonceHeaders } from '../errors/challenge.js'
import { DpopError, type NoError } from '../errors/dpop-error.js'
import { createContext } from '../logging/reporter.js'
import { readHost } from '../proof/htu.js'
import { footprintOf } from '../request/footprint.js'
import type { ParsedRequest } from '../request/parse.js'
import { LOGINS } from '../runtime/quota.js'
import { identify } from '../token/identity.js'
import { checkProof } from './checklist.js'
import { decide } from './decision.js'
import type { ProofEndpoint } from './settings.js'

/** What your login route or token endpoint knows about the request whose proof is checked. */
export interface ProofContext {
  /** The id of the client. A nonce is valid only for the client that it was issued to. */
  clientId?: string | null | undefined
  /** The thumbprint of the key that must sign the proof, from `dpop_jkt` or a refresh token. If it is given, a proof is required. */
  dpopJkt?: string | null | undefined
  /** Refuse a request that has no proof. Default: true for `verifyProof`, unless `allowBearer` is set, and false for `createProofVerifier`. */
  required?: boolean | undefined
}

/** The result of `verifyProof`. On success, add `headers` to the response: they may hold the client's next nonce. */
export type ProofResult =
  | ({
      ok: true
      /** The thumbprint of the key to bind tokens to. It is undefined if no proof was sent or required. */
      jkt: string | undefined
      /** The `cnf` claim to put into the token, which holds that thumbprint. */
      cnf: { jkt: string } | undefined
      headers: Record<string, string>
    } & NoError)
  | { ok: false; error: DpopError }

/** RFC 9449 §5 and §8. It rejects only if `given` has a misspelt or ill-typed option. */
export async function verifyProof<Req>(
  endpoint: ProofEndpoint<Req>,
  parse: () => ParsedRequest<Req>,
  given: ProofContext = {},
): Promise<ProofResult> {
  const { settings, audienceOrigins } = endpoint
  validateKeys(given, '', ['clientId', 'dpopJkt', 'required'])
  let jkt = given.dpopJkt ?? undefined
  // RFC 6749 §3.1: an empty parameter counts as left out.
  if (jkt === '') jkt = undefined
  const required = validateBoolean(given.required, 'required', endpoint.required) || jkt !== undefined
  // There is no access token yet. Callbacks, nonces and events get a token that has only the client's id.
  const claims = { client_id: given.clientId }
  const token = { claims, ...identify(claims), scopes: [] }
  const nonceAudiences = [`authorization server ${settings.publicName}`]
  const context = createContext('authentication')
  context.caller = token

  const outcome = await decide({ reporter: settings.reporter, toError: endpointError }, context, async () => {
    const request = parse()
    context.request = request
    context.footprint = footprintOf(request, { isLogin: true })
    context.footprint.countAgainst(LOGINS)
    const host = readHost(request)
    const expected = { required, token, ath: undefined, jkt, host, audienceOrigins, nonceAudiences }
    const { proof, nextNonce } = await checkProof(settings, request, context, expected)
    return { isAnonymous: !proof, cnf: proof && { jkt: proof.jkt }, nextNonce }
  })
  if (outcome instanceof DpopError) return { ok: false, error: outcome }
  return { ok: true, jkt: outcome.cnf?.jkt, cnf: outcome.cnf, headers: nonceHeaders(outcome.nextNonce) }
}
