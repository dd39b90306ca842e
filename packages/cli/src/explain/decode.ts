import { decodeJwt, decodeProtectedHeader } from 'jose'
import { registerSecret } from '../io/sanitize.js'
import { credentialValues, type PastedRequest } from './parse/pasted-request.js'

const MAX_WORDS = 20

/**
 * A token or proof as it was sent. It has a header and claims only if it is a JWT. Nothing in it is verified.
 */
export interface UnverifiedJwt {
  text: string
  header?: Record<string, unknown>
  claims?: Record<string, unknown>
}

export interface DecodedRequest extends PastedRequest {
  token: UnverifiedJwt | undefined
  proof: UnverifiedJwt | undefined
}

/** Decodes the request's token and proof, and keeps both out of all later output. */
export function decodeRequest(request: PastedRequest): DecodedRequest {
  const authorizations = request.headers.get('authorization') ?? []
  const proofs = request.headers.get('dpop') ?? []
  for (const value of credentialValues(request.headers)) {
    const withoutScheme = value.replace(/^\w+\s+|^(?:dpop|bearer)\W?/i, '')
    // In a header that is not well formed, any word may be the token.
    for (const word of [withoutScheme, ...withoutScheme.split(/[^\w.~+/=-]+/, MAX_WORDS)])
      registerSecret(word)
  }
  const [, token] = /^(?:dpop|bearer)\s+(.+)$/is.exec(authorizations[0] ?? '') ?? []
  return { ...request, token: decodeIfJwt(token), proof: decodeIfJwt(proofs[0]) }
}

function decodeIfJwt(text: string | undefined): UnverifiedJwt | undefined {
  if (text === undefined) return undefined
  try {
    return { text, header: { ...decodeProtectedHeader(text) }, claims: decodeJwt(text) }
  } catch {
    return { text }
  }
}

/** Tells whether only the issuer can read this token. A damaged JWT does not count as opaque. */
export function isOpaque({ text, claims }: UnverifiedJwt): boolean {
  if (claims) return false
  const startsLikeJwt = text.startsWith('eyJ')
  const isEncryptedJwt = text.split('.').length === 5
  return !startsLikeJwt || isEncryptedJwt
}
