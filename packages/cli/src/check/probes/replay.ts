// These probes send one proof several times. The API must accept it exactly once (RFC 9449 §11.1).
import { type ApiResponse, isNonceChallenge, isSuccess } from '../../client/api-response.js'
import type { ProbeClient } from '../probe-client.js'
import { describeStatuses, failed, failIfInconclusive, type ProbeResult, passed } from '../probe-result.js'

/**
 * If a load balancer picks one of two instances at random, it sends all ten copies to the same instance in only 1
 * run of 512.
 */
const COPIES = 10
const ADD_STORE = "Remember each proof's jti for as long as the proof could pass (RFC 9449 §11.1)."
const SHARE_STORE = 'Give all instances one replay store (dpop-guard: replay: redisReplayStore(client)).'
const MAKE_STORE_ATOMIC =
  'Look up and record the jti in one atomic step, in a store that all instances share.'

type SendCopies = (headers: Record<string, string>) => Promise<ApiResponse[]>

/** Sends the copies one after another, each on a new connection, so that a load balancer spreads them. */
export async function probeSequentialReplay(client: ProbeClient): Promise<ProbeResult> {
  const responses = await replayNewProof(client, async (headers) => {
    const received: ApiResponse[] = []
    while (received.length < COPIES) received.push(await client.send(headers))
    return received
  })
  // If some copies were refused, the API does remember proofs, but each instance only remembers its own.
  return expectAcceptedOnce(responses, responses.every(isSuccess) ? ADD_STORE : SHARE_STORE)
}

/** Sends all the copies together, which gets past a store that reads and writes in two steps. */
export async function probeConcurrentReplay(client: ProbeClient): Promise<ProbeResult> {
  const responses = await replayNewProof(client, (headers) =>
    Promise.all(Array.from({ length: COPIES }, () => client.send(headers))),
  )
  return expectAcceptedOnce(responses, MAKE_STORE_ATOMIC)
}

async function replayNewProof(client: ProbeClient, sendCopies: SendCopies): Promise<ApiResponse[]> {
  const responses = await sendCopies(await client.sign())
  // If every copy was refused for an expired nonce, replay was not tested. Try again with the nonce that those
  // refusals gave.
  if (responses.every(isNonceChallenge)) return sendCopies(await client.sign())
  return responses
}

function expectAcceptedOnce(responses: ApiResponse[], fix: string): ProbeResult {
  const acceptedCount = responses.filter(isSuccess).length
  if (acceptedCount > 1) return failed(`accepted one proof ${acceptedCount} times of ${COPIES}`, fix)
  const inconclusive = failIfInconclusive(...responses)
  if (inconclusive) return inconclusive
  if (acceptedCount === 1) return passed(`accepted one proof once, and refused ${COPIES - 1} copies`)
  return failed(
    `not tested: a new, honest proof was refused with ${describeStatuses(responses)}`,
    'Check that the token is still valid, and that all instances have the same settings.',
  )
}
