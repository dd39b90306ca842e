import {
  optionError,
  validateBoolean,
  validateKeys,
  validatePolicy,
  validateSeconds,
} from '../config/validate.js'
import { DEFAULT_WINDOW, type WindowSettings } from '../replay/window.js'
import { hmac, randomToken, timingSafeEqual } from '../runtime/crypto.js'
import { nonceClientId } from '../token/identity.js'
import type { TokenPolicy, TokenRecord, VerifiedToken } from '../token/record.js'

/** Server nonces (RFC 9449 §9). */
export interface NonceOptions {
  /**
   * The secrets that sign nonces, each of at least 32 bytes. New nonces are signed with the first, and a nonce that was
   * signed with any of them is accepted. An `undefined` after the first is skipped, so
   * `[current, process.env.PREVIOUS]` works. Default: `DPOP_NONCE_SECRET`, or a secret for this process only.
   */
  secrets?: readonly (string | Uint8Array | undefined)[] | undefined
  /** Seconds for which a nonce is accepted. Default: 300. */
  lifetime?: number | undefined
  /** Which clients must use nonces. The others are never given one. Default: true. */
  required?: TokenPolicy | undefined
  /** Check `iat` against `proof.maxAge` and `proof.clockSkew` even if the proof has a valid nonce. Default: false. */
  checkIat?: boolean | undefined
}

type NonceSecrets = readonly [Uint8Array, ...Uint8Array[]]

export interface NonceSettings extends Pick<WindowSettings, 'nonceLifetime' | 'nonceRequired'> {
  nonceSecrets: () => NonceSecrets
  checkIat: boolean
}

export function readNonceOptions(nonce: boolean | NonceOptions = false): NonceSettings {
  if (typeof nonce !== 'boolean' && typeof nonce !== 'object')
    throw optionError('nonce', 'must be true, false or an object')
  const given = validateKeys(typeof nonce === 'boolean' ? {} : nonce, 'nonce', [
    'secrets',
    'lifetime',
    'required',
    'checkIat',
  ])
  return {
    nonceLifetime: validateSeconds(given.lifetime, 'nonce.lifetime', DEFAULT_WINDOW.nonceLifetime, 'above 0'),
    nonceSecrets: validateSecrets(given.secrets),
    nonceRequired: validatePolicy(given.required, 'nonce.required') ?? nonce !== false,
    checkIat: validateBoolean(given.checkIat, 'nonce.checkIat'),
  }
}

let processSecret: Uint8Array | undefined

/** The secret is made at its first use, because workerd gives no random bytes at start. */
function ownSecret(): NonceSecrets {
  processSecret ??= Buffer.from(randomToken())
  return [processSecret]
}

function validateSecrets(secrets: unknown): () => NonceSecrets {
  if (secrets === undefined) return ownSecret
  if (!Array.isArray(secrets) || secrets.length === 0) {
    throw optionError('nonce.secrets', 'must be a list of one or more secrets, the one that signs first')
  }
  const [first, ...others]: unknown[] = secrets
  const given = others.filter((secret) => secret !== undefined)
  const copies: NonceSecrets = [copySecret(first), ...given.map(copySecret)]
  return () => copies
}

function copySecret(secret: unknown): Uint8Array {
  const bytes = typeof secret === 'string' ? Buffer.from(secret) : secret
  if (!ArrayBuffer.isView(bytes) || bytes.byteLength < 32) {
    throw optionError(
      'nonce.secrets',
      'must each have at least 32 bytes. Make one with: openssl rand -base64 32',
    )
  }
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength).slice()
}

// Format 1 is `1.<milliseconds, base 36>.<HMAC-SHA-256, base64url>`. Nonces in flight outlive a
// deployment, so a new format needs a new number and this one must still be read.
const NONCE = /^1\.([\da-z]{1,10})\.([\w-]{43})$/

/** Makes and reads the nonces of one client at one API. */
export interface NonceSigner {
  issue(): string
  /** Returns when the nonce was issued, in seconds, or undefined if this API did not issue it to this client. */
  issuedAt(nonce: unknown): number | undefined
}

/** A nonce is good at one API only. With `verifyToken` there may be no `audience` to name that API by. */
export function nonceAudiencesOf({ audience, claims }: TokenRecord, publicName: string): readonly string[] {
  if (audience) return audience.nonceAudiences
  return [publicName || JSON.stringify(claims.aud ?? '')]
}

/** A proof has room for one nonce. So if a request passes several `dpop()`, all of them use the first one's signer. */
export function nonceSignerOf(
  state: { nonceSigner?: NonceSigner },
  { token, nonceAudiences }: { token: VerifiedToken; nonceAudiences: readonly string[] },
  { nonceSecrets }: NonceSettings,
): NonceSigner {
  state.nonceSigner ??= createNonceSigner(
    nonceSecrets(),
    nonceAudiences,
    token.issuer,
    nonceClientId(token.claims),
  )
  return state.nonceSigner
}

/** New nonces are signed with the first secret and the first audience. A nonce that was signed with any of them is accepted. */
function createNonceSigner(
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
