import { validateFunction, validatePolicy } from '../config/validate.js'
import { isObject } from '../encoding/json.js'
import { invokeCallback } from '../errors/callback.js'
import type { Scheme } from '../errors/challenge.js'
import { Refusal } from '../errors/refusal.js'
import { certificateBytes, sha256 } from '../runtime/crypto.js'
import type { Claims } from './identity.js'
import type { TokenPolicy, TokenRecord, VerifiedToken } from './record.js'

/** The member of `cnf` that binds a token to a certificate (RFC 8705 §3.1). */
export const X5T = 'x5t#S256'

/**
 * A client certificate: what `getPeerCertificate()` or `getPeerX509Certificate()` gives, DER bytes,
 * or a proxy's header with PEM (URL-encoded or not) or base64. Empty or undefined if there is none.
 */
type ClientCertificate = { raw?: Uint8Array } | Uint8Array | string | null | undefined

/** Which tokens are accepted in addition to those that are bound to a DPoP key. */
export interface BindingOptions<Req> {
  /** Also accept unbound tokens with the Bearer scheme. Pass true, or a function that decides for each token. Default: false. */
  allowBearer?: TokenPolicy | undefined
  /** Gives the request's TLS client certificate, for tokens bound to one (RFC 8705). Default: off. */
  certificate?: ((request: Req) => ClientCertificate | Promise<ClientCertificate>) | undefined
}

export function readBindingOptions<Req>(options: BindingOptions<Req>): BindingOptions<Req> {
  return {
    allowBearer: validatePolicy(options.allowBearer, 'allowBearer'),
    certificate: validateFunction(options.certificate, 'certificate'),
  }
}

/**
 * A token that is bound to a key must come with the DPoP scheme, and no other token may (RFC 9449 §7.1, §7.2).
 * Returns the thumbprint of the key that must sign the proof, or undefined for a Bearer token.
 */
export function checkScheme(scheme: Scheme, { claims }: TokenRecord): string | undefined {
  const { jkt } = confirmationOf(claims)
  if (scheme === 'DPoP') {
    if (typeof jkt === 'string') return jkt
    throw new Refusal('token_not_bound')
  }
  if (jkt !== undefined) throw new Refusal('bound_token_as_bearer')
  return undefined
}

/** Checks a token's binding to a certificate. A Bearer token that is not bound to one must have no other binding, and allowed by `allowBearer`. */
export async function checkOtherBinding<Req>(
  scheme: Scheme,
  { claims }: TokenRecord,
  token: VerifiedToken,
  request: Req,
  { allowBearer, certificate }: BindingOptions<Req>,
): Promise<void> {
  const cnf = confirmationOf(claims)
  // RFC 8705 §3: a certificate-bound token comes as Bearer, unless it is bound to a DPoP key as well.
  if (certificate && cnf[X5T] !== undefined)
    return checkCertificate(await invokeCallback('certificate', () => certificate(request)), cnf[X5T])
  if (scheme === 'DPoP') return

  if (saysItIsBound(claims)) {
    const received = `cnf with: ${Object.keys(cnf).join(' ') || 'nothing'}`
    throw new Refusal('token_binding_unsupported', { received })
  }
  let allowed: unknown = allowBearer
  if (typeof allowBearer === 'function')
    allowed = await invokeCallback('allowBearer', () => allowBearer(token))
  if (allowed !== true) throw new Refusal('bearer_not_allowed')
}

/** The token's `cnf` claim (RFC 7800), or an empty object. */
export function confirmationOf({ cnf }: Claims): Claims {
  return isObject(cnf) ? cnf : {}
}

/** Whether the token says in any way that it is bound, even in a way that we cannot check. */
function saysItIsBound({ cnf, typ, token_type }: Claims): boolean {
  const saysDpop = [typ, token_type].some((type) => typeof type === 'string' && type.toLowerCase() === 'dpop')
  return saysDpop || (cnf !== undefined && cnf !== null)
}

const PEM = /-----BEGIN[^-]{0,20}CERTIFICATE-----([^-]*)/

/** RFC 8705 §3 */
function checkCertificate(certificate: ClientCertificate, thumbprint: unknown): void {
  const der = toDer(certificate)
  if (!der) throw new Refusal('certificate_missing')
  const received = sha256(der)
  if (received !== thumbprint) throw new Refusal('certificate_mismatch', { expected: thumbprint, received })
}

function toDer(certificate: ClientCertificate): Uint8Array | undefined {
  if (!certificate) return undefined
  try {
    if (ArrayBuffer.isView(certificate)) return certificateBytes(certificate)
    if (typeof certificate !== 'string') {
      return ArrayBuffer.isView(certificate.raw) ? certificate.raw : undefined
    }
    const text = decodeURIComponent(certificate)
    // A header cannot hold line breaks, so proxies drop them, or write spaces, tabs or \n in their place.
    const base64 = PEM.exec(text)?.[1] ?? text
    return certificateBytes(Buffer.from(base64.replace(/\s|\\[nr]/g, ''), 'base64'))
  } catch {
    return undefined
  }
}
