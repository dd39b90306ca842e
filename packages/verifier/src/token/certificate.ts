import { Refusal } from '../errors/refusal.js'
import { certificateBytes, sha256 } from '../runtime/crypto.js'

/**
 * A client certificate: what `getPeerCertificate()` or `getPeerX509Certificate()` gives, DER bytes,
 * or a proxy's header with PEM (URL-encoded or not) or base64. Empty or undefined if there is none.
 */
export type ClientCertificate = { raw?: Uint8Array } | Uint8Array | string | null | undefined

const PEM = /-----BEGIN[^-]{0,20}CERTIFICATE-----([^-]*)/

/** RFC 8705 §3 */
export function checkCertificate(certificate: ClientCertificate, thumbprint: unknown): void {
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
