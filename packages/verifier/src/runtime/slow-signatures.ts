// ES384, ES512 and very large RSA keys take a millisecond or more, which is too long for the main thread.
// They are verified in Node's thread pool, but in only half of it, because it also serves `fs` and DNS.
// The rest wait in one queue for each sender. The queues take turns, so that a flood in one does not hold up the rest.

import type { Job } from './thread-pool.js'

const THREADS = Math.max(1, Math.floor((Number(process.env.UV_THREADPOOL_SIZE) || 4) / 2))
const MAX_WAITING_PER_SENDER = 4096
const MAX_WAITING = 4 * MAX_WAITING_PER_SENDER

/** The queue whose turn is next comes first. No queue in it is empty. */
const queues = new Map<string, (() => void)[]>()
let waiting = 0
let running = 0

/** Runs `job` when a thread is free for it. Rejects at once if too many are waiting. */
export async function runInTurn<T>(sender: string, job: Job<T>): Promise<T> {
  if (running < THREADS) running++
  else await waitForThread(sender)
  try {
    return await new Promise<T>((resolve, reject) => {
      job.inPool((error, result) => (error ? reject(error) : resolve(result)))
    })
  } finally {
    passThreadOn()
  }
}

function waitForThread(sender: string): Promise<void> {
  const queue = queues.get(sender) ?? []
  if (queue.length >= MAX_WAITING_PER_SENDER || waiting >= MAX_WAITING) {
    throw new Error('too many slow signatures are waiting to be verified. ES256 and Ed25519 need no queue')
  }
  queues.set(sender, queue)
  waiting++
  return new Promise((resolve) => queue.push(resolve))
}

function passThreadOn(): void {
  const [next] = queues
  if (!next) {
    running--
    return
  }
  const [sender, queue] = next
  waiting--
  queue.shift()?.()
  queues.delete(sender)
  if (queue.length > 0) queues.set(sender, queue)
}
