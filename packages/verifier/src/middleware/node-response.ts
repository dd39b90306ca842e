// Applies a decision to a Node response. The adapter sends a reply itself, so that its framework's hooks run.
import type { ServerResponse } from 'node:http'
import type { MiddlewareResult } from './authenticator.js'
import { enforceHeaders, type HeaderOptions } from './node-headers.js'
import { closeRejectedUpgrade, lingerOnClose } from './node-socket.js'

export async function applyToNodeResponse(
  response: ServerResponse,
  pending: MiddlewareResult | Promise<MiddlewareResult>,
  options: HeaderOptions = {},
): Promise<MiddlewareResult> {
  closeRejectedUpgrade(response)
  const result = await pending
  enforceHeaders(response, result, options)
  if (result.reply || result.error) lingerOnClose(response)
  return result
}
