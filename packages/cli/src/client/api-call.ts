import { type ApiResponse, isNonceChallenge, parseApiResponse } from './api-response.js'
import type { Credentials } from './bound-token.js'
import { type HttpRequest, sendRequest } from './http.js'
import { createDpopHeaders, switchToAcceptedAlgorithm } from './proof.js'

/**
 * Calls the API as a correct DPoP client does, with a new proof for each attempt.
 * It retries once if the API needs another algorithm, and once if it asks for a nonce (RFC 9449 §8 and §9).
 */
export async function callApi(
  url: URL,
  request: HttpRequest,
  credentials: Credentials,
  knownNonce: string | undefined,
  send = sendRequest,
): Promise<ApiResponse> {
  const htu = url.origin + (request.path ?? url.pathname).replace(/[?#].*/s, '')

  async function attempt(nonce: string | undefined): Promise<ApiResponse> {
    const dpopHeaders = await createDpopHeaders(credentials, request.method, url, { htu, nonce })
    const headers = { ...request.headers, ...dpopHeaders }
    return parseApiResponse(await send(url, { ...request, headers }))
  }

  let response = await attempt(knownNonce)
  if (switchToAcceptedAlgorithm(credentials, response)) response = await attempt(knownNonce)
  const newNonce = response.headers.get('dpop-nonce')
  if (newNonce && isNonceChallenge(response)) response = await attempt(newNonce)
  return response
}
