import { describeStatus, isSuccess } from '../../client/api-response.js'
import { diagnose } from '../../client/diagnosis.js'
import { switchToAcceptedAlgorithm } from '../../client/proof.js'
import type { ProbeClient } from '../probe-client.js'
import { failed, failIfInconclusive, type ProbeResult, passed } from '../probe-result.js'

export async function probeHonestRequest(client: ProbeClient): Promise<ProbeResult> {
  const { url, method } = client.target
  let response = await client.signAndSend()
  if (switchToAcceptedAlgorithm(client.token, response)) response = await client.signAndSend()

  if (!isSuccess(response)) {
    const { summary, fix } = await diagnose(response, url, client.token)
    return failed(
      `the API answered ${summary}`,
      fix ??
        `Give the URL of a protected route that answers ${method} with 2xx, or change the request with -X, -d and -H.`,
    )
  }
  client.honestResponse = response
  const afterNonce = client.apiRequiresNonce ? ', after a nonce' : ''
  return (await failIfNotRepeatable(client)) ?? passed(`accepted with ${response.status}${afterNonce}`)
}

/** A second DELETE may get 404 whatever its proof, and the other probes would take that for a refusal. */
async function failIfNotRepeatable(client: ProbeClient): Promise<ProbeResult | undefined> {
  if (client.target.method === 'GET') return undefined
  const response = await client.signAndSend()
  if (isSuccess(response)) return undefined
  if (response.status === 429) return failIfInconclusive(response)
  const { fix } = await diagnose(response, client.target.url, client.token)
  return failed(
    `accepted once, and then answered ${describeStatus(response)}`,
    fix ?? 'Give a request that gets a 2xx each time that it is sent.',
  )
}
