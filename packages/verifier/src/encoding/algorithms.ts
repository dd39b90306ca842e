export interface Algorithm {
  kty: 'EC' | 'RSA' | 'OKP'
  crv?: string
  hash: string | null
  pss?: boolean
}

const ecdsa = (crv: string, hash: string): Algorithm => ({ kty: 'EC', crv, hash })
const rsa = (hash: string): Algorithm => ({ kty: 'RSA', hash })
const pss = (hash: string): Algorithm => ({ kty: 'RSA', hash, pss: true })
const ed25519: Algorithm = { kty: 'OKP', crv: 'Ed25519', hash: null }

/** Every signature algorithm that we accept (RFC 7518 §3, RFC 8037). None is symmetric. */
export const ALGORITHMS: ReadonlyMap<string, Algorithm> = new Map([
  ['ES256', ecdsa('P-256', 'sha256')],
  ['ES384', ecdsa('P-384', 'sha384')],
  ['ES512', ecdsa('P-521', 'sha512')],
  ['PS256', pss('sha256')],
  ['PS384', pss('sha384')],
  ['PS512', pss('sha512')],
  ['RS256', rsa('sha256')],
  ['RS384', rsa('sha384')],
  ['RS512', rsa('sha512')],
  ['EdDSA', ed25519],
  ['Ed25519', ed25519],
])

/** For a name that has already been found among the allowed algorithms. */
export function algorithmNamed(alg: string): Algorithm {
  const algorithm = ALGORITHMS.get(alg)
  if (!algorithm) throw new TypeError('the signature algorithm is not supported')
  return algorithm
}
