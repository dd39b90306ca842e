// This probe tests whether a client can read the API's refusals.
import { type ApiResponse, describeStatus, isSuccess, offersDpop } from '../../client/api-response.js'
import { sanitize } from '../../io/sanitize.js'
import type { ProbeClient } from '../probe-client.js'
import { failed, failIfInconclusive, type ProbeResult, passed, skipped } from '../probe-result.js'

const CHALLENGE_FIX = 'Answer 401 with a header such as WWW-Authenticate: DPoP algs="ES256" (RFC 9449 §7.1).'

export async function probeChallenge(client: ProbeClient): Promise<ProbeResult> {
  const anonymous = await client.send({})
  const wrongMethod = await client.signAndSend({ claims: { htm: client.otherMethod } })
  const refusals = [anonymous, wrongMethod].filter((response) => !isSuccess(response))
  if (refusals.length === 0) return skipped('the API refused nothing')

  for (const response of refusals) {
    // A bad proof may be refused with a plain 400, but a request with no credentials must get a challenge.
    const challengeRequired = response === anonymous || response.status === 401
    const failure = failIfInconclusive(response) ?? failIfBadChallenge(response, challengeRequired)
    if (failure) return failure
  }

  const challenges = refusals.flatMap((response) => response.challenges)
  const dpopChallenge = challenges.find(({ scheme }) => scheme === 'dpop')
  const algs = dpopChallenge?.parameters.algs?.split(' ') ?? []
  const algsText = algs.length > 3 ? `${algs.length} algorithms` : sanitize(algs.join(' '), 60)
  return passed(algsText ? `parses, and offers DPoP with ${algsText}` : 'parses')
}

function failIfBadChallenge(response: ApiResponse, challengeRequired: boolean): ProbeResult | undefined {
  const header = response.headers.get('www-authenticate')
  if (header === null) {
    if (!challengeRequired) return undefined
    return failed(`answered ${describeStatus(response)} with no WWW-Authenticate`, CHALLENGE_FIX)
  }
  if (response.challenges.length === 0)
    return failed(`does not parse: ${sanitize(header, 100)}`, CHALLENGE_FIX)
  if (!offersDpop(response)) return failed(`does not offer DPoP: ${sanitize(header, 100)}`, CHALLENGE_FIX)
  return undefined
}
