// Where an Express or Fastify request was sent, under the application's trust-proxy setting.
import type { IncomingMessage } from 'node:http'
import type { TLSSocket } from 'node:tls'
import type { Origin } from '../request/parse.js'

/** A bare Node request, which is what middleware gets on Fastify, trusts no proxy. */
export function expressOrigin(
  req: IncomingMessage & { protocol?: string; app?: { get(setting: string): unknown } },
): Origin {
  const { app, headers, socket } = req
  const isTrustedProxy = app?.get('trust proxy fn') as
    | ((address: unknown, hop: number) => boolean)
    | undefined
  // This is `req.host` of Express 5. In every release of Express 4, `req.host` drops the port.
  let { host } = headers
  if (isTrustedProxy?.(socket?.remoteAddress, 0)) {
    const [firstForwarded] = String(headers['x-forwarded-host'] ?? '').split(',')
    host = firstForwarded?.trim() || host
  }
  const socketProtocol = (socket as TLSSocket | undefined)?.encrypted ? 'https' : 'http'
  return { protocol: req.protocol ?? socketProtocol, host }
}

/** Fastify 4 has no `host`, and keeps the port in `hostname`. Fastify 5.0 moved the port to `host`. */
export function fastifyOrigin(request: { protocol: string; host?: string; hostname: string }): Origin {
  return { protocol: request.protocol, host: request.host ?? request.hostname }
}
