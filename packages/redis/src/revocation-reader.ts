// Reads the revocation list with one command for all the requests of a turn of the event loop.
//
// Both reads are scripts, and not GET or MGET, because clients send a script to the primary and never cache its
// result. Each also makes a write that changes nothing. A replica refuses that, so a client that has ended up on
// one gets an error, and not a stale answer.

import {
  afterPendingRequests,
  entryKeysOf,
  IS_WORKERD,
  isCutOff,
  type RevocableToken,
  sha256,
} from '@dpop-guard/verifier/internal'
import { Breaker } from './breaker.js'
import type { Commands } from './client.js'
import { isSlotMoving } from './cluster.js'

/** Stored keys outlive a deployment. A new format needs a new version, and must still honour this one. */
const FORMAT = 'revoked:v1'
/** Redis serves nobody else while a script runs, so more keys than this go into a further command. */
const MAX_KEYS = 500
/** A token has up to this many entry keys. The breaker counts a batch as one command for each such token. */
const KEYS_PER_REQUEST = 5
/** Once a slot is seen to move, keys are read one by one for this long. */
const ONE_BY_ONE_MS = 1000

/**
 * Returns the position and the value of each entry that exists. The first key is a placeholder for the write, and never exists.
 * A key of another type gives an empty value, so that it fails only the requests that need it.
 */
const READ_MANY = `redis.call('PEXPIRE', KEYS[1], 1)
local found = {}
for i = 2, #KEYS do
local value = redis.pcall('GET', KEYS[i])
if type(value) == 'table' then
if not value.err:find('WRONGTYPE') then return value end
value = ''
end
if value then found[#found + 1] = {i - 2, value} end
end
return found`

/** While a slot moves, a script may touch only the key that led it to its node. So that key gets the write. */
const READ_ONE = `local key = KEYS[1]
local value, ttl = redis.call('GET', key), redis.call('PTTL', key)
if ttl == -1 then redis.call('SET', key, value, 'NX')
else redis.call('PEXPIRE', key, string.format('%d', ttl)) end
return {value or nil}`

/** The braces put all of an issuer's keys in one slot of a cluster, so that one command can read them. */
export function namespaceOf(prefix: string, issuer: string): string {
  return `${prefix}${FORMAT}:{${sha256(issuer).slice(0, 8)}}:`
}

export function storedKey(namespace: string, entryKey: string): string {
  return namespace + sha256(entryKey)
}

/** By its position in the batch, the cutoff of each entry that exists, or why it could not be read. */
type Cutoffs = Map<number, number | Error>

interface Batch {
  /** The position of each entry key. */
  entryKeys: Map<string, number>
  cutoffs: Promise<Cutoffs>
}

export class RevocationReader {
  readonly #commands: Commands
  readonly #prefix: string
  readonly #breaker: Breaker
  /** By issuer, the batch that has not been sent yet. */
  readonly #openBatches = new Map<string, Batch>()
  #oneByOneUntil = 0

  constructor(commands: Commands, prefix: string, timeout: number) {
    this.#commands = commands
    this.#prefix = prefix
    this.#breaker = new Breaker(timeout)
  }

  async isRevoked(token: RevocableToken): Promise<boolean> {
    const entryKeys = entryKeysOf(token)
    let batch = this.#openBatches.get(token.issuer)
    if (!batch || batch.entryKeys.size + entryKeys.length > MAX_KEYS) batch = this.#openBatch(token.issuer)
    const positions: number[] = []
    for (const key of entryKeys) {
      const position = batch.entryKeys.get(key) ?? batch.entryKeys.size
      batch.entryKeys.set(key, position)
      positions.push(position)
    }

    const cutoffs = await batch.cutoffs
    return positions.some((position) => {
      const cutoff = cutoffs.get(position)
      if (typeof cutoff === 'object') throw cutoff
      return cutoff !== undefined && isCutOff(token, cutoff)
    })
  }

  #openBatch(issuer: string): Batch {
    const entryKeys = new Map<string, number>()
    // workerd lets no request wait for another.
    const endOfTurn = IS_WORKERD ? Promise.resolve() : afterPendingRequests()
    const cutoffs = endOfTurn.then(() => {
      // No request may join a read that has been sent, because it could miss a revocation that came before it.
      if (this.#openBatches.get(issuer) === batch) this.#openBatches.delete(issuer)
      const namespace = namespaceOf(this.#prefix, issuer)
      // Only these hashes stay in memory if Redis does not answer. A claim in an entry key can be kilobytes long.
      const keys = Array.from(entryKeys.keys(), (key) => storedKey(namespace, key))
      return this.#send(namespace, keys)
    })
    const batch: Batch = { entryKeys, cutoffs }
    this.#openBatches.set(issuer, batch)
    return batch
  }

  #send(namespace: string, keys: string[]): Promise<Cutoffs> {
    const size = Math.ceil(keys.length / KEYS_PER_REQUEST)
    return this.#breaker.run(() => this.#read(namespace, keys), size)
  }

  async #read(namespace: string, keys: string[]): Promise<Cutoffs> {
    if (performance.now() >= this.#oneByOneUntil) {
      const cutoffs = await this.#readTogether(namespace, keys)
      if (cutoffs) return cutoffs
      this.#oneByOneUntil = performance.now() + ONE_BY_ONE_MS
    }
    return this.#readOneByOne(keys)
  }

  /** Returns undefined if the slot is moving. */
  async #readTogether(namespace: string, keys: string[]): Promise<Cutoffs | undefined> {
    const absentKey = `${namespace}primary`
    const reading = this.#commands.evaluate(READ_MANY, [absentKey, ...keys], [])
    try {
      if (this.#commands.hidesTryAgain && (await this.#isHeldBack(reading, absentKey))) return undefined
      return toCutoffs(await reading, keys)
    } catch (thrown) {
      if (isSlotMoving(thrown)) return undefined
      throw thrown
    }
  }

  /** Redis answers in order. So if a later command for the same slot is answered first, this one got TRYAGAIN. */
  async #isHeldBack(reading: Promise<unknown>, keyInSlot: string): Promise<boolean> {
    const later = this.#commands.evaluate('return 1', [keyInSlot], [])
    return Promise.race([reading.then(() => false), later.then(() => true)])
  }

  async #readOneByOne(keys: string[]): Promise<Cutoffs> {
    const cutoffs: Cutoffs = new Map()
    const reads = keys.map(async (key, position) => {
      try {
        const [value] = toList(await this.#commands.evaluate(READ_ONE, [key], []))
        if (value !== undefined) cutoffs.set(position, toCutoff(value))
      } catch (thrown) {
        cutoffs.set(position, thrown instanceof Error ? thrown : new Error(String(thrown)))
      }
    })
    await Promise.all(reads)
    return cutoffs
  }
}

function toCutoffs(reply: unknown, keys: string[]): Cutoffs {
  const cutoffs: Cutoffs = new Map()
  for (const found of toList(reply)) {
    const [position, value] = toList(found)
    if (keys[Number(position)] === undefined) throw unexpectedReply()
    cutoffs.set(Number(position), toCutoff(value))
  }
  return cutoffs
}

function toCutoff(value: unknown): number | Error {
  // A client may be set to give strings as buffers.
  const text = String(value)
  return /^\d+$/.test(text) ? Number(text) : unexpectedReply()
}

function toList(reply: unknown): unknown[] {
  if (Array.isArray(reply)) return reply
  throw unexpectedReply()
}

function unexpectedReply(): Error {
  return new Error('Redis gave an unexpected reply for the revocation list')
}
