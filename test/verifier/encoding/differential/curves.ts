// ECDSA by hand (SEC 1 §4.1.3), so that a test can choose the key, the nonce and the shape of r and s.
import { createECDH, createHash, createPrivateKey } from 'node:crypto'
import { encode } from '../../../support/signing.ts'

export const CURVES = {
  ES256: {
    crv: 'P-256',
    openssl: 'prime256v1',
    size: 32,
    p: 2n ** 256n - 2n ** 224n + 2n ** 192n + 2n ** 96n - 1n,
    n: 0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551n,
  },
  ES384: {
    crv: 'P-384',
    openssl: 'secp384r1',
    size: 48,
    p: 2n ** 384n - 2n ** 128n - 2n ** 96n + 2n ** 32n - 1n,
    n: 2n ** 384n - 0x389cb27e0bc8d220a7e5f24db74f58851313e695333ad68dn,
  },
  ES512: {
    crv: 'P-521',
    openssl: 'secp521r1',
    size: 66,
    p: 2n ** 521n - 1n,
    n: 2n ** 521n - 0x5ae79787c40d069948033feb708f65a2fc44a36477663b851449048e16ec79bf7n,
  },
}

export const toInteger = (bytes) => BigInt(`0x0${bytes.toString('hex')}`)

/** Big-endian, in `size` bytes or as many more as it takes. */
export function toBytes(integer, size = 1) {
  const hex = integer.toString(16).padStart(2 * size, '0')
  return Buffer.from(hex.length % 2 ? `0${hex}` : hex, 'hex')
}

/** The first of make(1n), make(2n), ... that fits. */
export function search(make, fits) {
  for (let count = 1n; count < 100_000n; count++) {
    const found = make(count)
    if (fits(found)) return found
  }
  throw new Error('nothing fits')
}

export function inverse(value, modulus) {
  let [a, b, x, y] = [value, modulus, 1n, 0n]
  while (b) [a, b, x, y] = [b, a % b, y, x - (a / b) * y]
  return (x + modulus) % modulus
}

/** The point d·G. */
export function pointOf(alg, d) {
  const { openssl, size } = CURVES[alg]
  const ecdh = createECDH(openssl)
  ecdh.setPrivateKey(toBytes(d, size))
  const point = ecdh.getPublicKey()
  return { d, x: point.subarray(1, 1 + size), y: point.subarray(1 + size) }
}

const multiples = { ES256: [], ES384: [], ES512: [] }

/** A scalar whose point fits. It is large, because a small nonce leaves the top of s all but fixed. */
export function findScalar(alg, fits) {
  const remembered = (count) => {
    multiples[alg][count] ??= pointOf(alg, 9449n ** 16n + count)
    return multiples[alg][count]
  }
  return search(remembered, fits).d
}

export function keyOf(alg, scalar) {
  const { crv, size } = CURVES[alg]
  const { d, x, y } = pointOf(alg, scalar)
  const jwk = { kty: 'EC', crv, x: encode(x), y: encode(y) }
  const privateKey = createPrivateKey({ key: { ...jwk, d: encode(toBytes(d, size)) }, format: 'jwk' })
  return { alg, d, x, y, jwk, privateKey, kid: 'key-1' }
}

export const digestOf = (alg, input) =>
  toInteger(
    createHash(`sha${alg.slice(2)}`)
      .update(input)
      .digest(),
  )

/** Gives a function that signs with the private scalar `d` and the nonce `k`. */
export function signerOf(alg, d, k) {
  const { n } = CURVES[alg]
  const r = toInteger(pointOf(alg, k).x) % n
  const divisor = inverse(k, n)
  return (input) => ({ input, r, s: (divisor * (digestOf(alg, input) + r * d)) % n })
}

/** The JWS, with r and s in `size` bytes each. */
export const assemble = ({ input, r, s }, size) =>
  `${input}.${encode(Buffer.concat([toBytes(r, size), toBytes(s, size)]))}`
