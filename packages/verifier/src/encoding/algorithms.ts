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

/** y² = x³ − 3x + b modulo p (FIPS 186-4 §D.1.2), with the bytes in a coordinate. */
const CURVES: Record<string, { size: number; p: bigint; b: bigint }> = {
  'P-256': {
    size: 32,
    p: 2n ** 256n - 2n ** 224n + 2n ** 192n + 2n ** 96n - 1n,
    b: 0x5ac635d8aa3a93e7b3ebbd55769886bc651d06b0cc53b0f63bce3c3e27d2604bn,
  },
  'P-384': {
    size: 48,
    p: 2n ** 384n - 2n ** 128n - 2n ** 96n + 2n ** 32n - 1n,
    b: 0xb3312fa7e23ee7e4988e056be3f82d19181d9c6efe8141120314088f5013875ac656398d8a2ed19d2a85c8edd3ec2aefn,
  },
  'P-521': {
    size: 66,
    p: 2n ** 521n - 1n,
    b: 0x51953eb9618e1c9a1f929a21a0b68540eea2da725b99b315f3b8b489918ef109e156193951ec7e937b1652c0bd3bb1bf073573df883d2c34f1ef451fd46b503f00n,
  },
}

/** Bytes in a coordinate. */
export function coordinateSize(crv: string): number {
  return CURVES[crv]?.size ?? 32
}

/** SEC 1 §3.2.2.1. It only sorts out bad keys. The runtime does all the arithmetic that a signature depends on. */
export function isOnCurve(crv: string, x: bigint, y: bigint): boolean {
  const curve = CURVES[crv]
  if (!curve || x >= curve.p || y >= curve.p) return false
  return (y * y - x * (x * x - 3n) - curve.b) % curve.p === 0n
}
