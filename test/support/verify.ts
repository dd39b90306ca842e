// One call of `verify()` on a new verifier, for tests that need no server.
import { createVerifier } from '@dpop-guard/verifier'
import { credentials, trusting } from './signing.ts'

/** Gives the result of GET /orders, with its `verdict` (the reason, or 'ok') and its `event`. */
export async function verifyOnce({ options, headers = credentials(), request, requires } = {}) {
  let event
  const verifier = createVerifier({ ...trusting, onEvent: (given) => (event = given), ...options })
  const result = await verifier.verify({ method: 'GET', url: '/orders', headers, ...request }, requires)
  return { ...result, verdict: result.ok ? 'ok' : result.error.reason, event }
}
