import * as oauth from 'oauth4webapi'
import { tryParseJson } from '../io/input.js'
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
  // oauth4webapi 3 (checked in 3.8.9) does not export its parser for WWW-Authenticate, but it throws the parsed
  // challenges when a request is refused. So we give it a `fetch` that sends nothing, and that answers 401 with the
  // headers that we want parsed.
  const refuse = async (): Promise<Response> => new Response(null, { status: 401, headers: response.headers })
  const url = new URL('https://unused.invalid')
  try {
    await oauth.protectedResourceRequest('-', 'GET', url, undefined, null, { [oauth.customFetch]: refuse })
  } catch (error) {
    if (error instanceof oauth.WWWAuthenticateChallengeError) return { ...response, challenges: error.cause }
  }
  return { ...response, challenges: [] }
}

/** Returns the parameters of the first challenge that has an `error`, or else those of a refused proof. */
export function errorParameters(response: ApiResponse): oauth.WWWAuthenticateChallengeParameters {
  const challenge = response.challenges.find(({ parameters }) => parameters.error)
  return challenge?.parameters ?? readProofError(response) ?? {}
}

/** A login route or token endpoint refuses a proof in the body of a 400, with no challenge (RFC 9449 §5, §8). */
function readProofError({ status, body }: HttpResponse): Record<string, string> | undefined {
  if (status !== 400) return undefined
  const { error, error_description: description } = Object(tryParseJson(body.toString()))
  if (error !== 'use_dpop_nonce' && error !== 'invalid_dpop_proof') return undefined
  return { error, error_description: typeof description === 'string' ? description : '' }
}

export function offersDpop({ challenges }: ApiResponse): boolean {
  return challenges.some(({ scheme }) => scheme === 'dpop')
}

export function isSuccess({ status }: HttpResponse): boolean {
  return status >= 200 && status < 300
}

/** Tells whether the API asks for a nonce (RFC 9449 §8 and §9). */
export function isNonceChallenge(response: ApiResponse): boolean {
  const { status, headers } = response
  if (status !== 401 && status !== 400) return false
  if (errorParameters(response).error === 'use_dpop_nonce') return true
  // The header is searched as text, so that a challenge which does not parse still counts.
  return (headers.get('www-authenticate') ?? '').includes('use_dpop_nonce')
}

/** Returns the status and any error code as sanitized text, such as `401 invalid_token`. */
export function describeStatus(response: ApiResponse): string {
  const { error = '' } = errorParameters(response)
  return `${response.status} ${sanitize(error, 60)}`.trim()
}
