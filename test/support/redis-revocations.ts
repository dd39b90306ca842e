import { randomUUID } from 'node:crypto'
import { createVerifier } from '@dpop-guard/verifier'
import { expect } from 'vitest'
import { now } from './clock.ts'
import { credentials, ISSUER, makeKey, makeToken, trusting, verdict } from './signing.ts'

/** An API with this list. `call` sends it a request, by default with a new token. */
export function apiWith(revocations, options = {}) {
  const events = []
  const onEvent = (event) => events.push(event)
  const verifier = createVerifier({ ...trusting, revocations, onEvent, ...options })
  return { verifier, events, call: (headers = credentials()) => verdict(verifier, headers) }
}

/** For each kind of target: a token passes on `reader`, and is refused as soon as `writer` has revoked it. */
export async function expectRevocationsHold(writer, reader) {
  const { call, events } = apiWith(reader)
  const key = makeKey()
  const claimOf = { subject: 'sub', clientId: 'client_id', sessionId: 'sid', tokenId: 'jti' }
  const cases = Object.entries(claimOf).map(([name, claim]) => {
    const value = randomUUID()
    return [{ [name]: value }, { [claim]: value }]
  })
  for (const [target, claims] of [...cases, [{ jkt: key.jkt }, {}]]) {
    const token = makeToken({ ...claims, iat: now() - 1, cnf: { jkt: key.jkt } })
    expect(await call(credentials(token, {}, {}, key)), events.at(-1)?.detail).toBe('ok')
    await writer.revoke({ issuer: ISSUER, ...target })
    expect(await call(credentials(token, {}, {}, key))).toBe('token_revoked')
  }
  expect(await call()).toBe('ok')
}
