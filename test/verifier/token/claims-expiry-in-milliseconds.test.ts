import { createVerifier } from '@dpop-guard/verifier'
import { expect, test } from 'vitest'
import { now } from '../../support/clock.ts'
import { API, credentials, ISSUER, makeToken, tokenClaims, trusting, verdict } from '../../support/signing.ts'
import { watchWarnings } from '../../support/warnings.ts'

const SOURCES = {
  'a JWT': (exp) => [trusting, makeToken({ exp })],
  verifyToken: (exp) => [{ publicUrl: API, verifyToken: () => tokenClaims({ exp }) }, 'opaque'],
  introspection: (exp) => [
    {
      ...trusting,
      introspection: { clientId: 'api', clientSecret: 'secret', endpoint: `${ISSUER}/introspect` },
      fetch: async () => Response.json({ active: true, ...tokenClaims({ exp }) }),
    },
    'opaque',
  ],
}

test.for(Object.entries(SOURCES))('an exp in milliseconds from %s gives one warning', async ([, source]) => {
  const warn = watchWarnings()
  for (const exp of [now() + 50 * 365 * 86_400, Date.now() + 60_000]) {
    expect(warn).not.toHaveBeenCalled()
    const [options, token] = source(exp)
    const verifier = createVerifier(options)
    const call = () => verdict(verifier, credentials(token))
    expect([await call(), await call()]).toEqual(['ok', 'ok'])
  }
  expect(warn.mock.calls).toEqual([[expect.stringContaining('exp seems to be in milliseconds')]])
})
