import { optionError } from '@dpop-guard/verifier/adapter'

/** A node-redis or ioredis client, for a single server, Sentinel or a cluster. */
export interface RedisClient {
  /** The client's own SET command. */
  set(...args: never[]): unknown
}

/** The store's commands. They go through the client's own methods, so its key prefix and routing apply. */
export interface Commands {
  /** `SET key value PX milliseconds NX`, and with `get`, `GET` at its end. */
  setIfNew(key: string, value: string, milliseconds: number, get?: true): Promise<unknown>
  get(key: string): Promise<unknown>
}

interface AnyClient {
  set(...args: unknown[]): unknown
  get?(key: string): unknown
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
  const get = async (key: string): Promise<unknown> => redis.get?.(key)
  if (typeof redis.defineCommand === 'function') {
    return {
      setIfNew: async (key, value, ms, GET) => redis.set(key, value, 'PX', ms, 'NX', ...(GET ? ['GET'] : [])),
      get,
    }
  }
  refuseCallbacks(redis)
  return {
    // node-redis 4 reads `NX` and `PX`, and later releases `condition` and `expiration`.
    setIfNew: async (key, value, ms, GET) =>
      redis.set(key, value, {
        NX: true,
        PX: ms,
        condition: 'NX',
        expiration: { type: 'PX', value: ms },
        GET,
      }),
    get,
  }
}

/** These look like any node-redis client, but answer through callbacks. */
function refuseCallbacks(redis: AnyClient): void {
  if ('send_command' in redis) throw optionError('client', 'is from node-redis 3 or older. Use 4 or later')
  // Later releases have no `v4`, and ignore the option.
  if ('v4' in redis && redis.options?.legacyMode) {
    throw optionError('client', 'is in legacy mode. Pass client.v4, or a client without legacyMode')
  }
  // Told by its shape, as a bundler may rename its class.
  if (Object.hasOwn(redis, 'SET') && !Object.hasOwn(redis, 'sendCommand') && !('isOpen' in redis)) {
    throw optionError('client', 'is in legacy mode. Pass the client itself, not client.legacy()')
  }
}
