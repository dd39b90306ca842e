// These probes test whether a client can read the API's refusals.
import { type ApiResponse, describeStatus, isSuccess, offersDpop } from '../../client/api-response.js'
import { sanitize } from '../../io/sanitize.js'
import type { ProbeClient } from '../probe-client.js'
import { failed, failIfInconclusive, type ProbeResult, passed, skipped } from '../probe-result.js'

/** This is sent as Origin unless the user gives one with -H. It is never called. */
const PLACEHOLDER_ORIGIN = 'https://web-page.invalid'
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

/** A page on another origin can read only the headers that CORS exposes to it (RFC 9449 §7.1, §8). */
export async function probeCors(client: ProbeClient): Promise<ProbeResult> {
  const origin = client.target.headers.origin ?? PLACEHOLDER_ORIGIN
  // If the API requires a nonce, a proof with none makes it send both WWW-Authenticate and DPoP-Nonce.
  const dpopHeaders = client.apiRequiresNonce ? await client.sign({ claims: { nonce: undefined } }) : {}
  const response = await client.send({ ...dpopHeaders, origin })
  const { headers } = response

  const needed = ['WWW-Authenticate', 'DPoP-Nonce'].filter((name) => headers.has(name))
  if (needed.length === 0)
    return failIfInconclusive(response) ?? skipped('the answer has no challenge to expose')

  const originAllowed = ['*', origin].includes(headers.get('access-control-allow-origin') ?? '')
  if (!originAllowed && origin !== PLACEHOLDER_ORIGIN) {
    return failed(
      'the refusal does not allow your origin, so a browser can read none of it',
      'Allow the origin, and mount CORS before the DPoP middleware.',
    )
  }

  const exposed = (headers.get('access-control-expose-headers') ?? '').toLowerCase().split(/\s*,\s*/)
  const hidden = needed.filter((name) => !exposed.includes(name.toLowerCase()))
  if (hidden.length === 0 || exposed.includes('*')) return passed(`exposes ${needed.join(' and ')}`)
  if (!originAllowed)
    return skipped("CORS does not allow this origin. To test your page's, add -H 'Origin: ...'")
  return failed(
    `a browser cannot read ${hidden.join(' or ')}`,
    `Add ${hidden.join(' and ')} to Access-Control-Expose-Headers.`,
  )
}
