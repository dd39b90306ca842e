// Mount this before the guard. It answers every error with problem details (RFC 9457), the guard's refusals included.
// The guard sets WWW-Authenticate and DPoP-Nonce itself, so an error handler need not copy them.
import { STATUS_CODES } from 'node:http'
import { DpopError } from 'dpop-guard/koa'
import type { Context, Next } from 'koa'

export async function problemDetails(ctx: Context, next: Next): Promise<void> {
  try {
    await next()
    // Koa's 404 and the router's 405 are not thrown, and have no body yet.
    if (ctx.status >= 400 && !ctx.body) sendProblem(ctx, ctx.status)
  } catch (error) {
    if (error instanceof DpopError) {
      // Keep OAuth's `error` member, because some clients read it to learn that they must retry with a nonce.
      sendProblem(ctx, error.status, { detail: error.message, error: error.code })
    } else if (isClientError(error)) {
      sendProblem(ctx, error.status, { detail: error.message })
    } else {
      // The message of an unexpected error is for the log, and not for the caller.
      ctx.app.emit('error', error, ctx)
      sendProblem(ctx, 500)
    }
  }
}

function isClientError(error: unknown): error is Error & { status: number } {
  if (!(error instanceof Error && 'status' in error)) return false
  return typeof error.status === 'number' && error.status >= 400 && error.status < 500
}

function sendProblem(ctx: Context, status: number, members: object = {}): void {
  ctx.status = status
  ctx.body = { type: 'about:blank', title: STATUS_CODES[status], status, ...members }
  ctx.type = 'application/problem+json'
}
