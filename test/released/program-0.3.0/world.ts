import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { TestContext } from 'node:test'
import { createVerifier, type RequestLike, type VerifierOptions } from 'dpop-guard'
import { createTestIssuer } from 'dpop-guard/testing'

export type Fields = Record<string, string>
export type Claims = Record<string, unknown>

/** The clock stands still half-way through this second, so that a stored cutoff can be written out in full. */
export const NOW = 1_790_000_000
export function stopClock(t: TestContext): void {
  t.mock.method(Date, 'now', () => NOW * 1000 + 500)
}

export const ISSUER = 'https://issuer.test'
export const issuer = createTestIssuer()

export const credentials = (claims: Claims = {}): Fields => issuer.client(claims).headers('GET', '/orders')
export const get = (headers: Fields): RequestLike => ({ method: 'GET', url: '/orders', headers })

/** Returns `ok`, or the reason why a new verifier with these options refuses. */
export async function verdict(
  options: VerifierOptions<RequestLike>,
  headers: Fields = credentials(),
): Promise<string> {
  const verifier = createVerifier({ ...issuer.options, onEvent() {}, ...options })
  const result = await verifier.verify(get(headers))
  return result.ok ? 'ok' : result.error.reason
}

/** Returns the status and the body as one line. */
export async function summary(pending: Response | Promise<Response>): Promise<string> {
  const response = await pending
  return `${response.status} ${await response.text()}`
}

export async function listen(t: TestContext, server: Server): Promise<string> {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  t.after(() => server.close().closeAllConnections())
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}
