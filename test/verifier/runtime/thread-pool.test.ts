// Where a proof's signature is verified. The verdicts must be the same on the main thread and in the pool.
import { AsyncLocalStorage } from 'node:async_hooks'
import { execFileSync } from 'node:child_process'
import { closeSync, openSync } from 'node:fs'
import { open } from 'node:fs/promises'
import os from 'node:os'
import { join } from 'node:path'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { tempFolder } from '../../support/daemons.ts'
import {
  API,
  clientKey,
  credentials,
  issuerKey,
  jwksOf,
  makeKey,
  makeToken,
  thiefKey,
  trusting,
  verdict,
} from '../../support/signing.ts'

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

describe('slow signatures', () => {
  async function slowClient(verifier) {
    const key = makeKey('ES512')
    const headers = credentials(makeToken({ cnf: { jkt: key.jkt } }), {}, {}, key)
    const call = () => verdict(verifier, headers)
    expect(await call()).toBe('ok')
    return call
  }

  test('are refused if another key made them', async () => {
    const { verifier } = await setUp()
    const { jkt, jwk } = makeKey('ES512')
    const forged = credentials(makeToken({ cnf: { jkt } }), {}, { jwk }, makeKey('ES512'))
    expect(await verdict(verifier, forged)).toBe('proof_signature_invalid')
  })

  test("take half of the pool, and one client's flood does not hold up another client", async () => {
    const { verifier, verify } = await setUp({ replay: false })
    const [greedy, other] = [await slowClient(verifier), await slowClient(verifier)]
    const real = verify.getMockImplementation()
    let inPool = 0
    let most = 0
    verify.mockImplementation((hash, input, key, signature, callback) => {
      most = Math.max(most, ++inPool)
      real(hash, input, key, signature, (...result) => {
        inPool--
        callback(...result)
      })
    })
    let finished = 0
    const flood = Array.from({ length: 60 }, () => greedy().finally(() => finished++))
    expect(await other()).toBe('ok')
    expect(finished).toBeLessThan(50)
    expect(new Set(await Promise.all(flood))).toEqual(new Set(['ok']))
    expect(most).toBe(2)
  })

  test('are verified once for copies of a token that come together', async () => {
    const key = makeKey('ES384')
    const { verifier, verify } = await setUp({ jwks: jwksOf(issuerKey, key) })
    const forged = { authorization: `DPoP ${makeToken({}, { kid: key.kid }, makeKey('ES384'))}` }
    verify.mockClear()
    const verdicts = await Promise.all(Array.from({ length: 20 }, () => verdict(verifier, forged)))
    expect([new Set(verdicts), verify.mock.calls.length]).toEqual([new Set(['token_signature_invalid']), 1])
  })

  test('wait in a bounded queue, which refuses only the client that filled it', async () => {
    const { verifier, verify } = await setUp({ replay: false, onEvent() {} })
    const [greedy, other] = [await slowClient(verifier), await slowClient(verifier)]
    verify.mockImplementation((...args) => setImmediate(args[4], null, true))
    const verdicts = await Promise.all([...Array.from({ length: 4100 }, greedy), other()])
    expect(verdicts.slice(4097)).toEqual(['ok', 'internal_error', 'internal_error', 'ok'])
  })

  test("by a thief's key do not fill the queue of the token's owner", async () => {
    const { verifier, verify } = await setUp({ replay: false, onEvent() {} })
    const owner = makeKey('ES512')
    const token = makeToken({ cnf: { jkt: owner.jkt } })
    const [honest, stolen] = [owner, makeKey('ES512')].map((key) => credentials(token, {}, {}, key))
    expect(await verdict(verifier, honest)).toBe('ok')
    verify.mockImplementation((...args) => setImmediate(args[4], null, true))
    const flood = Array.from({ length: 20 }, () => verdict(verifier, stolen))
    await flood[0]
    let finished = 0
    for (const request of flood) request.then(() => finished++)
    expect(await verdict(verifier, honest)).toBe('ok')
    expect(finished).toBeLessThan(20)
    expect(new Set(await Promise.all(flood))).toEqual(new Set(['token_key_mismatch']))
  })

  test('by the wrong key share one queue, however many tokens they come with', async () => {
    const { verifier, verify } = await setUp({ replay: false, onEvent() {} })
    const other = await slowClient(verifier)
    const key = makeKey('ES512')
    const stolen = Array.from({ length: 5 }, (_, jti) =>
      credentials(makeToken({ jti: `${jti}` }), {}, {}, key),
    )
    for (const headers of stolen) expect(await verdict(verifier, headers)).toBe('token_key_mismatch')
    verify.mockImplementation((...args) => setImmediate(args[4], null, true))
    const flood = Array.from({ length: 4100 }, (_, index) => verdict(verifier, stolen[index % 5]))
    expect(await flood.at(-1)).toBe('internal_error')
    expect(await other()).toBe('ok')
    await Promise.all(flood)
  })

  test('of anonymous logins do not fill the queue of a caller whose token is not bound', async () => {
    const options = { allowBearer: true, replay: false, publicUrl: API, onEvent() {} }
    const { verifier, verify } = await setUp(options)
    const key = makeKey('ES512')
    const token = makeToken({ cnf: undefined })
    const headers = { ...credentials(token, {}, {}, key), authorization: `Bearer ${token}` }
    expect(await verdict(verifier, headers)).toBe('ok')
    verify.mockImplementation((...args) => setImmediate(args[4], null, true))
    const login = () => verifier.verifyProof(new Request(`${API}/login`, { headers: { dpop: headers.dpop } }))
    let finished = 0
    const flood = Array.from({ length: 20 }, () => login().finally(() => finished++))
    await flood[0]
    expect(await verdict(verifier, headers)).toBe('ok')
    expect(finished).toBeLessThan(20)
    await Promise.all(flood)
  })

  test("are not queued if they have a quick signature's length", async () => {
    const { verifier, verify } = await setUp()
    const key = makeKey('ES512')
    const headers = credentials(makeToken({ cnf: { jkt: key.jkt } }), {}, {}, key)
    const dpop = headers.dpop.replace(/[^.]+$/, Buffer.alloc(64, 1).toString('base64url'))
    expect(await verdict(verifier, headers)).toBe('ok')
    verify.mockClear()
    expect(await verdict(verifier, { ...headers, dpop })).toBe('proof_signature_invalid')
    expect(verify).not.toHaveBeenCalled()
  })

  test('are not verified for a revoked token', async () => {
    const isRevoked = vi.fn(() => false)
    const { verifier, verify } = await setUp({ replay: false, revocations: { isRevoked } })
    const call = await slowClient(verifier)
    isRevoked.mockImplementation(() => new Promise((resolve) => setImmediate(resolve, true)))
    verify.mockClear()
    expect([await call(), verify.mock.calls.length]).toEqual(['token_revoked', 0])
  })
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
