import type { RevocationList } from '@dpop-guard/verifier'
import {
  entryKeysOf,
  isCutOff,
  readRevocationTarget,
  sha256,
  validateKeys,
  validateRetention,
} from '@dpop-guard/verifier/adapter'
import { commandsOf, type RedisClient } from './client.js'
import { Deadline } from './deadline.js'
import { readCommonOptions } from './options.js'

/** Stored keys outlive a deployment. A new format needs a new version, and must still honour this one. */
const FORMAT = 'revoked:v1'

/** Stores an entry. Neither its cutoff (ARGV[1]) nor its time to live (ARGV[2]) is ever lowered. */
const WRITE_SCRIPT = `
local cutoff = ARGV[1]
local stored = redis.call('GET', KEYS[1])
if stored and tonumber(stored) > tonumber(cutoff) then cutoff = stored end
local ttl = math.max(tonumber(ARGV[2]), redis.call('PTTL', KEYS[1]))
return redis.call('SET', KEYS[1], cutoff, 'PX', string.format('%d', ttl))`

/**
 * Returns the cutoffs of the entries that exist. It is a script, and not MGET, because clients send a script to
 * the primary and never cache its result. The first key never exists, so PEXPIRE changes nothing. It is there
 * because a replica refuses it: a client that has ended up on one gets an error, and not a stale answer.
 */
const READ_SCRIPT = `
redis.call('PEXPIRE', KEYS[1], 1)
local cutoffs = {}
for i = 2, #KEYS do
  local cutoff = redis.call('GET', KEYS[i])
  if cutoff then table.insert(cutoffs, cutoff) end
end
return cutoffs`

/** Options of `redisRevocationList`. */
export interface RedisRevocationListOptions {
  /** What every key starts with. Default: `dpop:`. */
  prefix?: string
  /** Seconds to wait for Redis before a request gets 503 or `revoke` rejects, at most 5. Default: 1. */
  timeout?: number
  /** Seconds for which an entry is kept. Make it longer than the life of any token. Default: 86,400. */
  retention?: number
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
  // Writes have a deadline of their own, so that they are still sent while reads are being held back.
  const reads = new Deadline(timeout)
  const writes = new Deadline(timeout)

  /** The braces put all of an issuer's keys in one slot of a cluster, so that one command can read them. */
  function namespaceOf(issuer: string): string {
    return `${prefix}${FORMAT}:{${sha256(issuer).slice(0, 8)}}:`
  }

  return {
    retention,
    async revoke(target) {
      const { issuer, key, cutoff } = readRevocationTarget(target)
      const keys = [namespaceOf(issuer) + sha256(key)]
      const args = [String(cutoff), String(Math.ceil(retention * 1000))]
      const reply = await writes.run(() => commands.evaluate(WRITE_SCRIPT, keys, args))
      if (String(reply) !== 'OK') throw new Error('Redis gave an unexpected reply to a revocation')
    },
    async isRevoked(token) {
      const namespace = namespaceOf(token.issuer)
      const keys = [`${namespace}primary`, ...entryKeysOf(token).map((key) => namespace + sha256(key))]
      const reply = await reads.run(() => commands.evaluate(READ_SCRIPT, keys, []))
      return readCutoffs(reply).some((cutoff) => isCutOff(token, cutoff))
    },
  }
}

function readCutoffs(reply: unknown): number[] {
  if (Array.isArray(reply)) {
    // A client may be set to give strings as buffers.
    const cutoffs = reply.map(String)
    if (cutoffs.every((cutoff) => /^\d+$/.test(cutoff))) return cutoffs.map(Number)
  }
  throw new Error('Redis gave an unexpected reply for the revocation list')
}
