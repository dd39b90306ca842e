import { setTimeout as sleep } from 'node:timers/promises'
import { createVerifier, memoryReplayStore } from '@dpop-guard/verifier'
import { LRUCache } from 'lru-cache'
import { expect, test, vi } from 'vitest'
import { stopClock } from '../../support/clock.ts'
import { credentials, makeKey, makeToken, thiefKey, trusting, verdict } from '../../support/signing.ts'

const OVER = 'proof_rate_exceeded'
const token = makeToken()
const limited = (rateLimit, options) => createVerifier({ ...trusting, proof: { rateLimit }, ...options })
const count = (verdicts, wanted) => verdicts.filter((given) => given === wanted).length

/** A store that answers late, as Redis does. */
function slowStore() {
  const store = memoryReplayStore()
  return { add: vi.fn(async (key, ttl) => sleep(2, store.add(key, ttl))) }
}

test('no minute holds more proofs than the limit, and a refused proof is good after Retry-After', async () => {
  const clock = stopClock()
  vi.spyOn(performance, 'now').mockReturnValue(0)
  const verifier = limited(2)
  expect(await verdict(verifier, credentials(token))).toBe('ok')
  clock.advance(50)
  expect(await verdict(verifier, credentials(token))).toBe('ok')
  const third = credentials(token)
  const { error } = await verifier.verify({ method: 'GET', url: '/orders', headers: third })
  expect(error.headers['Retry-After']).toBe('10')
  clock.advance(10)
  expect(await verdict(verifier, third)).toBe('ok')
  expect(await verdict(verifier, credentials(token))).toBe(OVER)
})

test('of a burst, exactly the limit is accepted and written to the store', async () => {
  const replay = slowStore()
  const verifier = limited(5, { replay })
  const verdicts = await Promise.all(Array.from({ length: 40 }, () => verdict(verifier, credentials(token))))
  expect([count(verdicts, 'ok'), count(verdicts, OVER), replay.add.mock.calls.length]).toEqual([5, 35, 5])
})

test("a thief's replays and forgeries spend none of the owner's share, even while they are being checked", async () => {
  const verifier = limited(3, { replay: slowStore() })
  const used = credentials(token)
  expect(await verdict(verifier, used)).toBe('ok')
  const stolen = [...Array(30).fill(used), credentials(token, {}, {}, thiefKey)]
  const verdicts = await Promise.all(
    [...stolen, credentials(token)].map((headers) => verdict(verifier, headers)),
  )
  expect(verdicts).toEqual([...Array(30).fill('proof_replayed'), 'token_key_mismatch', 'ok'])
  expect(await verdict(verifier, credentials(token))).toBe('ok')
})

test('copies of a stolen proof take one place, so the owner does not wait for them', async () => {
  let release
  const held = new Promise((resolve) => {
    release = resolve
  })
  const add = vi.fn(() => (add.mock.calls.length <= 30 ? held : true))
  const verifier = limited(2, { replay: { add } })
  const used = credentials(token)
  const copies = Array.from({ length: 30 }, () => verdict(verifier, used))
  await vi.waitFor(() => expect(add).toHaveBeenCalledTimes(30))
  expect(await verdict(verifier, credentials(token))).toBe('ok')
  release(false)
  expect(new Set(await Promise.all(copies))).toEqual(new Set(['proof_replayed']))
})

test('a store that does not answer is an outage, and never a 429 or an endless wait', async () => {
  const clock = stopClock()
  const add = vi.fn(async () => {
    await sleep(2)
    clock.advance(1)
    throw new Error('no answer')
  })
  const verifier = limited(2, { replay: { add }, onEvent() {} })
  const verdicts = await Promise.all(Array.from({ length: 20 }, () => verdict(verifier, credentials(token))))
  expect(new Set(verdicts)).toEqual(new Set(['replay_store_unavailable']))
  expect(add.mock.calls.length).toBeLessThan(20)
})

test('a caller is the subject, or else the client, or else the key', async () => {
  const verifier = limited(1, { replay: false })
  const [first, second] = [makeKey(), makeKey()]
  const call = (claims, key = makeKey()) =>
    verdict(verifier, credentials(makeToken({ ...claims, cnf: { jkt: key.jkt } }), {}, {}, key))
  expect([await call({ sub: 'a' }), await call({ sub: 'a', client_id: 'b' })]).toEqual(['ok', OVER])
  const client = { sub: undefined, client_id: 'a' }
  expect([await call(client), await call(client)]).toEqual(['ok', OVER])
  const nobody = { sub: undefined, client_id: undefined }
  expect([await call(nobody, first), await call(nobody, second), await call(nobody, first)]).toEqual([
    'ok',
    'ok',
    OVER,
  ])
})

test('a request that is checked twice spends one proof', async () => {
  const verifier = limited(1)
  const request = new Request('https://api.example.com/orders', { headers: credentials(token) })
  expect([(await verifier.verify(request)).ok, (await verifier.verify(request)).ok]).toEqual([true, true])
})

test.for([0, -1, 1.5, '10', null, Number.POSITIVE_INFINITY])('a limit of %s throws at start', (limit) => {
  expect(() => limited(limit)).toThrow('"proof.rateLimit" must be a whole number')
})

test('a Bearer token with no subject or client is one caller, whatever keys sign its proofs', async () => {
  const verifier = limited(1, { allowBearer: true })
  const anonymous = () => makeToken({ sub: undefined, client_id: undefined, cnf: undefined, userId: 1 })
  const call = (sent) =>
    verdict(verifier, { ...credentials(sent, {}, {}, makeKey()), authorization: `Bearer ${sent}` })
  const [first, second] = [anonymous(), anonymous()]
  expect([await call(first), await call(first), await call(second)]).toEqual(['ok', OVER, 'ok'])
})

test('a function gives each caller a limit of its own', async () => {
  const verifier = limited(
    async ({ subject }) => ({ service: 3, banned: 0, trusted: Infinity })[subject] ?? 1,
  )
  const passed = {}
  for (const sub of ['service', 'user', 'banned', 'trusted']) {
    const verdicts = []
    while (verdicts.length < 5) verdicts.push(await verdict(verifier, credentials(makeToken({ sub }))))
    expect(count(verdicts, 'ok') + count(verdicts, OVER)).toBe(5)
    passed[sub] = count(verdicts, 'ok')
  }
  expect(passed).toEqual({ service: 3, user: 1, banned: 0, trusted: 5 })
})

test.for([
  () => undefined,
  () => '600',
  () => Number.NaN,
  () => -1,
  () => true,
  () => Promise.reject(new Error('down')),
])('a function that gives no limit lets nobody in: %s', async (limit) => {
  expect(await verdict(limited(limit, { onEvent() {} }), credentials(token))).toBe('callback_failed')
})

test('callers who have left are forgotten with no further request, and the others are not', async () => {
  const clock = stopClock()
  const set = vi.spyOn(LRUCache.prototype, 'set')
  const verifier = limited(1)
  const call = (sub) => verdict(verifier, credentials(makeToken({ sub })))
  expect([await call('a'), await call('b')]).toEqual(['ok', 'ok'])
  const callers = set.mock.contexts.at(-1)
  clock.advance(30)
  expect([await call('c'), callers.size]).toEqual(['ok', 3])
  clock.advance(31)
  await vi.waitFor(() => expect(callers.size).toBe(1), 10_000)
  expect(await call('c')).toBe(OVER)
})

test('all the proofs of one second give their places back a minute later', async () => {
  const clock = stopClock()
  const verifier = limited(3)
  for (let minute = 0; minute < 2; minute++, clock.advance(61)) {
    const verdicts = []
    for (let sent = 0; sent < 4; sent++) verdicts.push(await verdict(verifier, credentials(token)))
    expect(verdicts).toEqual(['ok', 'ok', 'ok', OVER])
  }
})

test('all the clients that have no subject do not share one quota', async () => {
  const verifier = limited(1)
  for (const client_id of ['a', 'b'])
    expect(await verdict(verifier, credentials(makeToken({ sub: undefined, client_id })))).toBe('ok')
})

test('a caller counts against the 24 MiB by the seconds in which it was busy, and each caller is forgotten in turn', async () => {
  const clock = stopClock()
  vi.spyOn(performance, 'now').mockReturnValue(0)
  const set = vi.spyOn(LRUCache.prototype, 'set')
  const verifier = limited(100)
  const call = (sub) => verdict(verifier, credentials(makeToken({ sub })))
  expect(await call('quiet')).toBe('ok')
  for (let second = 0; second < 10; second++, clock.advance(1)) expect(await call('busy')).toBe('ok')
  const callers = set.mock.contexts.at(-1)
  expect([callers.maxSize, callers.calculatedSize]).toEqual([24 * 1024 * 1024, 2 * 450 + 11 * 24])
  clock.advance(51)
  await vi.waitFor(() => expect(callers.size).toBe(1), 10_000)
  clock.advance(10)
  await vi.waitFor(() => expect(callers.size).toBe(0), 10_000)
})
