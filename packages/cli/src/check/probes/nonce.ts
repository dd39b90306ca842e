// These probes test the nonces of an API that requires them (RFC 9449 §9).
import { randomBytes } from 'node:crypto'
import { type ApiResponse, describeStatus, isNonceChallenge, isSuccess } from '../../client/api-response.js'
import type { ProbeClient } from '../probe-client.js'
import {
  expectAllRefused,
  failed,
  failIfInconclusive,
  type ProbeResult,
  passed,
  skipped,
} from '../probe-result.js'

const CONNECTIONS = 8
const NONCES_NOT_USED = skipped('the API asks for no nonce')

export async function probeMadeUpNonce(client: ProbeClient): Promise<ProbeResult> {
  if (!client.apiRequiresNonce) return NONCES_NOT_USED
  const headers = await client.sign({ claims: { nonce: randomBytes(16).toString('base64url') } })
  return expectAllRefused(
    { 'a nonce that it never gave': await client.send(headers) },
    "Check that the proof's nonce is one that the API issued recently (RFC 9449 §4.3).",
  )
}

/**
 * Every instance of the API must accept the others' nonces, or a client may be challenged again and again.
 */
export async function probeNonceOnNewConnections(client: ProbeClient): Promise<ProbeResult> {
  if (!client.apiRequiresNonce) return NONCES_NOT_USED
  const responses: ApiResponse[] = []
  let { nonce } = client
  while (responses.length < CONNECTIONS) {
    const response = await client.send(await client.sign({ claims: { nonce } }))
    // A successful response may carry the next nonce. We ignore the nonce in a refusal, because retrying with it
    // would hide the fault that this probe looks for.
    if (isSuccess(response)) nonce = response.headers.get('dpop-nonce') ?? nonce
    responses.push(response)
  }

  const otherRefusal = responses.find((response) => !isSuccess(response) && !isNonceChallenge(response))
  if (otherRefusal) {
    const inconclusive = failIfInconclusive(otherRefusal)
    if (inconclusive) return inconclusive
    return failed(
      `refused an honest request with ${describeStatus(otherRefusal)}`,
      'Check that all instances have the same settings.',
    )
  }
  const refusedCount = responses.filter(isNonceChallenge).length
  if (refusedCount === 0) return passed(`accepted its nonce on ${CONNECTIONS} new connections`)
  return failed(
    `refused its own nonce on ${refusedCount} of ${CONNECTIONS} new connections`,
    'Give all instances one nonce secret (dpop-guard: DPOP_NONCE_SECRET). If each nonce can be used only once, send the next nonce with every response.',
  )
}
