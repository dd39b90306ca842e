// What the command's servers have in common.
import { once } from 'node:events'
import type { IncomingMessage, Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { CommandError, errorMessage } from './errors.js'

/** Starts the server on 127.0.0.1, and returns its origin. `port` is the value of `flag`, where 0 means any. */
export async function listenOnLoopback(server: Server, port: string, flag = '--port'): Promise<string> {
  if (!/^\d+$/.test(port) || Number(port) > 65_535) throw new CommandError(`${flag} must be from 0 to 65535.`)
  try {
    await once(server.listen(Number(port), '127.0.0.1'), 'listening')
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    const cause = code === 'EADDRINUSE' ? 'it is in use' : errorMessage(error)
    throw new CommandError(`cannot listen on port ${port}: ${cause}. Choose another with ${flag}.`)
  }
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

/**
 * Returns the two origins of a server that `listenOnLoopback` started: one with 127.0.0.1, and one with localhost.
 */
export function loopbackOrigins(origin: string): string[] {
  return [origin, origin.replace('127.0.0.1', 'localhost')].map((url) => new URL(url).origin)
}

/** Returns undefined if the body is too large. */
export async function readRequestBody(
  request: IncomingMessage,
  maxBytes: number,
): Promise<Buffer | undefined> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length
    // The rest of a large body is read and dropped, because closing the connection would lose our response.
    if (size <= maxBytes) chunks.push(chunk)
  }
  if (size > maxBytes) return undefined
  return Buffer.concat(chunks)
}

export function isPreflight({ method, headers }: IncomingMessage): boolean {
  return method === 'OPTIONS' && Boolean(headers['access-control-request-method'])
}

/** Lets a page of this origin send any request, and read the whole response. */
export function corsHeaders({ headers }: IncomingMessage, allowedOrigin: string): Map<string, string> {
  return new Map([
    ['access-control-allow-origin', allowedOrigin],
    ['access-control-allow-credentials', 'true'],
    ['access-control-allow-methods', headers['access-control-request-method'] ?? '*'],
    ['access-control-allow-headers', headers['access-control-request-headers'] ?? '*'],
    // A browser ignores the wildcard if the request has credentials.
    ['access-control-expose-headers', 'DPoP-Nonce, WWW-Authenticate, *'],
  ])
}

export function stopServer(server: Server): void {
  server.close()
  server.closeAllConnections()
}

export async function waitForStopSignal(): Promise<void> {
  await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')])
}
