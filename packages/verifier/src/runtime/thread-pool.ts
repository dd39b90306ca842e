// Decides whether a P-256 or Ed25519 signature is verified on the main thread or in Node's thread pool.
//
// The pool leaves the event loop to the application, but the trip there takes time. So a signature goes there only
// while other requests are being checked too. The pool also serves `fs`, DNS and password hashing, which may occupy
// it for long. If it stalls, the waiting signatures are verified on the main thread, and the pool is avoided for a while.

import { scheduler, setTimeout as sleep } from 'node:timers/promises'
import { afterPendingRequests } from './event-loop.js'
import { IS_NODE } from './platform.js'

/** The pool has stalled if it finishes none of our work in this time. */
const STALLED_AFTER_MS = 5
const AVOID_FOR_MS = 500
/** Beyond this many jobs in the pool, the main thread does the work, and so reads no more requests than it can check. */
const MAX_JOBS = 128

/** One piece of work, with the two ways to do it. Both give the same result. */
export interface Job<T> {
  inline(): T
  inPool(callback: (error: Error | null, result: T) => void): void
}

// This is not an import, because workerd has no node:os at compatibility date 2024-09-23, the oldest that we support.
const HAS_SPARE_CPU = IS_NODE && process.getBuiltinModule?.('node:os').availableParallelism() > 1

let requestsInProgress = 0
let avoidPoolUntil = 0
/** For each job in the pool, a function that does it on the main thread instead. */
const fallbacks = new Set<() => void>()
let finishedJobs = 0
let isWatching = false

export function requestStarted(): void {
  requestsInProgress++
}

export function requestEnded(): void {
  requestsInProgress--
}

export function runWhereBest<T>(job: Job<T>): T | Promise<T> {
  const poolHelps = HAS_SPARE_CPU && requestsInProgress > 1 && fallbacks.size < MAX_JOBS
  if (!poolHelps || performance.now() < avoidPoolUntil) return job.inline()
  return runWatched(job)
}

export function runInPool<T>(job: Job<T>): Promise<T> {
  return new Promise<T>((resolve, reject) => {
    job.inPool((error, result) => (error ? reject(error) : resolve(result)))
  })
}

function runWatched<T>(job: Job<T>): Promise<T> {
  return new Promise<T>((resolve, reject) => {
    function fallback(): void {
      try {
        resolve(job.inline())
      } catch (thrown) {
        reject(thrown)
      }
    }
    job.inPool((error, result) => {
      fallbacks.delete(fallback)
      finishedJobs++
      if (error) reject(error)
      // Requests whose signatures are verified in the same turn of the event loop go on together, as one batch.
      else void afterPendingRequests().then(() => resolve(result))
    })
    fallbacks.add(fallback)
    if (!isWatching) void watchForStall()
  })
}

async function watchForStall(): Promise<void> {
  isWatching = true
  while (fallbacks.size > 0) {
    if (await isPoolMoving().catch(() => false)) continue
    avoidPoolUntil = performance.now() + AVOID_FOR_MS
    for (const fallback of fallbacks) fallback()
    fallbacks.clear()
  }
  isWatching = false
}

async function isPoolMoving(): Promise<boolean> {
  const finishedBefore = finishedJobs
  // This is not `scheduler.wait`, which node:test's mock timers leave broken since https://github.com/nodejs/node/pull/55244.
  await sleep(STALLED_AFTER_MS)
  // Timers run before the pool's callbacks. Without this, a busy main thread would look like a busy pool.
  await scheduler.yield()
  return finishedJobs > finishedBefore
}
