import { type ApiResponse, describeStatus, isSuccess } from '../client/api-response.js'
import type { ProbeResponse } from './probe-client.js'

export type Outcome = 'passed' | 'failed' | 'skipped'

export interface ProbeResult {
  outcome: Outcome
  /** What the probe saw. Any text in it that came from the server must already be sanitized. */
  detail: string
  fix?: string
}

export function passed(detail: string): ProbeResult {
  return { outcome: 'passed', detail }
}

export function skipped(detail: string): ProbeResult {
  return { outcome: 'skipped', detail }
}

export function failed(detail: string, fix?: string): ProbeResult {
  return { outcome: 'failed', detail, fix }
}

/**
 * A 429 or a 5xx does not show whether the API would accept the request, and what was not tested
 * must not pass. Returns a failure for the first such response, or undefined if there is none.
 */
export function failIfInconclusive(...responses: ApiResponse[]): ProbeResult | undefined {
  for (const response of responses) {
    if (response.status === 429) {
      return failed(
        'not tested: the API answered 429',
        'Raise the rate limit for this client, and check again.',
      )
    }
    if (response.status >= 500) {
      return failed(
        `the API answered ${describeStatus(response)}`,
        "Bad credentials must get a 4xx. The API's log has the cause of this error.",
      )
    }
  }
  return undefined
}

/**
 * Passes only if the API refused every request. Each key describes a request in words that can follow
 * "accepted", such as "a proof for POST". `fix` is shown if the API accepted one.
 */
export function expectAllRefused(responses: Record<string, ProbeResponse>, fix: string): ProbeResult {
  for (const [description, response] of Object.entries(responses)) {
    if (isSuccess(response)) return failed(`accepted ${description}`, fix)
  }

  const refusals = Object.values(responses)
  if (refusals.some((response) => response.stuckOnNonce)) {
    return failed(
      'not tested: the API kept asking for another nonce',
      'Give all its instances one nonce secret, and check again.',
    )
  }
  return failIfInconclusive(...refusals) ?? passed(`refused with ${describeStatuses(refusals)}`)
}

/** Lists the distinct statuses, such as `401 invalid_token and 400 invalid_request`. */
export function describeStatuses(responses: ApiResponse[]): string {
  return [...new Set(responses.map(describeStatus))].join(' and ')
}
