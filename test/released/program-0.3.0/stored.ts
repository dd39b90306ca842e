// What outlives a deployment: the revocations in Redis, and the ACL that the manual of 0.3.0 gave.
import { deepEqual, equal, ok } from 'node:assert/strict'
import { describe, type TestContext, test } from 'node:test'
import { authorize, createVerifier, type ReplayStore, type RevocationList } from 'dpop-guard'
import { redisReplayStore, redisRevocationList } from 'dpop-guard/redis'
import { Redis } from 'ioredis'
import { createClient } from 'redis'
import { credentials, get, ISSUER, issuer, NOW, stopClock, verdict } from './world.js'

type Client = Parameters<typeof redisRevocationList>[0]

const NAMESPACE = 'revoked:v1:{KjiX__GU}:'
const SO_FAR = '1790000000'
const FOREVER = '9007199254740991'

/** What release 0.3.0 wrote at NOW for each name: the end of the key, and the value. */
const ENTRIES = [
  [{ subject: 'user-7' }, 'qOD0SJMQQ7-Tdnz8Afb8w1VOwO0DlNRHzLpFE_RHiWc', SO_FAR],
  [{ subject: 'Zoë "7"' }, 'kAsM5CAwWqGeQSYDU0dvo_sULuh3rk5o4VR6mcWrSQc', SO_FAR],
  [{ clientId: 'shop' }, 'n6XbYmkwgcKo_WYjpiPJ_1zL7NF6-dOfL2_emTdRpgU', SO_FAR],
  [{ sessionId: 'session-1' }, '4yz26EAB4M-tG11TQ0cNZRlKoNGS2FHshWt_cYmFcJ4', FOREVER],
  [{ tokenId: 'token-1' }, 'o83TeOELh9ANuEnX17pN9VAd_mhzmyU4--K4dnER_L4', FOREVER],
  [{ jkt: 'key-1' }, 'mBHNIEZ1cHBzN7RGVhwzrnrFAHyDwUoxrR73g5kvnuw', FOREVER],
] as const
const USER_KEY = `dpop:${NAMESPACE}${ENTRIES[0][1]}`

const REPLAY_ACL = '~dpop:* +set +get'
const REVOCATION_ACL = '~dpop:* +eval +get +set +pexpire +pttl'

const port = Number(process.env.REDIS_PORT)
const host = '127.0.0.1'
const timeout = 5

interface Login {
  username?: string
  password?: string
}

const CLIENTS: Record<string, (t: TestContext, login?: Login) => Promise<Client>> = {
  async 'node-redis'(t, login) {
    const client = await createClient({ socket: { host, port }, ...login }).connect()
    t.after(() => client.destroy())
    return client
  },
  async ioredis(t, login) {
    const client = new Redis({ host, port, lazyConnect: true, ...login })
    t.after(() => client.disconnect())
    await client.connect()
    return client
  },
}

/** Empties Redis, stops the clock, and returns a client that may do anything. */
async function startAfresh(t: TestContext): Promise<Redis> {
  const admin = new Redis(port, host)
  t.after(() => admin.disconnect())
  await admin.flushall()
  stopClock(t)
  return admin
}

async function addUser(admin: Redis, acl: string): Promise<Login> {
  await admin.call('ACL', 'SETUSER', 'api', 'reset', 'on', '>hush', ...acl.split(' '))
  return { username: 'api', password: 'hush' }
}

for (const [clientName, connect] of Object.entries(CLIENTS)) {
  describe(clientName, () => {
    test('the entries of 0.3.0 are honoured', { skip: !port }, async (t) => {
      const admin = await startAfresh(t)
      const revocations: RevocationList = redisRevocationList(await connect(t), { timeout })
      for (const [name, hash, value] of ENTRIES) {
        const isRevoked = (issuedAt?: number) => revocations.isRevoked({ issuer: ISSUER, ...name, issuedAt })
        equal(await isRevoked(NOW), false)
        await admin.set(`dpop:${NAMESPACE}${hash}`, value, 'EX', 86_400)
        deepEqual(
          [await isRevoked(), await isRevoked(NOW), await isRevoked(NOW + 1)],
          [true, true, value === FOREVER],
        )
      }
      for (const claims of [
        { sub: 'user-7' },
        { client_id: 'shop' },
        { sid: 'session-1' },
        { jti: 'token-1' },
      ])
        equal(await verdict({ revocations }, credentials(claims)), 'token_revoked')
      equal(await verdict({ revocations }), 'ok')
    })

    test('revoke writes the entries that 0.3.0 reads', { skip: !port }, async (t) => {
      const admin = await startAfresh(t)
      const revocations = redisRevocationList(await connect(t), { timeout })
      for (const [name, hash, value] of ENTRIES) {
        const key = `dpop:${NAMESPACE}${hash}`
        await revocations.revoke({ issuer: ISSUER, ...name })
        deepEqual([await admin.keys('*'), await admin.get(key)], [[key], value])
        const ttl = await admin.ttl(key)
        ok(ttl > 86_000 && ttl <= 86_400, `the entry is kept for ${ttl} seconds`)
        await admin.del(key)
      }
    })

    test('revoke lowers neither a stored cutoff nor its time to live', { skip: !port }, async (t) => {
      const admin = await startAfresh(t)
      await admin.set(USER_KEY, '1790000060', 'EX', 200_000)
      await redisRevocationList(await connect(t), { timeout }).revoke({ issuer: ISSUER, subject: 'user-7' })
      equal(await admin.get(USER_KEY), '1790000060')
      ok((await admin.ttl(USER_KEY)) > 190_000)
    })

    test('a list takes a prefix and a retention', { skip: !port }, async (t) => {
      const admin = await startAfresh(t)
      const revocations = redisRevocationList(await connect(t), { prefix: 'shop:', retention: 7200, timeout })
      await revocations.revoke({ issuer: `${ISSUER}/`, subject: 'user-7' })
      const ttl = await admin.ttl(USER_KEY.replace('dpop:', 'shop:'))
      ok(ttl > 6800 && ttl <= 7200, `the entry is kept for ${ttl} seconds`)
      equal(revocations.retention, 7200)
      equal(await verdict({ revocations }, credentials({ sub: 'user-7' })), 'token_revoked')
    })

    test('the ACL of the replay store is enough for it', { skip: !port }, async (t) => {
      const client = await connect(t, await addUser(await startAfresh(t), REPLAY_ACL))
      const replay = redisReplayStore(client, { timeout })
      await createVerifier({ ...issuer.options, replay }).ready()
      const headers = credentials()
      equal(await verdict({ replay }, headers), 'ok')
      equal(await verdict({ replay }, headers), 'proof_replayed')
    })

    test('the ACL of the list is enough to get ready, serve and revoke', { skip: !port }, async (t) => {
      const admin = await startAfresh(t)
      const client = await connect(t, await addUser(admin, REVOCATION_ACL))
      const replay = redisReplayStore(client, { timeout })
      const revocations = redisRevocationList(client, { timeout })
      const verifier = createVerifier({ ...issuer.options, replay, revocations })
      await verifier.ready()

      const headers = credentials({ sub: 'user-7' })
      const result = await verifier.verify(get(headers))
      ok(result.ok)
      await authorize(result.auth, {})
      equal(await verdict({ replay, revocations }, headers), 'proof_replayed')

      // The second time, there is an entry to update.
      await revocations.revoke({ issuer: ISSUER, subject: 'user-7' })
      await revocations.revoke({ issuer: ISSUER, subject: 'user-7' })
      equal(await admin.get(USER_KEY), SO_FAR)
      const together = ['user-8', 'user-7', 'user-9'].map((sub) =>
        verdict({ replay, revocations }, credentials({ sub })),
      )
      deepEqual(await Promise.all(together), ['ok', 'token_revoked', 'ok'])
      await verifier.ready()
    })

    test('both stores may be wrapped, as in the set-up for failover', { skip: !port }, async (t) => {
      const client = await connect(t, await addUser(await startAfresh(t), REVOCATION_ACL))
      const wrap = async <T>(result: T | Promise<T>): Promise<T> => result
      const store = redisReplayStore(client, { timeout })
      const list = redisRevocationList(client, { timeout })
      const replay: ReplayStore = { add: (key, ttl) => wrap(store.add(key, ttl)) }
      const revocations: RevocationList = {
        retention: list.retention,
        revoke: (target) => wrap(list.revoke(target)),
        isRevoked: (token) => wrap(list.isRevoked(token)),
      }
      await createVerifier({ ...issuer.options, replay, revocations }).ready()
      equal(await verdict({ replay, revocations }), 'ok')
      await revocations.revoke({ issuer: ISSUER, clientId: 'test-client' })
      equal(await verdict({ replay, revocations }), 'token_revoked')
    })
  })
}
