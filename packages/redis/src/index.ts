import type { ReplayStore } from '@dpop-guard/verifier'
import {
  optionError,
  TimeoutError,
  validateKeys,
  validateSeconds,
  withTimeout,
} from '@dpop-guard/verifier/adapter'
import { commandsOf, type RedisClient } from './client.js'
import { record } from './record.js'

/** Stored keys outlive a deployment. A new format needs a new version, and must still honour this one. */
const FORMAT = 'v1'
/** After this many time-outs in a row, one command at a time is sent, so the client's queue stays short. */
const STALLED_AFTER = 100

/** Options of `redisReplayStore`. */
export interface RedisReplayStoreOptions {
  /** What every key starts with. Default: `dpop:`. */
  prefix?: string
  /** Seconds to wait for Redis before the request gets 503, at most 5. Default: 1. */
  timeout?: number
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
  const { prefix = 'dpop:' } = validateKeys(options, '', ['prefix', 'timeout'])
  if (typeof prefix !== 'string') throw optionError('prefix', 'must be a string')
  const timeout = validateSeconds(options.timeout, 'timeout', 1, 'above 0')
  if (timeout > 5) throw optionError('timeout', 'must be at most 5 seconds (not milliseconds)')
  const commands = commandsOf(client)
  let timeouts = 0
  let waiting = 0

  return {
    async add(key, ttl) {
      if (timeouts >= STALLED_AFTER && waiting > 0) throw new Error('Redis is not answering')
      const recorded = record(commands, `${prefix}${FORMAT}:${key}`, Math.ceil(ttl * 1000)).then((added) => {
        timeouts = 0
        return added
      })
      waiting++
      try {
        return await withTimeout(recorded, timeout)
      } catch (thrown) {
        if (thrown instanceof TimeoutError) timeouts++
        throw thrown
      } finally {
        waiting--
      }
    },
  }
}
