// A request may meet several mounts, and the next request with the same proof may meet others.
import { createVerifier, memoryReplayStore } from '@dpop-guard/verifier'
import { expect, test } from 'vitest'
import { API, clientKey, credentials, makeToken, sha256, trusting } from '../../support/signing.ts'

const KEY = sha256(`${clientKey.jkt}.a`)
const proof = () => credentials(makeToken(), { jti: 'a' })
const clientOf = (database) => ({ add: async (key, ttl) => database.add(key, ttl) })

async function through(stores, headers) {
  const request = new Request(`${API}/orders`, { headers })
  for (const replay of stores) {
    const result = await createVerifier({ ...trusting, replay }).verify(request)
    if (!result.ok) return result.error.reason
  }
  return 'ok'
}

const PATHS = ['b', 'ab', 'cb', 'acb', 'ba', 'Bb', 'bB', 'aBb']
test.for(PATHS.flatMap((first) => PATHS.map((second) => [first, second])))(
  'a proof that came by the stores %s is refused by the stores %s, where B and b are one database',
  async ([first, second]) => {
    const [a, b, c] = [1, 2, 3].map(() => memoryReplayStore())
    const stores = { a: clientOf(a), b: clientOf(b), B: clientOf(b), c: clientOf(c) }
    const call = (path, headers) =>
      through(
        [...path].map((name) => stores[name]),
        headers,
      )
    const headers = credentials()
    expect([await call(first, headers), await call(second, headers)]).toEqual(['ok', 'proof_replayed'])
    expect([await call(first, credentials()), await call(second, credentials())]).toEqual(['ok', 'ok'])
  },
)

test("a memory store behind a wrapper of one's own is one database too", async () => {
  const store = memoryReplayStore()
  expect(await through([store, clientOf(store)], proof())).toBe('ok')
})

test('the numbered key of release 0.1.0 is honoured and written', async () => {
  const outer = () => clientOf(memoryReplayStore())
  const [old, recent] = [memoryReplayStore(), memoryReplayStore()]
  old.add(sha256(`${KEY}.1`), 60)
  expect(await through([outer(), clientOf(old)], proof())).toBe('proof_replayed')
  expect(await through([outer(), clientOf(recent)], proof())).toBe('ok')
  expect([recent.add(KEY, 60), recent.add(sha256(`${KEY}.1`), 60)]).toEqual([false, false])
})
