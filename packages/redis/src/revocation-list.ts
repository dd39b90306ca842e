import type { RevocationList } from '@dpop-guard/verifier'
import {
  createRevocationList,
  FIND_RISKS,
  type RevocationEntry,
  validateKeys,
  validateRetention,
} from '@dpop-guard/verifier/internal'
import { Breaker } from './breaker.js'
import { commandsOf, type RedisClient } from './client.js'
import { readCommonOptions } from './options.js'
import { namespaceOf, RevocationReader, storedKey } from './revocation-reader.js'
import { riskFinder } from './risks.js'

/**
 * Stores an entry. Neither its cutoff (ARGV[1]) nor its time to live (ARGV[2]) is ever lowered.
 * A full Redis refuses SET, unless the script has begun to write. PEXPIRE needs no memory, so it comes first:
 * then even a caller who has filled Redis with replay keys can be revoked.
 */
const WRITE_SCRIPT = `
local cutoff = ARGV[1]
local stored = redis.call('GET', KEYS[1])
if stored and tonumber(stored) > tonumber(cutoff) then cutoff = stored end
local ttl = string.format('%d', math.max(tonumber(ARGV[2]), redis.call('PTTL', KEYS[1])))
redis.call('PEXPIRE', KEYS[1], ttl)
return redis.call('SET', KEYS[1], cutoff, 'PX', ttl)`

/** Options of `redisRevocationList`. */
export interface RedisRevocationListOptions {
  /** What every key starts with. Default: `dpop:`. */
  prefix?: string | undefined
  /** Seconds to wait for Redis before a request gets 503 or `revoke` rejects, at most 5. Default: 1. */
  timeout?: number | undefined
  /** Seconds for which an entry is kept. Make it longer than the life of any token. Default: 86,400. */
  retention?: number | undefined
}

/**
 * A revocation list that all instances of an API share. You connect and close the client.
 *
 * @example
 * ```ts
 * import { dpop } from 'dpop-guard/express'
 * import { redisReplayStore, redisRevocationList } from 'dpop-guard/redis'
 * import { createClient } from 'redis'
 *
 * const redis = await createClient({ url: process.env.REDIS_URL }).on('error', console.error).connect()
 * const revocations = redisRevocationList(redis)
 * const guard = dpop({ replay: redisReplayStore(redis), revocations })
 *
 * await revocations.revoke({ issuer: 'https://auth.example.com', subject: 'user-7' })
 * ```
 */
export function redisRevocationList(
  client: RedisClient,
  options: RedisRevocationListOptions = {},
): RevocationList {
  const { prefix, timeout } = readCommonOptions(validateKeys(options, '', ['prefix', 'timeout', 'retention']))
  const retention = validateRetention(options.retention)
  const commands = commandsOf(client)
  const reader = new RevocationReader(commands, prefix, timeout)
  // Writes have a breaker of their own, so that they are still sent while reads are being held back.
  const writes = new Breaker(timeout)

  async function write({ issuer, key, cutoff, timeToLive }: RevocationEntry): Promise<void> {
    const keys = [storedKey(namespaceOf(prefix, issuer), key)]
    const args = [String(cutoff), String(Math.ceil(timeToLive * 1000))]
    const reply = await writes.run(() => commands.evaluate(WRITE_SCRIPT, keys, args))
    if (String(reply) !== 'OK') throw new Error('Redis gave an unexpected reply to a revocation')
  }

  const list = createRevocationList(retention, write, (token) => reader.isRevoked(token))
  return Object.assign(list, { [FIND_RISKS]: riskFinder(commands, timeout, { needsPersistence: true }) })
}
