// Applies a decision to a Fetch `Response`.

import { mergeHeader, type ResponseHeaders } from '../errors/challenge.js'
import type { Reply } from '../errors/dpop-error.js'
import { canCopyResponse, retain } from '../runtime/platform.js'

export function toResponse(
  { status, headers, body }: Reply,
  ours: ResponseHeaders,
  method: string,
): Response {
  return new Response(method === 'HEAD' ? undefined : body, { status, headers: { ...headers, ...ours } })
}

/**
 * Returns a copy with `headers`, as those of `response` may be immutable, or be sent to other callers too.
 * The body is passed on unread. On Bun 1, the copy of a response for a sliced `Bun.file` loses the 206 status and
 * the `Content-Range` that Bun would have added, so such a handler must set both itself.
 */
export function withHeaders(response: Response, headers: ResponseHeaders): Response {
  if (Object.keys(headers).length === 0) return response
  // An upgrade, a network error, and Bun's lack of a response after an upgrade cannot be copied.
  const isOrdinary = response?.status >= 200
  if (!isOrdinary || !canCopyResponse(response)) return response
  const copy = new Response(response.body, response)
  // The copy holds the original, so that Node still frees the connection if the copy is dropped unread.
  retain(copy, response)
  addHeaders(copy.headers, headers)
  return copy
}

export function addHeaders(target: Headers, headers: ResponseHeaders): void {
  for (const [name, value] of Object.entries(headers))
    target.set(name, mergeHeader(name, target.get(name), value))
}
