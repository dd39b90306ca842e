// Applies a decision to a Node response. The adapter sends a reply itself, so that its framework's hooks run.
import type { OutgoingHttpHeader, ServerResponse } from 'node:http'
import type { MiddlewareResult } from './authenticator.js'
import { enforceHeaders } from './node-headers.js'
import { closeRejectedUpgrade, lingerOnClose } from './node-socket.js'

/** `exposed` is Access-Control-Expose-Headers so far, if the framework keeps that off the Node response. */
export async function applyToNodeResponse(
  response: ServerResponse,
  pending: MiddlewareResult | Promise<MiddlewareResult>,
  exposed?: OutgoingHttpHeader,
): Promise<MiddlewareResult> {
  closeRejectedUpgrade(response)
  const result = await pending
  enforceHeaders(response, result.headers, exposed)
  if (result.reply || result.error) lingerOnClose(response)
  return result
}
