import { isSuccess } from '../../client/api-response.js'
import { diagnose } from '../../client/diagnosis.js'
import { switchToAcceptedAlgorithm } from '../../client/proof.js'
import type { ProbeClient } from '../probe-client.js'
import { failed, type ProbeResult, passed } from '../probe-result.js'

export async function probeHonestRequest(client: ProbeClient): Promise<ProbeResult> {
  let response = await client.signAndSend()
  if (switchToAcceptedAlgorithm(client.token, response)) response = await client.signAndSend()

  if (isSuccess(response)) {
    const afterNonce = client.apiRequiresNonce ? ', after a nonce' : ''
    return passed(`accepted with ${response.status}${afterNonce}`)
  }
  const { summary, fix } = await diagnose(response, client.target.url, client.token)
  return failed(
    `the API answered ${summary}`,
    fix ?? 'Give the URL of a protected route that answers GET with 2xx.',
  )
}
