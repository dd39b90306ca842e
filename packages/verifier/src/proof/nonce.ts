import { hmac, timingSafeEqual } from '../runtime/crypto.js'

// Format 1 is `1.<milliseconds, base 36>.<HMAC-SHA-256, base64url>`. Nonces in flight outlive a
// deployment, so a new format needs a new number and this one must still be read.
const NONCE = /^1\.([\da-z]{1,10})\.([\w-]{43})$/

/** Makes and reads the nonces of one client at one API. */
export interface NonceSigner {
  issue(): string
  /** When it was issued, in seconds, or undefined if it is not ours. */
  issuedAt(nonce: unknown): number | undefined
}

export type NonceSecrets = readonly [Uint8Array, ...Uint8Array[]]

/** The first secret and the first name of the API sign, and all verify. */
export function createNonceSigner(
  secrets: NonceSecrets,
  nonceAudiences: readonly string[],
  issuer = '',
  clientId = '',
): NonceSigner {
  const mac = (secret: Uint8Array, time: string, name = nonceAudiences[0]): string =>
    hmac(secret, JSON.stringify(['dpop-nonce-1', time, name, issuer, clientId]))

  return {
    issue() {
      const time = Math.floor(Date.now()).toString(36)
      return `1.${time}.${mac(secrets[0], time)}`
    },
    issuedAt(nonce) {
      if (typeof nonce !== 'string') return undefined
      const [, time, sentMac] = NONCE.exec(nonce) ?? []
      if (time === undefined || sentMac === undefined) return undefined
      for (const secret of secrets) {
        for (const name of nonceAudiences) {
          if (timingSafeEqual(mac(secret, time, name), sentMac)) return Number.parseInt(time, 36) / 1000
        }
      }
      return undefined
    },
  }
}
