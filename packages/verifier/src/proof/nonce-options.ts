import {
  optionError,
  validateBoolean,
  validateKeys,
  validatePolicy,
  validateSeconds,
} from '../config/validate.js'
import { randomToken } from '../runtime/crypto.js'
import type { TokenPolicy } from '../token/claims.js'
import type { AgeRules } from './age.js'
import type { FreshnessRules } from './freshness.js'
import type { NonceSecrets } from './nonce.js'

/** Server nonces (RFC 9449 §9). */
export interface NonceOptions {
  /** At least 32 bytes each. The first signs and all verify. Default: `DPOP_NONCE_SECRET`, or one for this process. */
  secrets?: readonly (string | Uint8Array)[] | undefined
  /** Seconds for which a nonce is good. Default: 300. */
  lifetime?: number | undefined
  /** Which clients must use nonces. The others are never given one. Default: true. */
  required?: TokenPolicy | undefined
  /** Also hold `iat` to `proof.maxAge` and `proof.clockSkew` under a valid nonce. Default: false. */
  checkIat?: boolean | undefined
}

let processSecret: Uint8Array | undefined

export function readNonceOptions(
  nonce: boolean | NonceOptions = false,
): Omit<FreshnessRules, keyof AgeRules> {
  if (typeof nonce !== 'boolean' && typeof nonce !== 'object')
    throw optionError('nonce', 'must be true, false or an object')
  const given = validateKeys(typeof nonce === 'boolean' ? {} : nonce, 'nonce', [
    'secrets',
    'lifetime',
    'required',
    'checkIat',
  ])
  return {
    nonceLifetime: validateSeconds(given.lifetime, 'nonce.lifetime', 300, 'above 0'),
    nonceSecrets: nonce === false ? undefined : validateSecrets(given.secrets),
    nonceRequired: validatePolicy(given.required, 'nonce.required') ?? true,
    checkIatWithNonce: validateBoolean(given.checkIat, 'nonce.checkIat'),
  }
}

/** Made at its first use, as workerd gives no random bytes at start. */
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
  const copies: NonceSecrets = [copySecret(first), ...others.map(copySecret)]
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
