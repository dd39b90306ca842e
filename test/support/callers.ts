import { createVerifier } from '@dpop-guard/verifier'
import { vi } from 'vitest'
import { stopClock } from './clock.ts'
import { startIssuer } from './issuer.ts'
import { API, credentials, makeToken, trusting } from './signing.ts'

/** A verifier of the test issuer, and the events that it has emitted. */
export function watched(options = {}) {
  const events = []
  return {
    events,
    verifier: createVerifier({ ...trusting, onEvent: (event) => events.push(event), ...options }),
  }
}

export const fetchRequest = (headers = credentials(), init = {}, path = '/orders') =>
  new Request(API + path, { headers, ...init })

/** Gives credentials whose nonce is past half its life, so that the answer must bring the next one. */
export async function dueForNonce(verifier, claims = {}) {
  const clock = stopClock()
  const nonce = (await verifier.verify(fetchRequest())).error.headers['DPoP-Nonce']
  clock.advance(200)
  return { nonce, signed: () => credentials(makeToken(claims), { nonce }) }
}

/** Starts an issuer and names it in the environment, where the docs' examples look for it. */
export async function issuerInEnvironment() {
  const issuer = await startIssuer()
  vi.stubEnv('DPOP_ISSUER', issuer.url)
  vi.stubEnv('DPOP_AUDIENCE', API)
  const signed = (claims = {}, path = '/orders', htm = 'GET') =>
    credentials(issuer.token({ scope: 'orders:read', ...claims }), { htm, htu: API + path })
  return Object.assign(issuer, { signed })
}
