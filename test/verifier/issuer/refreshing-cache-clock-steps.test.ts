// A step of the wall clock, in either direction, must not lengthen the life of any cache.
import { createVerifier } from '@dpop-guard/verifier'
import { expect, test, vi } from 'vitest'
import { now, stopClock } from '../../support/clock.ts'
import { startIssuer } from '../../support/issuer.ts'
import { API, clientKey, credentials, jwksOf, makeKey, verdict } from '../../support/signing.ts'

async function setUp() {
  const wallClock = stopClock()
  let monotonic = 0
  vi.spyOn(performance, 'now').mockImplementation(() => monotonic)
  const issuer = await startIssuer()
  const introspection = { clientId: 'api', clientSecret: 'secret', cacheTtl: 30 }
  const verifier = createVerifier({ ...issuer.options, introspection })
  return {
    issuer,
    call: (token) => verdict(verifier, credentials(token)),
    step: wallClock.advance,
    wait(seconds) {
      wallClock.advance(seconds)
      monotonic += seconds * 1000
    },
  }
}

test.for([-3600, -31, -30, -20, -1, 1, 3600])(
  'after a step of %i s, a revoked token lasts 30 s',
  async (seconds) => {
    const { issuer, call, step, wait } = await setUp()
    issuer.answers.set('opaque', { active: true, aud: API, cnf: { jkt: clientKey.jkt } })
    expect(await call('opaque')).toBe('ok')
    issuer.answers.clear()
    step(seconds)
    wait(30)
    expect(await call('opaque')).toBe('token_inactive')
  },
)

test.for([-3600, -900, -600, 600])(
  'after a step of %i s, a withdrawn key lasts 15 minutes',
  async (seconds) => {
    const { issuer, call, step, wait } = await setUp()
    const token = issuer.token({ exp: now() + 86_400 })
    expect(await call(token)).toBe('ok')
    issuer.jwks = jwksOf(makeKey())
    step(seconds)
    wait(900)
    expect(await call(token)).toBe('token_key_unknown')
  },
)
