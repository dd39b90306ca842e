// While a Cluster moves a slot, each of its keys is on one of two nodes. The old node serves the keys that it
// still has, and redirects other commands with ASK. A command with several keys gets TRYAGAIN.

import { setTimeout as sleep } from 'node:timers/promises'
import { errorMessage } from '@dpop-guard/verifier/internal'

/** What the clients throw when they give up. */
const SLOT_IS_MOVING = [
  /^(?:ASK|MOVED|TRYAGAIN) /,
  /^Too many .*redirections/i,
  // node-redis, until a new node owns its first slot.
  /^Cannot find node /,
  // ioredis with auto-pipelining, if a slot has moved since the command was queued.
  /same slots allocation group$/,
]
const RETRY_AFTER_MS = [0, 10, 20, 40, 80, 160, 320]

export function isSlotMoving(thrown: unknown): boolean {
  const message = errorMessage(thrown)
  return SLOT_IS_MOVING.some((pattern) => pattern.test(message))
}

/** Retries a command that has one key. Each of our commands is safe to send again, even if Redis has run it. */
export async function retryWhileSlotMoves(send: () => Promise<unknown>): Promise<unknown> {
  for (const pause of RETRY_AFTER_MS) {
    try {
      return await send()
    } catch (thrown) {
      if (!isSlotMoving(thrown)) throw thrown
    }
    await sleep(pause)
  }
  return send()
}

export interface NodeRedisCluster {
  slots?: ({ master: ClusterNode } | undefined)[]
  masters: ClusterNode[]
  nodeClient(node: ClusterNode): Promise<{ sendCommand(args: string[]): Promise<unknown> }>
  sendCommand(key: string, isReadOnly: boolean, args: string[]): Promise<unknown>
}

interface ClusterNode {
  address: string
}

/**
 * Sends a command to the primary that has `key`. Only node-redis 4 needs this, because its eval()
 * picks any node, even a replica. That release also waits between ASKING and the redirected command, so that under load
 * another command uses up that ASKING.
 */
export async function sendOnNodeRedis4(
  cluster: NodeRedisCluster,
  key: string,
  args: string[],
): Promise<unknown> {
  const owner = cluster.slots?.[slotOf(key)]?.master
  try {
    if (owner) return await sendToOwner(cluster, owner, args)
  } catch (thrown) {
    if (!/^(?:ASK|MOVED) /.test(errorMessage(thrown))) throw thrown
  }
  // The client's map of the cluster is out of date, and this makes it fetch a new one.
  const isReadOnly = false
  return cluster.sendCommand(key, isReadOnly, args)
}

async function sendToOwner(cluster: NodeRedisCluster, owner: ClusterNode, args: string[]): Promise<unknown> {
  try {
    const client = await cluster.nodeClient(owner)
    return await client.sendCommand(args)
  } catch (thrown) {
    const [code, _slot, address] = errorMessage(thrown).split(' ')
    const nextOwner = cluster.masters.find((node) => node.address === address)
    if (code !== 'ASK' || !nextOwner) throw thrown
    const client = await cluster.nodeClient(nextOwner)
    const [, reply] = await Promise.all([client.sendCommand(['ASKING']), client.sendCommand(args)])
    return reply
  }
}

/** The CRC-16 (XMODEM) of the key, or of its first part in braces, as the Cluster specification defines a slot. */
function slotOf(key: string): number {
  const hashTag = /\{([^}]*)\}/.exec(key)?.[1]
  let crc = 0
  for (const byte of Buffer.from(hashTag || key)) {
    crc ^= byte << 8
    for (let bit = 0; bit < 8; bit++) crc = crc & 0x8000 ? (crc << 1) ^ 0x11021 : crc << 1
  }
  return crc % 16_384
}
