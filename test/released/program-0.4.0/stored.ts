// What outlives a deployment: the nonces and replay keys of a login route, the cutoffs of `issuedBefore`,
// and the ACL that the manual of 0.4.0 gave.
import { deepEqual, equal, match, ok } from 'node:assert/strict'
import { createHash, createPrivateKey, createPublicKey, randomUUID, sign } from 'node:crypto'
import { describe, type TestContext, test } from 'node:test'
import { createVerifier, type RequestLike, type Verifier, type VerifierOptions } from 'dpop-guard'
import { type RedisRevocationListOptions, redisReplayStore, redisRevocationList } from 'dpop-guard/redis'
import { Redis } from 'ioredis'
import { createClient } from 'redis'
import {
  API,
  type Claims,
  credentials,
  encode,
  type Fields,
  get,
  ISSUER,
  issuer,
  login,
  NOW,
  ownTokens,
  signToken,
  stopClock,
  verdict,
} from './world.js'

const SECRET = 'a secret of thirty-two bytes, or more'

/** The nonces that release 0.4.0 issued with SECRET at NOW. */
const LOGIN_NONCE = '1.mwm0nkl0.cEPcpXCYorQwypSN7sW_kFx86SfVdOBlizlIQExd6y0'
const LOGIN_NONCE_OF_SHOP = '1.mwm0nkl0.hllwJiHfaktBgI7A87ocxdzljKk8XnakHIu4tEQsicg'
const OWN_TOKEN_NONCE = '1.mwm0nkl0.yFh9cTNMymLiBhZ0st3i0fqOvFWZE8z6cZ8BKIZqiiE'
/** What release 0.4.0 wrote for the login proof by the key below whose `jti` is `released`. */
const LOGIN_KEY = 'dpop:v1:N9kX9id4678mTOoVeTUg5TLj1Wty0O4SHwRiOxQcU94'
const USER_KEY = 'dpop:revoked:v1:{KjiX__GU}:qOD0SJMQQ7-Tdnz8Afb8w1VOwO0DlNRHzLpFE_RHiWc'
const SESSION_KEY = 'dpop:revoked:v1:{KjiX__GU}:4yz26EAB4M-tG11TQ0cNZRlKoNGS2FHshWt_cYmFcJ4'

const ACL = '~dpop:* +eval +get +set +pexpire +pttl +info'

const PKCS8_ED25519 = '302e020100300506032b657004220420'
const der = Buffer.from(PKCS8_ED25519 + '04'.repeat(32), 'hex')
const privateKey = createPrivateKey({ key: der, format: 'der', type: 'pkcs8' })
const jwk = { crv: 'Ed25519', kty: 'OKP', x: createPublicKey(privateKey).export({ format: 'jwk' }).x }
const sha256 = (text: string): string => createHash('sha256').update(text).digest('base64url')

function proof(claims: Claims = {}): Fields {
  const payload = { jti: randomUUID(), htm: 'POST', htu: `${API}/login`, iat: NOW, ...claims }
  const signed = `${encode({ typ: 'dpop+jwt', alg: 'EdDSA', jwk })}.${encode(payload)}`
  return { dpop: `${signed}.${sign(null, Buffer.from(signed), privateKey).toString('base64url')}` }
}

function ownApp(options: Omit<VerifierOptions<RequestLike>, 'optional'>): Verifier {
  return createVerifier({ ...ownTokens, ...options })
}

async function logIn(verifier: Verifier, headers: Fields, clientId?: string): Promise<string> {
  const result = await verifier.verifyProof(login(headers), { clientId })
  return result.ok ? 'ok' : result.error.reason
}

test('the nonces that 0.4.0 gave at a login route are honoured', async (t) => {
  stopClock(t)
  const verifier = ownApp({ nonce: { secrets: [SECRET] } })
  equal(await logIn(verifier, proof({ nonce: LOGIN_NONCE })), 'ok')
  equal(await logIn(verifier, proof({ nonce: LOGIN_NONCE_OF_SHOP }), 'shop'), 'ok')
  equal(await logIn(verifier, proof({ nonce: LOGIN_NONCE_OF_SHOP }), 'other'), 'nonce_invalid')
})

test('a login route gives the nonces that 0.4.0 honours', async (t) => {
  stopClock(t)
  const verifier = ownApp({ nonce: { secrets: [SECRET] } })
  for (const [clientId, nonce] of [
    [undefined, LOGIN_NONCE],
    ['shop', LOGIN_NONCE_OF_SHOP],
  ]) {
    const result = await verifier.verifyProof(login(proof()), { clientId })
    ok(!result.ok)
    equal(new Headers(result.error.headers).get('dpop-nonce'), nonce)
  }
})

test("the nonce for an app's own token is the one of 0.4.0", async (t) => {
  stopClock(t)
  const verifier = ownApp({ nonce: { secrets: [SECRET] } })
  const token = signToken({ cnf: { jkt: sha256(JSON.stringify(jwk)) } })
  const withNonce = (nonce?: string): Fields => ({
    authorization: `DPoP ${token}`,
    ...proof({ htm: 'GET', htu: `${API}/orders`, ath: sha256(token), nonce }),
  })
  const result = await verifier.verify(get(withNonce()))
  ok(!result.ok)
  equal(new Headers(result.error.headers).get('dpop-nonce'), OWN_TOKEN_NONCE)
  equal(await verdict(verifier, withNonce(OWN_TOKEN_NONCE)), 'ok')
})

const port = Number(process.env.REDIS_PORT)
const host = '127.0.0.1'
const user = { username: 'api', password: 'hush' }
const options: RedisRevocationListOptions = { prefix: undefined, retention: 7200, timeout: 5 }

const CLIENTS: Record<string, (t: TestContext) => Promise<Parameters<typeof redisReplayStore>[0]>> = {
  async 'node-redis'(t) {
    const client = await createClient({ socket: { host, port }, ...user }).connect()
    t.after(() => client.destroy())
    return client
  },
  async ioredis(t) {
    const client = new Redis({ host, port, lazyConnect: true, ...user })
    t.after(() => client.disconnect())
    await client.connect()
    return client
  },
}

/** Empties Redis, adds the API's user, stops the clock, and returns a client that may do anything. */
async function startAfresh(t: TestContext): Promise<Redis> {
  const admin = new Redis(port, host)
  t.after(() => admin.disconnect())
  await admin.flushall()
  await admin.call('ACL', 'SETUSER', user.username, 'reset', 'on', `>${user.password}`, ...ACL.split(' '))
  stopClock(t)
  return admin
}

for (const [clientName, connect] of Object.entries(CLIENTS)) {
  describe(`${clientName}, under the ACL of 0.4.0`, () => {
    test('a login reads and writes the replay key of 0.4.0', { skip: !port }, async (t) => {
      const admin = await startAfresh(t)
      const verifier = ownApp({ replay: redisReplayStore(await connect(t), { timeout: 5 }) })
      await admin.set(LOGIN_KEY, '-4611686018427387904', 'EX', 300)
      equal(await logIn(verifier, proof({ jti: 'released' })), 'proof_replayed')
      await admin.del(LOGIN_KEY)
      equal(await logIn(verifier, proof({ jti: 'released' })), 'ok')
      deepEqual(await admin.keys('*'), [LOGIN_KEY])
      ok((await admin.ttl(LOGIN_KEY)) > 240)
    })

    test('issuedBefore writes the cutoffs that 0.4.0 reads', { skip: !port }, async (t) => {
      const admin = await startAfresh(t)
      const revocations = redisRevocationList(await connect(t), options)
      const cutoffs = [
        [0, '0'],
        [NOW - 60, '1794999939'],
        [NOW + 0.5, '1795000000'],
        // It never undoes an earlier revocation.
        [NOW - 600, '1795000000'],
      ] as const
      for (const [issuedBefore, stored] of cutoffs) {
        await revocations.revoke({ issuer: ISSUER, subject: 'user-7', issuedBefore })
        await revocations.revoke({ issuer: ISSUER, sessionId: 'session-1', issuedBefore })
        deepEqual(await admin.mget(USER_KEY, SESSION_KEY), [stored, stored])
      }
      equal(await admin.dbsize(), 2)
    })

    test('the cutoffs that 0.4.0 wrote are honoured', { skip: !port }, async (t) => {
      const admin = await startAfresh(t)
      const revocations = redisRevocationList(await connect(t), options)
      const verifier = createVerifier({ ...issuer.options, revocations, onEvent() {} })
      await admin.mset(USER_KEY, '1794999939', SESSION_KEY, '1794999939')
      for (const name of [{ sub: 'user-7' }, { sid: 'session-1' }]) {
        equal(await verdict(verifier, credentials({ ...name, iat: NOW - 61 })), 'token_revoked')
        equal(await verdict(verifier, credentials({ ...name, iat: NOW - 60 })), 'ok')
      }
    })

    test('ready() warns of eviction, and the API serves with a rate limit', { skip: !port }, async (t) => {
      const admin = await startAfresh(t)
      // A warning is given once in a process, so each client has a policy of its own.
      const policy = clientName === 'ioredis' ? 'allkeys-lru' : 'volatile-lru'
      await admin.config('SET', 'maxmemory', '100mb')
      await admin.config('SET', 'maxmemory-policy', policy)
      const warnings: unknown[] = []
      t.mock.method(console, 'warn', (...parts: unknown[]) => warnings.push(...parts))
      const client = await connect(t)
      const verifier = createVerifier({
        ...issuer.options,
        proof: { rateLimit: 1 },
        replay: redisReplayStore(client, { timeout: 5 }),
        revocations: redisRevocationList(client, options),
      })
      await verifier.ready()
      match(warnings.join('\n'), new RegExp(policy))
      deepEqual([await verdict(verifier), await verdict(verifier)], ['ok', 'proof_rate_exceeded'])
    })
  })
}
