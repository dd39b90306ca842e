import type { ReplayStore } from '@dpop-guard/verifier'
import { FIND_RISKS, type Inspectable, validateKeys } from '@dpop-guard/verifier/internal'
import { addIfNew } from './add-if-new.js'
import { Breaker } from './breaker.js'
import { commandsOf, type RedisClient } from './client.js'
import { readCommonOptions } from './options.js'
import { riskFinder } from './risks.js'

/** Stored keys outlive a deployment. A new format needs a new version, and must still honour this one. */
const FORMAT = 'v1'

/** Options of `redisReplayStore`. */
export interface RedisReplayStoreOptions {
  /** What every key starts with. Default: `dpop:`. */
  prefix?: string | undefined
  /** Seconds to wait for Redis before the request gets 503, at most 5. Default: 1. */
  timeout?: number | undefined
}

/**
 * A replay store that all instances of an API share. You connect and close the client.
 *
 * @example
 * ```ts
 * import { dpop } from 'dpop-guard/express'
 * import { redisReplayStore } from 'dpop-guard/redis'
 * import { createClient } from 'redis'
 *
 * const redis = await createClient({ url: process.env.REDIS_URL }).on('error', console.error).connect()
 * const guard = dpop({ replay: redisReplayStore(redis) })
 * ```
 */
export function redisReplayStore(client: RedisClient, options: RedisReplayStoreOptions = {}): ReplayStore {
  const { prefix, timeout } = readCommonOptions(validateKeys(options, '', ['prefix', 'timeout']))
  const commands = commandsOf(client)
  const breaker = new Breaker(timeout)
  const store: ReplayStore & Inspectable = {
    add(key, ttl) {
      return breaker.run(() => addIfNew(commands, `${prefix}${FORMAT}:${key}`, Math.ceil(ttl * 1000)))
    },
    [FIND_RISKS]: riskFinder(commands, timeout, { needsPersistence: false }),
  }
  return store
}
