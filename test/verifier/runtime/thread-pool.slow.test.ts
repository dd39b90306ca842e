// Where a proof's signature is verified. The verdicts must be the same on the main thread and in the pool.
import { AsyncLocalStorage } from 'node:async_hooks'
import { execFileSync } from 'node:child_process'
import { closeSync, openSync } from 'node:fs'
import { open } from 'node:fs/promises'
import os from 'node:os'
import { join } from 'node:path'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { tempFolder } from '../../support/daemons.ts'
import { clientKey, credentials, makeToken, thiefKey, trusting, verdict } from '../../support/signing.ts'

afterEach(() => {
  vi.doUnmock('node:crypto')
})

/** A verifier with its own copy of the package, on a machine with so many CPUs. */
async function setUp({ cpus = 2, ...options } = {}) {
  const crypto = await import('node:crypto')
  const verify = vi.fn(crypto.verify)
  vi.resetModules()
  vi.spyOn(os, 'availableParallelism').mockReturnValue(cpus)
  vi.doMock('node:crypto', () => ({ ...crypto, verify }))
  const { createVerifier } = await import('@dpop-guard/verifier')
  const verifier = createVerifier({ ...trusting, ...options })
  const token = makeToken()
  // Importing a key may need the pool.
  await verdict(verifier, credentials(token))
  const forged = () => credentials(token, {}, { jwk: clientKey.jwk }, thiefKey)
  return {
    verifier,
    verify,
    honest: () => credentials(token),
    together: () =>
      Promise.all(
        [credentials(token), forged(), credentials(token)].map((headers) => verdict(verifier, headers)),
      ),
    pooled: () => verify.mock.calls.filter((call) => typeof call[4] === 'function').length,
  }
}
const VERDICTS = ['ok', 'proof_signature_invalid', 'ok']

test('requests that come together use the pool, and a lone one does not, also after refusals', async () => {
  const { verifier, honest, together, pooled } = await setUp()
  expect(await verdict(verifier, { authorization: 'DPoP junk' })).toBe('token_malformed')
  expect(await verdict(verifier, honest())).toBe('ok')
  expect(pooled()).toBe(0)
  expect(await together()).toEqual(VERDICTS)
  expect(pooled()).toBe(3)
})

test('a process with one CPU does not use the pool', async () => {
  const { together, pooled } = await setUp({ cpus: 1 })
  expect(await together()).toEqual(VERDICTS)
  expect(pooled()).toBe(0)
})

test('a failure in the pool is an outage', async () => {
  const { verify, together } = await setUp({ onEvent() {} })
  verify.mockImplementation((...args) => args[4](new Error('failed')))
  expect(await together()).toEqual(Array(3).fill('internal_error'))
})

test('each request keeps its own AsyncLocalStorage context', async () => {
  const storage = new AsyncLocalStorage()
  const check = (proof) => proof.claims.id === storage.getStore()
  const { verifier, pooled, verify } = await setUp({ proof: { check } })
  verify.mockClear()
  const token = makeToken()
  const call = (id) => storage.run(id, () => verdict(verifier, credentials(token, { id })))
  expect(await Promise.all([1, 2, 3, 4].map(call))).toEqual(Array(4).fill('ok'))
  expect(pooled()).toBeGreaterThan(0)
})

test('the watcher of the pool works after the mock timers of node:test', async () => {
  const { mock } = await import('node:test')
  mock.timers.enable()
  mock.timers.reset()
  const { together } = await setUp()
  expect(await together()).toEqual(VERDICTS)
})

test('a pool that is far behind gets no more work, which is done on the main thread instead', async () => {
  const { verifier, honest, pooled } = await setUp()
  const verdicts = await Promise.all(Array.from({ length: 200 }, () => verdict(verifier, honest())))
  expect([new Set(verdicts), pooled()]).toEqual([new Set(['ok']), 128])
})

describe.skipIf(process.platform === 'win32')('with every thread of the pool blocked', () => {
  /** Opening a named pipe blocks a thread until its other end is opened. */
  function blockPool() {
    const pipe = join(tempFolder(), 'pipe')
    execFileSync('mkfifo', [pipe])
    const threads = Number(process.env.UV_THREADPOOL_SIZE ?? 4)
    const blocked = Array.from({ length: threads }, () => open(pipe, 'r'))
    onTestFinished(async () => {
      const writer = openSync(pipe, 'w')
      for (const file of await Promise.all(blocked)) await file.close()
      closeSync(writer)
    })
  }

  test('requests are verified on the main thread, and the pool is tried again later', async () => {
    const { together, pooled } = await setUp()
    const clock = vi.spyOn(performance, 'now').mockReturnValue(performance.now())
    blockPool()
    expect(await together()).toEqual(VERDICTS)
    expect(await together()).toEqual(VERDICTS)
    expect(pooled()).toBe(3)
    clock.mockReturnValue(performance.now() + 1000)
    expect(await together()).toEqual(VERDICTS)
    expect(pooled()).toBe(6)
  })
})
