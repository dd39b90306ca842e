// iovalkey is Valkey's fork of ioredis. The server here is Redis.
import { once } from 'node:events'
import { redisReplayStore } from '@dpop-guard/redis'
import { Redis } from 'ioredis'
import { Valkey } from 'iovalkey'
import { describe, expect, test } from 'vitest'
import { freePort } from '../support/daemons.ts'
import {
  apiOn,
  cli,
  eventually,
  host,
  open,
  program,
  proxyTo,
  startPrimary,
  startRedis,
} from '../support/redis.ts'
import { credentials } from '../support/signing.ts'

const apiWith = async (client, timeout = 5) => apiOn(redisReplayStore(await open(client), { timeout }))

test('an iovalkey pipeline or transaction throws at start', () => {
  const client = new Valkey({ lazyConnect: true })
  for (const queue of [client.pipeline(), client.multi()])
    expect(() => redisReplayStore(queue)).toThrow('only queues commands')
})

describe.skipIf(!program)('the Redis store on iovalkey', () => {
  test('shares used proofs with ioredis, under keys that expire', async () => {
    const port = await startPrimary()
    const instances = [await apiWith(new Valkey(port, host)), await apiWith(new Redis(port, host))]
    const headers = credentials()
    expect(await instances[0](headers)).toBe('ok')
    for (const call of instances) expect(await call(headers)).toBe('proof_replayed')
    expect(Number(cli(port, 'ttl', cli(port, 'keys', '*')))).toSatisfy((ttl) => ttl > 240 && ttl <= 305)

    const raced = credentials()
    const verdicts = await Promise.all(instances.map((call) => call(raced)))
    expect(verdicts.sort()).toEqual(['ok', 'proof_replayed'])
  })

  test('takes no resent command for a replay', async () => {
    const proxy = await proxyTo(await startPrimary())
    const call = await apiWith(new Valkey(proxy.port, host))
    proxy.loseReplyTo = (sent) => proxy.lost === 0 && /\r\nset\r\n/i.test(sent)
    const headers = credentials()
    expect([await call(headers), await call(headers), proxy.lost]).toEqual(['ok', 'proof_replayed', 1])
  })

  test('gives 503 while the server is down, and serves again when it is back', async () => {
    const port = await freePort()
    const server = await startRedis(port)
    const call = await apiWith(new Valkey(port, host), 0.5)
    server.kill('SIGKILL')
    await once(server, 'exit')
    expect(await call()).toBe('replay_store_unavailable')
    await startRedis(port)
    await eventually(async () => expect(await call()).toBe('ok'))
  })
})
