import { Refusal } from '../../errors/refusal.js'
import { describeKeyFailure } from '../../issuer/advice.js'
import type { KeyFault, KeySet } from '../../issuer/key-set.js'
import type { Issuer } from '../../issuer/registry.js'
import { type Claims, hasAudience } from './claims.js'

/** A token in its parts. Nothing in it has been verified. */
export interface UnverifiedJwt {
  alg: string
  kid: unknown
  payload: Claims
  signingInput: Buffer
  signature: Buffer
}

/** Verifies a token with its issuer's keys. Returns the version of the key set that verified it. */
export async function verifySignature(jwt: UnverifiedJwt, issuer: Issuer): Promise<string> {
  let keySet = issuer.keys.peek()
  const hadToWait = keySet === undefined
  try {
    keySet ??= await issuer.keys.get()
  } catch (thrown) {
    throw keysUnavailable(issuer, thrown)
  }
  const refusal = await tryKeys(jwt, keySet, issuer)
  if (!refusal) return keySet.version

  // The issuer may have a new key. If that has no `kid`, or the `kid` of an old one, a bad signature is the only sign.
  let newKeySet: KeySet
  try {
    newKeySet = await issuer.keys.forceRefresh({ justFetched: hadToWait })
  } catch (thrown) {
    // While the issuer is down, an unknown key may be an honest client's. That is an outage, and not a bad token.
    const keyMayBeNew = refusal.reason === 'token_key_unknown' || jwt.kid === undefined
    throw keyMayBeNew ? keysUnavailable(issuer, thrown) : refusal
  }
  if (newKeySet === keySet) throw refusal
  const secondRefusal = await tryKeys(jwt, newKeySet, issuer)
  if (secondRefusal) throw secondRefusal
  return newKeySet.version
}

function keysUnavailable(issuer: Issuer, thrown: unknown): Refusal {
  return new Refusal('keys_unavailable', { detail: describeKeyFailure(issuer.url, thrown) })
}

/** Tries each key that has the token's `kid`, or every key if it has none. Returns undefined if one verifies it. */
async function tryKeys(jwt: UnverifiedJwt, keySet: KeySet, issuer: Issuer): Promise<Refusal | undefined> {
  const { alg, kid, payload, signingInput, signature } = jwt
  const faults: KeyFault[] = []
  let foundUsableKey = false
  for (const key of keySet.keys) {
    if (kid !== undefined && !key.hasKid(kid)) continue
    const { verify, fault } = await key.forAlgorithm(alg)
    if (fault) {
      faults.push(fault)
      continue
    }
    foundUsableKey = true
    if (await verify(signingInput, signature)) return undefined
  }

  const details: string[] = []
  if (!foundUsableKey && faults.length > 0) {
    const messages = new Set(faults.map(({ message }) => message))
    details.push(`the key is unusable: ${[...messages].join(', or ')}`)
  }
  // Only Microsoft Graph can verify the tokens that Entra ID issues for it.
  if (payload.aud !== undefined && !hasAudience(payload.aud, issuer.audience)) {
    details.push(`the token seems meant for another API, as its aud is ${JSON.stringify(payload.aud)}`)
  }
  const keyIsKnown = foundUsableKey || faults.some(({ code }) => code === 'weak')
  return new Refusal(keyIsKnown ? 'token_signature_invalid' : 'token_key_unknown', {
    expected: `a key of ${issuer.url}`,
    received: { alg, kid },
    detail: details.join('; ') || undefined,
  })
}
