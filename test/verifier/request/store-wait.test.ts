import { createVerifier } from '@dpop-guard/verifier'
import { expect, test, vi } from 'vitest'
import { credentials, makeToken, trusting, verdict } from '../../support/signing.ts'

test.for([
  ['replay', 'add', true, 'replay_store_unavailable'],
  ['revocations', 'isRevoked', false, 'revocation_list_unavailable'],
])(
  'only 1,000 requests keep waiting for a slow %s store',
  async ([option, method, passes, reason], context) => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    context.onTestFinished(() => vi.useRealTimers())
    const waiting = []
    let answer = () => new Promise((resolve) => waiting.push(resolve))
    const verifier = createVerifier({ ...trusting, [option]: { [method]: () => answer() } })
    const token = makeToken()
    const call = () => verdict(verifier, credentials(token))

    const calls = Array.from({ length: 1010 }, call)
    while (waiting.length < calls.length) await new Promise(setImmediate)
    await vi.advanceTimersByTimeAsync(200)
    // An answer that comes quickly is used even now.
    answer = async () => passes
    expect(await call()).toBe('ok')

    for (const resolve of waiting) resolve(passes)
    const refusals = (await Promise.all(calls)).filter((result) => result !== 'ok')
    expect(refusals).toEqual(Array(10).fill(reason))
  },
)
