import type { Algorithm } from '../encoding/algorithms.js'
import { isObject } from '../encoding/json.js'
import { decodeBase64url } from '../encoding/jws.js'
import { base64urlToBigint, bitLength, type PublicJwk } from '../encoding/public-key.js'
import { Refusal } from '../errors/refusal.js'

const PRIVATE_MEMBERS = ['d', 'p', 'q', 'dp', 'dq', 'qi', 'oth', 'k', 'priv']

export function readJwk(jwk: unknown, { kty, crv }: Algorithm): PublicJwk {
  if (!isObject(jwk)) throw invalidKey('the header has no jwk object')
  if (PRIVATE_MEMBERS.some((name) => jwk[name] !== undefined)) throw new Refusal('proof_key_private')
  if (jwk.kty !== kty || (crv && jwk.crv !== crv)) throw invalidKey('the type or curve does not fit alg')
  const member = (name: string): string => {
    const value = jwk[name]
    if (typeof value === 'string') return value
    throw invalidKey(`${name} is not a string`)
  }
  if (kty === 'RSA') return { e: member('e'), kty, n: member('n') }
  if (kty === 'OKP') return { crv: member('crv'), kty, x: member('x') }
  return { crv: member('crv'), kty, x: member('x'), y: member('y') }
}

/** A small key or exponent is weak, and a huge one lets a caller choose how long we compute. */
export function checkRsaKey({ n, e }: { n: string; e: string }): void {
  const bits = bitLength(readInteger(n))
  if (bits < 2048 || bits > 8192) throw invalidKey('an RSA key must have 2048 to 8192 bits')
  const exponent = readInteger(e)
  if (exponent < 65_537n || exponent >= 2n ** 32n || exponent % 2n === 0n)
    throw invalidKey('an RSA exponent must be odd, from 65537 to 2^32')
}

/** Text that is not strict base64url counts as zero, which no check lets through. */
function readInteger(text: string): bigint {
  return decodeBase64url(text) ? base64urlToBigint(text) : 0n
}

export function invalidKey(detail: string): Refusal {
  return new Refusal('proof_key_invalid', { detail })
}
