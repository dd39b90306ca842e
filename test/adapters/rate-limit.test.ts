import { expect, test } from 'vitest'
import { stopClock } from '../support/clock.ts'
import { FRAMEWORKS, serve } from '../support/frameworks.ts'
import { credentials } from '../support/signing.ts'

test.for(FRAMEWORKS)('$name answers 429 with Retry-After and no challenge', async (framework) => {
  stopClock()
  const api = await serve(framework, { proof: { rateLimit: 1 } })
  expect((await api.send({ headers: credentials() })).status).toBe(200)
  const { status, headers, reason } = await api.send({ headers: credentials() })
  expect([status, reason, api.events.at(-1).type]).toEqual([429, 'proof_rate_exceeded', 'refused'])
  expect(Number(headers['retry-after'])).toBeGreaterThan(30)
  expect(Number(headers['retry-after'])).toBeLessThanOrEqual(60)
  expect(headers['www-authenticate']).toBeUndefined()
})
