import * as oauth from 'oauth4webapi'
import type { BoundToken } from './bound-token.js'
import {
  createTokenClient,
  requestBoundToken,
  scopeAndAudienceParameters,
  type TokenRequestSettings,
} from './token-endpoint.js'

/** Gets a token for a new key by the client credentials grant (RFC 6749 §4.4). */
export async function requestClientCredentialsToken(settings: TokenRequestSettings): Promise<BoundToken> {
  const tokenClient = await createTokenClient(settings)
  const { metadata, client, requestOptions } = tokenClient
  const parameters = scopeAndAudienceParameters(settings)

  return requestBoundToken(tokenClient, async (authentication) => {
    const response = await oauth.clientCredentialsGrantRequest(
      metadata,
      client,
      authentication,
      parameters,
      requestOptions,
    )
    return oauth.processClientCredentialsResponse(metadata, client, response)
  })
}
