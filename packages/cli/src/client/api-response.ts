import * as oauth from 'oauth4webapi'
import { sanitize } from '../io/sanitize.js'
import type { HttpResponse } from './http.js'

export interface ApiResponse extends HttpResponse {
  /**
   * The challenges in WWW-Authenticate, as oauth4webapi reads them.
   * There are none if the header does not parse.
   */
  challenges: readonly oauth.WWWAuthenticateChallenge[]
}

export async function parseApiResponse(response: HttpResponse): Promise<ApiResponse> {
  // oauth4webapi does not export its parser, but throws the parsed challenges when a request is refused.
  // This `fetch` sends nothing, and refuses the request with the headers that we want parsed.
  const refuse = async (): Promise<Response> => new Response(null, { status: 401, headers: response.headers })
  try {
    await oauth.protectedResourceRequest(
      '-',
      'GET',
      new URL('https://unused.invalid'),
      undefined,
      undefined,
      {
        [oauth.customFetch]: refuse,
      },
    )
  } catch (error) {
    if (error instanceof oauth.WWWAuthenticateChallengeError) return { ...response, challenges: error.cause }
  }
  return { ...response, challenges: [] }
}

/** Returns the parameters of the first challenge that has an `error`, or an empty object. */
export function errorParameters({ challenges }: ApiResponse): oauth.WWWAuthenticateChallengeParameters {
  return challenges.find(({ parameters }) => parameters.error)?.parameters ?? {}
}

export function offersDpop({ challenges }: ApiResponse): boolean {
  return challenges.some(({ scheme }) => scheme === 'dpop')
}

export function isSuccess({ status }: HttpResponse): boolean {
  return status >= 200 && status < 300
}

/** Tells whether the API asks for a nonce (RFC 9449 §9). */
export function isNonceChallenge({ status, headers }: HttpResponse): boolean {
  if (status !== 401 && status !== 400) return false
  // The header is searched as text, so that a challenge which does not parse still counts.
  return (headers.get('www-authenticate') ?? '').includes('use_dpop_nonce')
}

/** Returns the status and any error code as sanitized text, such as `401 invalid_token`. */
export function describeStatus(response: ApiResponse): string {
  const { error = '' } = errorParameters(response)
  return `${response.status} ${sanitize(error, 60)}`.trim()
}
