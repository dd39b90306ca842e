import { types } from 'node:util'
import { ALGORITHMS } from '../encoding/algorithms.js'
import { type CryptoKey, type PrivateKey, toKeyObject } from '../runtime/crypto.js'
import type { SigningKey } from './client-auth.js'

type Named = { name: string }

/** Returns undefined if `given` is not a private key that we can sign with. */
export function readPrivateKey(given: PrivateKey): SigningKey | undefined {
  try {
    return types.isCryptoKey(given) ? fromCryptoKey(given) : fromNodeKey(given)
  } catch {
    return undefined
  }
}

function fromNodeKey(given: Exclude<PrivateKey, CryptoKey>): SigningKey | undefined {
  const key = toKeyObject(given)
  if (key.type !== 'private') return undefined
  const { kty, crv } = key.export({ format: 'jwk' })
  const defaultAlg = kty === 'RSA' ? 'RS256' : algorithmOfCurve(crv)
  // Only a JWK has these members.
  const { kid, alg = defaultAlg } = given as Partial<SigningKey>
  if (!alg) return undefined
  const algorithm = ALGORITHMS.get(alg)
  if (!algorithm || algorithm.kty !== kty || algorithm.crv !== crv) return undefined
  return { key, alg, kid }
}

function fromCryptoKey(key: CryptoKey): SigningKey | undefined {
  if (key.type !== 'private' || !key.usages.includes('sign')) return undefined
  const { name, namedCurve, hash } = key.algorithm as Named & { namedCurve?: string; hash?: Named }
  let alg = algorithmOfCurve(namedCurve ?? name)
  if (hash) {
    const family = name === 'RSA-PSS' ? 'PS' : 'RS'
    alg = hash.name.replace('SHA-', family)
  }
  if (!alg || !ALGORITHMS.has(alg)) return undefined
  return { key, alg }
}

function algorithmOfCurve(crv: string | undefined): string | undefined {
  return [...ALGORITHMS].find(([, algorithm]) => algorithm.crv === crv)?.[0]
}
