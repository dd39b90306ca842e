import { optionError } from '@dpop-guard/verifier/adapter'

/** A node-redis or ioredis client, for a single server, Sentinel or a cluster. */
export interface RedisClient {
  /** The client's own SET command. */
  set(...args: never[]): unknown
}

/** The commands that we send. They go through the client's own methods, so its key prefix and routing apply. */
export interface Commands {
  /** `SET key value PX milliseconds NX`, and with `get`, `GET` at its end. */
  setIfNew(key: string, value: string, milliseconds: number, get?: true): Promise<unknown>
  get(key: string): Promise<unknown>
  /** `EVAL script`, with its keys and arguments. */
  evaluate(script: string, keys: string[], args: string[]): Promise<unknown>
}

interface AnyClient {
  set(...args: unknown[]): unknown
  get?(key: string): unknown
  eval(script: string, ...args: unknown[]): unknown
  sendCommand(...args: unknown[]): unknown
  options?: { legacyMode?: unknown }
  [member: string]: unknown
}

/** Throws for a client that could never give an answer. */
export function commandsOf(client: RedisClient): Commands {
  const redis = client as AnyClient
  if (redis?.isPipeline === true || typeof redis?.execAsPipeline === 'function') {
    throw optionError(
      'client',
      'is a pipeline or transaction, which only queues commands. Pass the client itself',
    )
  }
  if (typeof redis?.set !== 'function' || typeof redis.sendCommand !== 'function') {
    throw optionError('client', 'must be a node-redis or ioredis client. If it is a promise, await it first')
  }
  const isIoredis = typeof redis.defineCommand === 'function'
  if (isIoredis) return ioredisCommands(redis)
  refuseCallbackClients(redis)
  return nodeRedisCommands(redis)
}

function ioredisCommands(redis: AnyClient): Commands {
  return {
    async setIfNew(key, value, milliseconds, get) {
      const flags = get ? ['NX', 'GET'] : ['NX']
      return redis.set(key, value, 'PX', milliseconds, ...flags)
    },
    get: async (key) => redis.get?.(key),
    evaluate: async (script, keys, args) => redis.eval(script, keys.length, ...keys, ...args),
  }
}

function nodeRedisCommands(redis: AnyClient): Commands {
  return {
    async setIfNew(key, value, milliseconds, get) {
      // node-redis 4 reads `NX` and `PX`, and later releases read `condition` and `expiration`.
      const expiration = { type: 'PX', value: milliseconds }
      return redis.set(key, value, { NX: true, PX: milliseconds, condition: 'NX', expiration, GET: get })
    },
    get: async (key) => redis.get?.(key),
    async evaluate(script, keys, args) {
      if (!isNodeRedis4Cluster(redis)) return redis.eval(script, { keys, arguments: args })
      // Its eval() overlooks the keys and picks any node, even a replica. This goes to the first key's primary.
      const isReadOnly = false
      return redis.sendCommand(keys[0], isReadOnly, ['EVAL', script, String(keys.length), ...keys, ...args])
    },
  }
}

/** Only a cluster has `getSlotMaster`, and releases after 4 have no `commandsExecutor`. */
function isNodeRedis4Cluster(redis: AnyClient): boolean {
  return typeof redis.getSlotMaster === 'function' && typeof redis.commandsExecutor === 'function'
}

/** These look like any node-redis client, but answer through callbacks. */
function refuseCallbackClients(redis: AnyClient): void {
  if ('send_command' in redis) throw optionError('client', 'is from node-redis 3 or older. Use 4 or later')
  // Later releases have no `v4`, and ignore the option.
  if ('v4' in redis && redis.options?.legacyMode) {
    throw optionError('client', 'is in legacy mode. Pass client.v4, or a client without legacyMode')
  }
  // It is recognised by its shape, because a bundler may rename its class.
  if (Object.hasOwn(redis, 'SET') && !Object.hasOwn(redis, 'sendCommand') && !('isOpen' in redis)) {
    throw optionError('client', 'is in legacy mode. Pass the client itself, not client.legacy()')
  }
}
