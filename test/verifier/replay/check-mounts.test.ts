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

/** A shared store that lists the keys that it is asked to add. */
function recording(database = memoryReplayStore()) {
  const keys = []
  return { keys, add: (key, ttl) => keys.push(key) > 0 && database.add(key, ttl) }
}

test('release 0.1.0 numbered only the shared stores, and wrote no numbered key to a memory store', async () => {
  const [first, second, third] = [recording(), recording(), recording()]
  const stores = [memoryReplayStore(), first, second, memoryReplayStore({ capacity: 1 }), third]
  expect(await through(stores, proof())).toBe('ok')
  expect([first.keys, second.keys, third.keys]).toEqual([
    [KEY],
    [KEY, sha256(`${KEY}.1`)],
    [KEY, sha256(`${KEY}.2`)],
  ])
})

test('a request that meets one store twice writes one record', async () => {
  const store = recording()
  expect([await through([store, store], proof()), store.keys]).toEqual(['ok', [KEY]])
})

test('two stores are probed only once to learn that they are one database', async () => {
  const database = memoryReplayStore()
  const stores = [recording(), recording(database), recording(database)]
  expect(await through(stores, credentials())).toBe('ok')
  stores[1].keys.length = 0
  expect([await through(stores, proof()), stores[1].keys]).toEqual(['ok', [KEY, sha256(`${KEY}.1`)]])
})

test('a store that says no to every key is not taken for the same database as another', async () => {
  let asked = 0
  const onlyFirstIsNew = { add: () => asked++ === 0 }
  expect(await through([onlyFirstIsNew, { add: () => false }], proof())).toBe('proof_replayed')
})
