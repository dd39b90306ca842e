import { execFileSync } from 'node:child_process'
import { createVerifier, memoryReplayStore } from '@dpop-guard/verifier'
import FakeTimers from '@sinonjs/fake-timers'
import fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Shard } from '../../../packages/verifier/src/replay/shard.ts'
import { now, stopClock } from '../../support/clock.ts'
import { credentials, trusting, verdict } from '../../support/signing.ts'

test('a full memory store gives 503, forgets nothing, and recovers', async () => {
  const clock = stopClock()
  const verifier = createVerifier({ ...trusting, replay: memoryReplayStore({ capacity: 1 }) })
  const first = credentials()
  expect(await verdict(verifier, first)).toBe('ok')
  expect(await verdict(verifier, credentials())).toBe('replay_store_unavailable')
  expect(await verdict(verifier, first)).toBe('proof_replayed')
  clock.advance(305)
  expect(await verdict(verifier, credentials())).toBe('ok')
})

test('the memory store behaves as a map of expiries, to the exact capacity', () => {
  const clock = stopClock()
  const step = fc.record({ key: fc.nat(60), ttl: fc.integer({ min: 1, max: 20 }), wait: fc.nat(1) })
  const property = fc.property(
    fc.integer({ min: 1, max: 30 }),
    fc.array(step, { minLength: 200, maxLength: 300 }),
    (capacity, steps) => {
      const store = memoryReplayStore({ capacity })
      const model = new Map()
      for (const { key, ttl, wait } of steps) {
        clock.advance(wait)
        for (const [known, expiry] of model) if (expiry <= now()) model.delete(known)
        const add = () => store.add(String(key), ttl)
        if (model.has(key)) expect(add()).toBe(false)
        else if (model.size >= capacity) expect(add).toThrow('full')
        else {
          expect(add()).toBe(true)
          model.set(key, now() + ttl)
        }
      }
    },
  )
  fc.assert(property, { seed: 9449, numRuns: 40 })
})

test('no live key is lost as the memory store grows and reclaims', () => {
  const clock = stopClock()
  const store = memoryReplayStore()
  const fresh = (prefix) =>
    Array.from({ length: 100_000 }, (_, index) => store.add(prefix + index, index % 2 ? 100 : 1)).filter(
      Boolean,
    ).length
  expect(fresh('a')).toBe(100_000)
  clock.advance(1)
  expect([fresh('b'), fresh('a')]).toEqual([100_000, 50_000])
})

test('the memory store keeps no process alive', () => {
  const script = "console.log(require('@dpop-guard/verifier').memoryReplayStore().add('a', 3600))"
  expect(
    execFileSync(process.execPath, ['-e', script], { cwd: 'test', timeout: 30_000, encoding: 'utf8' }),
  ).toMatch('true')
})

test('the memory store refuses a ttl that would keep nothing', () => {
  for (const ttl of [0, Number.NaN]) expect(() => memoryReplayStore().add('a', ttl)).toThrow('ttl')
})

test("a request leaves no timer for an application's fake clock to run", async () => {
  const clock = FakeTimers.install({ toFake: ['setTimeout', 'clearTimeout', 'setInterval'] })
  onTestFinished(() => clock.uninstall())
  expect(await verdict(createVerifier(trusting), credentials())).toBe('ok')
  expect([clock.countTimers(), clock.runAll()]).toEqual([0, 0])
})

test('the memory store gives its tables back after traffic stops', async () => {
  const clock = stopClock()
  memoryReplayStore().add('a', 1)
  const rebuild = vi.spyOn(Shard.prototype, 'rebuild')
  clock.advance(2)
  await vi.waitFor(() => expect(rebuild).toHaveReturnedWith(1), 10_000)
})

test('the memory store checks its options', () => {
  expect(() => memoryReplayStore({ capacity: 0 })).toThrow('"capacity"')
  expect(() => memoryReplayStore({ size: 1 })).toThrow('"size"')
})

test('all the room of expired keys comes back, also when a table drops them as it grows', () => {
  const clock = stopClock()
  const store = memoryReplayStore({ capacity: 4000 })
  for (let index = 0; index < 2000; index++) store.add(`old ${index}`, 1)
  clock.advance(1)
  for (let index = 0; index < 4000; index++) store.add(`new ${index}`, 60)
  expect(() => store.add('one more', 60)).toThrow('full')
})

test('the memory store goes on sweeping until its last key has gone', async () => {
  const clock = stopClock()
  const set = vi.spyOn(Shard.prototype, 'set')
  const store = memoryReplayStore()
  store.add('short', 1)
  store.add('long', 10)
  const shards = new Set(set.mock.contexts)
  const keysLeft = () => [...shards].reduce((sum, { size }) => sum + size, 0)
  clock.advance(2)
  await vi.waitFor(() => expect(keysLeft()).toBe(1), 10_000)
  clock.advance(10)
  await vi.waitFor(() => expect(keysLeft()).toBe(0), 10_000)
})

test('each memory store has a salt of its own, so a caller cannot choose where a key goes', () => {
  const set = vi.spyOn(Shard.prototype, 'set')
  memoryReplayStore().add('a', 1)
  memoryReplayStore().add('a', 1)
  const [[first], [second]] = set.mock.calls
  expect(first).not.toBe(second)
})
