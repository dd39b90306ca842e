// This probe sends a good token and proof that are meant for another API of the same issuer.
import { decodeJwt } from 'jose'
import { isSuccess } from '../../client/api-response.js'
import type { BoundToken } from '../../client/bound-token.js'
import { CommandError } from '../../io/errors.js'
import type { ProbeClient } from '../probe-client.js'
import { expectAllRefused, type ProbeResult, skipped } from '../probe-result.js'

/** This is only the name of an audience. No request is sent to it. */
const OTHER_AUDIENCE = 'https://other-api.invalid'

export async function probeAnotherAudience(client: ProbeClient): Promise<ProbeResult> {
  if (!client.requestToken) return skipped('it needs a second token, by the client credentials grant')
  let token: BoundToken
  try {
    token = await client.requestToken(OTHER_AUDIENCE)
  } catch (error) {
    if (!(error instanceof CommandError)) throw error
    return skipped('the issuer gave no token for another audience')
  }

  // Some issuers ignore the audience that is asked for, and the API is right to accept what they give.
  const audiences = readAudiences(token.accessToken)
  if (audiences?.some((audience) => audience !== OTHER_AUDIENCE)) {
    return skipped('the issuer gave no token for another audience alone')
  }
  const response = await client.signAndSend(token)
  if (!audiences && isSuccess(response)) {
    return skipped(
      'accepted an opaque token, but the issuer may have ignored the audience that was asked for',
    )
  }
  return expectAllRefused(
    { 'a token for another audience': response },
    "Require this API's own name in the token's aud (RFC 9068 §4).",
  )
}

/** Returns undefined for an opaque token, and `[undefined]` for a JWT with no `aud`. */
function readAudiences(accessToken: string): unknown[] | undefined {
  try {
    return [decodeJwt(accessToken).aud].flat()
  } catch {
    return undefined
  }
}
