import { errorMessage, optionError } from '@dpop-guard/verifier/internal'
import { type NodeRedisCluster, retryWhileSlotMoves, sendOnNodeRedis4 } from './cluster.js'

/** A node-redis, ioredis or iovalkey client, for a single server, Sentinel or a cluster. */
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
  /** The one server, or each primary of a cluster. */
  primaries(): SendCommand[]
  /** ioredis does not report TRYAGAIN. It waits and sends the command again, for longer than a request can wait. */
  hidesTryAgain: boolean
}

export type SendCommand = (args: string[]) => Promise<unknown>

/** The members that we use. No client has them all. */
interface AnyClient extends NodeRedisCluster {
  set(...args: unknown[]): unknown
  get?(key: string): unknown
  eval(script: string, ...args: unknown[]): unknown
  sendCommand(...args: unknown[]): Promise<unknown>
  call(...args: string[]): unknown
  createBuiltinCommand(name: 'eval'): { string: AnyClient['eval'] }
  nodes(role: 'master'): AnyClient[]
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
  if (isIoredis) return redis.isCluster ? withRetries(ioredisCommands(redis)) : ioredisCommands(redis)
  refuseCallbackClients(redis)
  const isCluster = typeof redis.getSlotMaster === 'function'
  if (!isCluster) return nodeRedisCommands(redis)
  // Releases after 4 have no `commandsExecutor`.
  const isRelease4 = typeof redis.commandsExecutor === 'function'
  return withRetries(isRelease4 ? nodeRedis4ClusterCommands(redis) : nodeRedisCommands(redis))
}

/** Whether this Redis does not know or permit a command, so that sending it again would not help. */
export function isNotPossible(thrown: unknown): boolean {
  return /^(?:ERR|NOPERM|WRONGTYPE)\b/.test(errorMessage(thrown))
}

function ioredisCommands(redis: AnyClient): Commands {
  // This bypasses auto-pipelining, where one TRYAGAIN would hold back every command of its pipeline.
  const unpipelined = redis.isCluster ? redis.createBuiltinCommand('eval').string : undefined
  return {
    async setIfNew(key, value, milliseconds, get) {
      const flags = get ? ['NX', 'GET'] : ['NX']
      return redis.set(key, value, 'PX', milliseconds, ...flags)
    },
    get: async (key) => redis.get?.(key),
    evaluate: async (script, keys, args) =>
      (unpipelined ?? redis.eval).call(redis, script, keys.length, ...keys, ...args),
    primaries() {
      const nodes = redis.isCluster ? redis.nodes('master') : [redis]
      return nodes.map((node) => async (args) => node.call(...args))
    },
    hidesTryAgain: redis.isCluster === true,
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
    evaluate: async (script, keys, args) => redis.eval(script, { keys, arguments: args }),
    primaries: () => nodeRedisPrimaries(redis),
    hidesTryAgain: false,
  }
}

function nodeRedisPrimaries(redis: AnyClient): SendCommand[] {
  if (typeof redis.getSlotMaster === 'function') {
    return redis.masters.map((node) => async (args) => (await redis.nodeClient(node)).sendCommand(args))
  }
  const isSentinel = typeof redis.getMasterNode === 'function'
  const isReadOnly = false
  return [async (args) => (isSentinel ? redis.sendCommand(isReadOnly, args) : redis.sendCommand(args))]
}

function nodeRedis4ClusterCommands(redis: AnyClient): Commands {
  return {
    ...nodeRedisCommands(redis),
    setIfNew(key, value, milliseconds, get) {
      const flags = get ? ['NX', 'GET'] : ['NX']
      return sendOnNodeRedis4(redis, key, ['SET', key, value, 'PX', String(milliseconds), ...flags])
    },
    evaluate(script, keys, args) {
      const [firstKey = ''] = keys
      return sendOnNodeRedis4(redis, firstKey, ['EVAL', script, String(keys.length), ...keys, ...args])
    },
  }
}

function withRetries(commands: Commands): Commands {
  return {
    ...commands,
    setIfNew: (...args) => retryWhileSlotMoves(() => commands.setIfNew(...args)),
    get: (key) => retryWhileSlotMoves(() => commands.get(key)),
    evaluate(script, keys, args) {
      const send = (): Promise<unknown> => evaluateOnPrimary(commands, script, keys, args)
      // A command with several keys would fail until the whole slot has moved.
      return keys.length === 1 ? retryWhileSlotMoves(send) : send()
    },
  }
}

/**
 * A primary that has become a replica redirects a plain write, which makes the client fetch the Cluster's new map.
 * But if the client may read from replicas, that node runs a script and fails it, and the client stays there.
 */
async function evaluateOnPrimary(
  commands: Commands,
  script: string,
  keys: string[],
  args: string[],
): Promise<unknown> {
  try {
    return await commands.evaluate(script, keys, args)
  } catch (thrown) {
    // Before Redis 7, this code is in the middle of a script's error.
    if (!errorMessage(thrown).includes('READONLY')) throw thrown
  }
  // The suffix leaves the key in the same slot, and the key lasts for one millisecond.
  await commands.setIfNew(`${keys[0]}:redirect`, '1', 1)
  return commands.evaluate(script, keys, args)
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
