// ES384, ES512 and very large RSA keys take a millisecond or more, which is too long for the main thread.
// They are verified in Node's thread pool, but in only half of it, because it also serves `fs` and DNS.
//
// While those threads are busy, signatures wait in queues that take turns, so that a flood in one does not hold up the rest. A client that signs
// with its token's own key has a queue to itself. Anyone can reach the shared queues, so those are shorter.
// A queue is bounded by the bytes of its requests, and a caller who has disconnected loses their turn.

import type { PublicKey } from '../encoding/public-key.js'
import { Refusal } from '../errors/refusal.js'
import type { SignedBytes } from '../runtime/crypto.js'
import { type Footprint, heapSize, MIB, type Quota } from '../runtime/quota.js'

const THREADS = Math.max(1, Math.floor((Number(process.env.UV_THREADPOOL_SIZE) || 4) / 2))
const MAX_SHARED_QUEUE = 20 * MIB
/** These two are parts of the heap. Beyond `LARGEST_HEAP` the queues do not grow, as the wait would be too long. */
const MAX_OWN_QUEUE = 1 / 4
const MAX_ALL_QUEUES = 7 / 16
const LARGEST_HEAP = 512 * MIB
const QUEUE_IS_FULL = 'too many slow signatures are waiting to be verified. ES256 and Ed25519 need no queue'

/** One of the shared queues, or the own queue of the client whose key has the thumbprint `jkt`. */
type QueueName = 'access tokens' | 'logins' | 'unbound keys' | { jkt: string }

interface Queue extends Quota {
  /** Each of these lets one request go on, and returns false if its caller has gone. */
  turns: (() => boolean)[]
}

/** The queue whose turn is next comes first. No queue in it is empty. */
const queues = new Map<string, Queue>()
let waitingBytes = 0
let running = 0

/** The queue of a proof whose header has the key `signer`. A login has no access token, and so no `ath`. */
export function queueOfProof(signer: string, { ath, jkt }: { ath?: string; jkt?: string }): QueueName {
  if (ath === undefined) return 'logins'
  return signer === jkt ? { jkt } : 'unbound keys'
}

/** Verifies a signature. If it is a slow one, it first waits for its turn in the queue that is named. */
export function verifyInTurn(
  key: PublicKey,
  signed: SignedBytes,
  queueName: QueueName,
  footprint: Footprint,
): boolean | Promise<boolean> {
  return key.isSlow ? verifySlowly(key, signed, queueName, footprint) : key.verify(signed)
}

async function verifySlowly(
  key: PublicKey,
  signed: SignedBytes,
  name: QueueName,
  footprint: Footprint,
): Promise<boolean> {
  if (running < THREADS) running++
  else await waitForThread(name, footprint)
  try {
    return await key.verify(signed)
  } finally {
    passThreadOn()
  }
}

function waitForThread(queueName: QueueName, footprint: Footprint): Promise<void> {
  const isShared = typeof queueName === 'string'
  const name = isShared ? queueName : queueName.jkt
  const heap = Math.min(heapSize(), LARGEST_HEAP)
  const queue = queues.get(name) ?? createQueue(isShared ? MAX_SHARED_QUEUE : MAX_OWN_QUEUE * heap)
  if (waitingBytes >= MAX_ALL_QUEUES * heap) throw new Error(QUEUE_IS_FULL)
  footprint.countAgainst(queue)
  waitingBytes += footprint.bytes
  queues.set(name, queue)

  return new Promise((resolve, reject) => {
    queue.turns.push(() => {
      footprint.release()
      waitingBytes -= footprint.bytes
      const hasGone = footprint.hasDisconnected()
      if (hasGone)
        reject(new Refusal('body_incomplete', { detail: 'the caller disconnected while it was waiting' }))
      else resolve()
      return !hasGone
    })
  })
}

function createQueue(maxBytes: number): Queue {
  return { turns: [], used: 0, allows: (bytes) => bytes <= maxBytes, problem: QUEUE_IS_FULL }
}

function passThreadOn(): void {
  // A queue that is added again goes to the end of the map, where this loop will come to it again.
  for (const [name, queue] of queues) {
    const tookThread = queue.turns.shift()?.()
    queues.delete(name)
    if (queue.turns.length > 0) queues.set(name, queue)
    if (tookThread) return
  }
  running--
}
