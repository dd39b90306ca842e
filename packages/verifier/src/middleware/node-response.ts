// Applies a decision to a Node response. The adapter sends a reply itself, so that its framework's hooks run.

import type { ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { enforceHeaders, type HeaderOptions } from './node-headers.js'
import type { MiddlewareResult } from './result.js'

const LINGER_MS = 5000

/** A result that is not a promise is applied before this function returns. */
export async function applyToNodeResponse(
  response: ServerResponse,
  pending: MiddlewareResult | Promise<MiddlewareResult>,
  options: HeaderOptions = {},
): Promise<MiddlewareResult> {
  closeRejectedUpgrade(response)
  const result = pending instanceof Promise ? await pending : pending
  enforceHeaders(response, result, options)
  if (result.reply || result.error) lingerOnClose(response)
  return result
}

/**
 * With `Connection: close`, Node closes as soon as it has answered. If the client is still uploading,
 * that resets the connection and the answer is lost, so the close waits for the upload (RFC 9112 §9.6).
 */
function lingerOnClose({ req, shouldKeepAlive }: ServerResponse): void {
  const socket = req?.socket
  const willClose = shouldKeepAlive === false && req.httpVersionMajor === 1
  if (!willClose || req.complete || !socket?.destroySoon) return
  const close = socket.destroySoon.bind(socket)
  socket.destroySoon = (): void => {
    const timer = setTimeout(close, req.complete ? 0 : LINGER_MS).unref()
    socket.once('close', () => clearTimeout(timer))
    req.once('end', close).resume()
  }
}

/**
 * Node hands the socket of an upgrade to the application, and then neither closes it nor listens for its
 * errors. A WebSocket plugin does both only for requests that get as far as its own hook.
 */
function closeRejectedUpgrade(response: ServerResponse): void {
  const { upgrade, socket } = (response.req ?? {}) as { upgrade?: boolean; socket?: Socket }
  if (!upgrade || !socket) return
  socket.on('error', () => socket.destroy())
  response.shouldKeepAlive = false
  response.once('finish', () => {
    if (response.statusCode !== 101) socket.end(() => socket.destroy())
  })
}
