import * as oauth from 'oauth4webapi'
import type { BoundToken } from './bound-token.js'
import {
  callIssuer,
  createTokenClient,
  scopeAndAudienceParameters,
  type TokenRequestSettings,
  toBoundToken,
} from './token-endpoint.js'

/** Gets a token for a new key by the client credentials grant (RFC 6749 §4.4). */
export async function requestClientCredentialsToken(settings: TokenRequestSettings): Promise<BoundToken> {
  const tokenClient = await createTokenClient(settings, 'client credentials grant')
  const { metadata, client, requestOptions } = tokenClient
  const parameters = scopeAndAudienceParameters(settings)

  async function sendGrant(authentication: oauth.ClientAuth): Promise<oauth.TokenEndpointResponse> {
    const response = await oauth.clientCredentialsGrantRequest(
      metadata,
      client,
      authentication,
      parameters,
      requestOptions,
    )
    return oauth.processClientCredentialsResponse(metadata, client, response)
  }

  async function requestToken(): Promise<BoundToken> {
    const response = await callIssuer(tokenClient, sendGrant)
    return { ...toBoundToken(response, tokenClient.key), renew: requestToken }
  }
  return requestToken()
}
