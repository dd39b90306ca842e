import * as oauth from 'oauth4webapi'
import { registerSecret } from '../io/sanitize.js'
import { type ApiResponse, isSuccess } from './api-response.js'
import type { BoundToken } from './bound-token.js'

/** Claims to add to a proof, or to replace in it. A claim that is undefined is left out. */
export type ClaimOverrides = Record<string, string | number | undefined>

export type DpopHeaders = { authorization: string; dpop: string }

/** Signs a new proof, and returns the two headers of a DPoP request. */
export async function createDpopHeaders(
  { accessToken, key }: BoundToken,
  method: string,
  url: URL,
  overrides: ClaimOverrides,
): Promise<DpopHeaders> {
  const DPoP = oauth.DPoP({}, key, {
    [oauth.modifyAssertion](header, payload) {
      header.alg = key.alg
      Object.assign(payload, overrides)
    },
  })
  // oauth4webapi signs only as part of a request.
  // This `fetch` sends nothing, and returns the headers it was given.
  const response = await oauth.protectedResourceRequest(accessToken, method, url, undefined, undefined, {
    DPoP,
    [oauth.allowInsecureRequests]: true,
    [oauth.customFetch]: async (_url, { headers }) => Response.json(headers),
  })
  const { authorization, dpop } = (await response.json()) as DpopHeaders
  registerSecret(accessToken)
  registerSecret(dpop)
  return { authorization, dpop }
}

/**
 * If a refusal's `algs` (RFC 9449 §7.1) lacks our algorithm but has another that the key fits, changes
 * `token.key` to that one. Returns true if it did, in which case the request is worth repeating.
 */
export function switchToAcceptedAlgorithm(token: BoundToken, response: ApiResponse): boolean {
  if (isSuccess(response)) return false
  const accepted = response.challenges.flatMap(({ parameters }) => parameters.algs?.split(' ') ?? [])
  if (accepted.includes(token.key.alg)) return false

  const variant = token.keyVariants?.find(({ alg }) => accepted.includes(alg))
  if (!variant) return false
  token.key = variant
  return true
}
