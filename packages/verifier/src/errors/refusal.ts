import type { Reason } from './reasons.js'

interface ErrorDetails {
  /** For the operator only. These may hold the caller's text, and never reach a response. */
  expected?: unknown
  received?: unknown
  detail?: string
  offset?: number
  /** For the client: the next nonce, seconds to wait, and challenge parameters that come from configuration. */
  nonce?: string
  retryAfter?: number
  parameters?: Record<string, string>
}

/** What a check throws to refuse a request. It is not an `Error`, because a stack trace would make each bad request costly. */
export class Refusal {
  constructor(
    readonly reason: Reason,
    readonly details: ErrorDetails = {},
  ) {}
}

/** Turns whatever was thrown into a refusal, so that no failure lets a request in. */
export function toRefusal(thrown: unknown, reason: Reason, source?: string): Refusal {
  if (thrown instanceof Refusal) return thrown
  return new Refusal(reason, { detail: source ? `${source}: ${errorMessage(thrown)}` : errorMessage(thrown) })
}

export function errorMessage(thrown: unknown): string {
  try {
    const { message, cause } = Object(thrown) as { message?: unknown; cause?: { code?: unknown } }
    const text = [message, thrown].find((value) => typeof value === 'string') ?? 'failed without a message'
    return typeof cause?.code === 'string' ? `${text} (${cause.code})` : text
  } catch {
    return 'failed with an error that cannot be read'
  }
}
