// The breaker on a simulated clock. `npm run stress:faults -- spike` runs the same spike on real clients.
import { mock } from 'node:test'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { redisReplayStore, redisRevocationList } from '@dpop-guard/redis'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'

// Node's mock timers stay quick with thousands of timers pending, and Vitest's do not.
const realNow = performance.now
beforeEach(() => {
  mock.timers.enable({ apis: ['setTimeout', 'Date'] })
  performance.now = () => Date.now()
})
afterEach(() => {
  mock.timers.reset()
  performance.now = realNow
})

async function advance(milliseconds) {
  await new Promise(setImmediate)
  for (let passed = 0; passed < milliseconds; passed += 20) mock.timers.tick(20)
  await new Promise(setImmediate)
}

/** A client whose Redis answers in order. `route` may swallow a command by returning a promise of its own. */
function slowRedis(commandsPerSecond) {
  const redis = { queued: 0, longestQueue: 0, route: () => undefined }
  let freeAt = 0
  async function send(reply) {
    redis.longestQueue = Math.max(redis.longestQueue, ++redis.queued)
    const swallowed = redis.route()
    if (swallowed) await swallowed
    else if (commandsPerSecond) {
      freeAt = Math.max(freeAt, performance.now()) + 1000 / commandsPerSecond
      await new Promise((resolve) => setTimeout(resolve, freeAt - performance.now()))
    }
    redis.queued--
    return reply
  }
  return Object.assign(redis, { set: () => send('OK'), eval: () => send([]), sendCommand() {} })
}

/** Sends `rate` calls a second, and gives for each whether it was served. The list fills as they end. */
async function load(ask, rate, seconds) {
  const served = []
  const callsPerStep = Math.ceil(rate / 50)
  for (let sent = 0; sent < rate * seconds; ) {
    for (let call = 0; call < callsPerStep; call++) {
      const index = sent++
      served[index] = false
      ask().then(
        () => (served[index] = true),
        () => {},
      )
    }
    await advance((1000 * callsPerStep) / rate)
  }
  return served
}

const count = (served) => served.filter(Boolean).length

const STORES = {
  'the replay store': (client, options) => {
    const store = redisReplayStore(client, options)
    return () => store.add('key', 60)
  },
  'the revocation list': (client) => {
    const list = redisRevocationList(client)
    let calls = 0
    // Each issuer has a batch of its own, so each call is one command.
    return () => list.isRevoked({ issuer: `https://${calls++}.example.com`, subject: 'user-7' })
  },
}

describe.each(Object.keys(STORES))('%s', (name) => {
  test.for([4, 7])('serves during a spike of %i seconds, and straight after it', async (seconds) => {
    const redis = slowRedis(100)
    const ask = STORES[name](redis)
    const spike = await load(ask, 250, seconds)
    const after = await load(ask, 50, 3)
    await advance(500)
    expect(redis.longestQueue).toBeLessThan(300)
    expect(count(spike)).toBeGreaterThan((seconds - 3) * 90)
    expect(after.slice(25)).not.toContain(false)
  })

  test('sends little to a silent Redis, and passes a burst once it has caught up', async () => {
    const redis = slowRedis()
    const ask = STORES[name](redis)
    let resume
    const silence = new Promise((resolve) => (resume = resolve))
    redis.route = () => silence
    await load(ask, 100, 2)
    await load(ask, 0.2, 1800)
    expect(redis.longestQueue).toBeLessThan(200)
    resume()
    await advance(0)
    await expect(Promise.all(Array.from({ length: 1000 }, ask))).resolves.toHaveLength(1000)
  })

  test('serves again although the client never settles its old commands', async () => {
    const redis = slowRedis(1000)
    const ask = STORES[name](redis)
    const silence = new Promise(() => {})
    redis.route = () => silence
    await load(ask, 100, 5)
    redis.route = () => undefined
    await load(ask, 100, 2)
    expect(await load(ask, 100, 1)).not.toContain(false)
  })
})

test('one silent shard leaves the others in service, until its queue is too long to keep', async () => {
  const redis = slowRedis()
  const ask = STORES['the replay store'](redis, { timeout: 0.02 })
  const silence = new Promise(() => {})
  let commands = 0
  redis.route = () => (commands++ % 3 === 0 ? silence : undefined)
  expect(count(await load(ask, 3000, 1))).toBe(2000)
  await load(ask, 3000, 5)
  expect(redis.longestQueue).toBeLessThan(5100)
})

test('commands that the client has dropped stop counting, however many there were', async () => {
  setFlagsFromString('--expose-gc')
  const collectGarbage = runInNewContext('gc')
  const redis = slowRedis()
  const ask = STORES['the replay store'](redis, { timeout: 0.02 })
  redis.route = () => new Promise(() => {})
  await load(ask, 300_000, 0.02)
  redis.route = () => undefined
  await vi.waitFor(async () => {
    collectGarbage()
    await Promise.all(Array.from({ length: 100 }, ask))
  }, 10_000)
})
