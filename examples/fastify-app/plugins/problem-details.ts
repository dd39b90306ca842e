// Load this with @fastify/autoload. It answers every error with problem details (RFC 9457), the guard's refusals included.
// The guard sets WWW-Authenticate and DPoP-Nonce itself, so an error handler need not copy them.
import { STATUS_CODES } from 'node:http'
import { DpopError } from 'dpop-guard/fastify'
import type { FastifyError, FastifyReply } from 'fastify'
import fastifyPlugin from 'fastify-plugin'

function sendProblem(reply: FastifyReply, status: number, members: object = {}): FastifyReply {
  return reply
    .code(status)
    .type('application/problem+json')
    .send({ type: 'about:blank', title: STATUS_CODES[status], status, ...members })
}

export default fastifyPlugin(
  async (app) => {
    app.setErrorHandler<FastifyError | DpopError>((error, request, reply) => {
      if (error instanceof DpopError) {
        // Keep OAuth's `error` member, because some clients read it to learn that they must retry with a nonce.
        return sendProblem(reply, error.status, { detail: error.message, error: error.code })
      }
      const status = error.statusCode ?? 500
      if (status >= 400 && status < 500) return sendProblem(reply, status, { detail: error.message })

      // The message of an unexpected error is for the log, and not for the caller.
      request.log.error(error)
      return sendProblem(reply, 500)
    })
    app.setNotFoundHandler((_request, reply) => sendProblem(reply, 404))
  },
  { name: 'problem-details' },
)
