import { createHmac, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { TestContext } from 'node:test'
import type { RequestLike, Verifier } from 'dpop-guard'
import { createTestIssuer } from 'dpop-guard/testing'

export type Fields = Record<string, string>
export type Claims = Record<string, unknown>

/** The clock stands still half-way through this second, so that what is stored can be written out in full. */
export const NOW = 1_795_000_000
export function stopClock(t: TestContext): void {
  t.mock.method(Date, 'now', () => NOW * 1000 + 500)
}

export const API = 'https://api.test'
export const ISSUER = 'https://issuer.test'
export const issuer = createTestIssuer()

export const credentials = (claims: Claims = {}): Fields => issuer.client(claims).headers('GET', '/orders')
export const get = (headers: Fields): RequestLike => ({ method: 'GET', url: '/orders', headers })
export const login = (headers: Fields): RequestLike => ({ method: 'POST', url: '/login', headers })

/** Returns `ok`, or the reason why the verifier refuses. */
export async function verdict(verifier: Verifier, headers: Fields = credentials()): Promise<string> {
  const result = await verifier.verify(get(headers))
  return result.ok ? 'ok' : result.error.reason
}

export const encode = (part: object): string => Buffer.from(JSON.stringify(part)).toString('base64url')

const secret = randomBytes(32)
const mac = (text: string): string => createHmac('sha256', secret).update(text).digest('base64url')

/** Signs a token as an app with no authorization server does. */
export function signToken(claims: Claims): string {
  const exp = Math.floor(Date.now() / 1000) + 900
  const signed = `${encode({ alg: 'HS256' })}.${encode({ sub: 'user-7', exp, ...claims })}`
  return `${signed}.${mac(signed)}`
}

export function verifyToken(token: string): Claims | undefined {
  const [header, payload = '', signature] = token.split('.')
  if (signature !== mac(`${header}.${payload}`)) return undefined
  return JSON.parse(Buffer.from(payload, 'base64url').toString())
}

/** The guard's options in an app that signs its own tokens. */
export const ownTokens = { publicUrl: API, verifyToken, onEvent() {} }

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
