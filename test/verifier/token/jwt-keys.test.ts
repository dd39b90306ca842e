// What looking for a JWT's key may cost, and what the operator is told when none fits.
import { setImmediate as nextTurn } from 'node:timers/promises'
import v8 from 'node:v8'
import { createVerifier } from '@dpop-guard/verifier'
import { expect, test, vi } from 'vitest'
import {
  API,
  credentials,
  ISSUER,
  issuerKey,
  jwksOf,
  makeKey,
  makeToken,
  thiefKey,
  verdict,
} from '../../support/signing.ts'
import { verifyOnce } from '../../support/verify.ts'

const remote = { issuer: ISSUER, audience: API, jwksUri: `${ISSUER}/jwks`, onEvent() {} }

test('keys that have just been fetched are not fetched again for an unknown kid', async () => {
  const fetch = vi.fn(async () => Response.json(jwksOf(issuerKey)))
  const headers = credentials(makeToken({}, { kid: 'other' }))
  expect(await verdict(createVerifier({ ...remote, fetch }), headers)).toBe('token_key_unknown')
  expect(fetch).toHaveBeenCalledTimes(1)
})

test('requests that wait for the first keys are bounded, and a token whose key is known still passes', async () => {
  vi.spyOn(v8, 'getHeapStatistics').mockReturnValue({ heap_size_limit: 0 })
  let answer
  const waiting = new Promise((resolve) => {
    answer = resolve
  })
  const verifier = createVerifier({ ...remote, fetch: () => waiting })
  const headers = credentials(makeToken({ padding: 'x'.repeat(11_000) }))
  const refused = []
  const requests = []
  try {
    while (refused.length === 0 && requests.length < 500) {
      requests.push(verdict(verifier, headers).then((reason) => refused.push(reason)))
      await nextTurn()
    }
    expect([refused[0], requests.length < 500]).toEqual(['keys_unavailable', true])
    expect((await verifyOnce({ headers })).verdict).toBe('ok')
  } finally {
    answer(new Response(null, { status: 500 }))
    await Promise.all(requests)
  }
})

test('the event says why a key is unusable, or that a token seems meant for another API, and else nothing', async () => {
  const key = makeKey()
  const detailOf = async (claims, kid, keys = [key]) => {
    const headers = credentials(makeToken(claims, { kid }, thiefKey))
    return (await verifyOnce({ options: { jwks: jwksOf(...keys) }, headers })).event.detail
  }
  expect(await detailOf({}, issuerKey.kid, [issuerKey])).toMatch(/^the key is unusable: \w/)
  expect(await detailOf({ aud: 'other' }, key.kid)).toMatch(/^the token seems meant for another API/)
  expect(await detailOf({ aud: undefined }, 'unknown')).toBeUndefined()
  expect(await detailOf({}, undefined, [issuerKey, key])).toBeUndefined()
})
