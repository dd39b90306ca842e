// The libraries that dpop-guard is compared with.
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { RequestHandler } from 'express'
import { API } from './credentials.ts'

export type Peer = 'express-oauth2-jwt-bearer' | 'oauth4webapi' | 'Better Auth'

/** A guard that any of the frameworks can mount. It calls `next` with an error to refuse the request. */
export type Middleware = (req: IncomingMessage, res: ServerResponse, next: (error?: unknown) => void) => void

/** Only Better Auth checks for replay, in its default memory store. */
export const MIDDLEWARE: Record<Peer, (issuer: string) => Promise<Middleware>> = {
  async 'express-oauth2-jwt-bearer'(issuer) {
    const { auth } = await import('express-oauth2-jwt-bearer')
    return auth({
      issuerBaseURL: issuer,
      audience: API,
      dpop: { enabled: true, required: true },
    }) as Middleware
  },

  async oauth4webapi(issuer) {
    const { allowInsecureRequests, validateJwtAccessToken } = await import('oauth4webapi')
    // It caches the issuer's keys under this object, so every request must get the same one.
    const server = { issuer, jwks_uri: `${issuer}/jwks` }
    const options = { requireDPoP: true, [allowInsecureRequests]: true }
    return ({ method, url, headers }, _res, next) => {
      // It takes only a Fetch Request. To keep that cheap, it has just the two headers that are read.
      const request = new Request(API + url, {
        method,
        headers: { authorization: String(headers.authorization), dpop: String(headers.dpop) },
      })
      validateJwtAccessToken(server, request, API, options).then(() => next(), next)
    }
  },

  async 'Better Auth'(issuer) {
    const { verifyAccessTokenRequest } = await import('@better-auth/core/oauth2')
    const options = { jwksUrl: `${issuer}/jwks`, verifyOptions: { issuer, audience: API } }
    return ({ method, url, headers }, _res, next) => {
      // It takes plain fields, so it is spared the cost of a Fetch Request.
      const request = {
        authorizationHeader: headers.authorization,
        dpopProofJwt: String(headers.dpop),
        method: String(method),
        url: API + url,
      }
      verifyAccessTokenRequest(request, options).then(() => next(), next)
    }
  },
}

/** The least that a user of express-oauth2-jwt-bearer must add after it to refuse replays and revoked tokens. */
export async function redisChecks(url: string): Promise<RequestHandler> {
  // Redis may go first when a run ends. Before that, an error fails a request, and so the run.
  const client = await (await import('redis'))
    .createClient({ url })
    .on('error', () => undefined)
    .connect()
  const once = { condition: 'NX', expiration: { type: 'EX', value: 305 } } as const
  return async (req, _res, next) => {
    const { jti } = JSON.parse(Buffer.from(req.get('dpop')?.split('.')[1] ?? '', 'base64url').toString())
    const subject = req.auth?.payload.sub
    // The client sends both commands in one write.
    const [isNew, isRevoked] = await Promise.all([
      client.set(`proof:${subject}:${jti}`, '1', once),
      client.get(`revoked:${subject}`),
    ])
    next(isNew && !isRevoked ? undefined : new Error('The proof was replayed or the token is revoked'))
  }
}
