import { isObject } from '../encoding/json.js'
import { invokeCallback } from '../errors/callback.js'
import type { Scheme } from '../errors/challenge.js'
import { Refusal } from '../errors/refusal.js'
import type { Proof } from '../proof/parse.js'
import { type ClientCertificate, checkCertificate } from './certificate.js'
import type { Claims, TokenPolicy, VerifiedToken } from './claims.js'

/** The member of `cnf` that binds a token to a certificate (RFC 8705 §3.1). */
export const X5T = 'x5t#S256'

export interface BindingRules<Req> {
  allowBearer: TokenPolicy | undefined
  certificate: ((request: Req) => ClientCertificate | Promise<ClientCertificate>) | undefined
}

/** What a proof must name. */
export interface ProofBinding {
  /** The access token's hash. Undefined at a token endpoint, where there is no access token. */
  ath: string | undefined
  /** The thumbprint of the key that the token or grant is bound to. */
  jkt: string | undefined
}

/** What a token is bound to. */
export interface TokenBinding {
  /** The token's `cnf` claim (RFC 7800), or an empty object. */
  cnf: Claims
  /** Whether the token says in any way that it is bound, even in a way that we cannot check. */
  isBound: boolean
}

export function readBinding({ cnf, typ, token_type }: Claims): TokenBinding {
  const saysDpop = [typ, token_type].some((type) => typeof type === 'string' && type.toLowerCase() === 'dpop')
  const hasCnf = cnf !== undefined && cnf !== null
  return { cnf: isObject(cnf) ? { ...cnf } : {}, isBound: saysDpop || hasCnf }
}

/**
 * A token must come with the scheme that its binding calls for (RFC 9449 §7.1, §7.2).
 * Returns the thumbprint of the key that must sign the proof, or undefined for an accepted Bearer token.
 */
export async function checkBinding<Req>(
  scheme: Scheme,
  { cnf, isBound }: TokenBinding,
  token: VerifiedToken,
  request: Req,
  { allowBearer, certificate }: BindingRules<Req>,
): Promise<string | undefined> {
  const jkt = typeof cnf.jkt === 'string' ? cnf.jkt : undefined
  if (scheme === 'DPoP' && jkt === undefined) throw new Refusal('token_not_bound')
  if (scheme === 'Bearer' && cnf.jkt !== undefined) throw new Refusal('bound_token_as_bearer')

  // RFC 8705 §3: a certificate-bound token comes as Bearer, unless it is bound to a DPoP key as well.
  if (certificate && cnf[X5T] !== undefined) {
    checkCertificate(await invokeCallback('certificate', () => certificate(request)), cnf[X5T])
    return jkt
  }
  if (scheme === 'DPoP') return jkt

  if (isBound) {
    const received = `cnf with: ${Object.keys(cnf).join(' ') || 'nothing'}`
    throw new Refusal('token_binding_unsupported', { received })
  }
  let allowed: unknown = allowBearer
  if (typeof allowBearer === 'function')
    allowed = await invokeCallback('allowBearer', () => allowBearer(token))
  if (allowed !== true) throw new Refusal('bearer_not_allowed')
  return undefined
}

export function checkBoundKey(proof: Proof, { jkt, ath }: ProofBinding): void {
  if (jkt === undefined || jkt === proof.jkt) return
  const reason = ath === undefined ? 'proof_jkt_mismatch' : 'token_key_mismatch'
  throw new Refusal(reason, { expected: jkt, received: proof.jkt })
}

export function checkTokenHash({ claims }: Proof, { ath }: ProofBinding): void {
  if (ath === undefined || ath === claims.ath) return
  throw new Refusal('proof_ath_mismatch', { received: claims.ath === undefined ? 'no ath' : 'another value' })
}
