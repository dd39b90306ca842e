import { scrypt } from 'node:crypto'

/** Twice the threads of Node's pool, so that there is always a queue. */
const HASHES_IN_FLIGHT = 8

let wanted = false
let running: Promise<unknown> = Promise.resolve()

async function hashWhileWanted(): Promise<void> {
  while (wanted) await new Promise((resolve) => scrypt('password', 'salt', 32, resolve))
}

/** Fills the thread pool with scrypt, as a burst of sign-ins would, or waits until it is empty again. */
export async function setPasswordHashing(on: boolean): Promise<void> {
  wanted = on
  if (on) running = Promise.all(Array.from({ length: HASHES_IN_FLIGHT }, hashWhileWanted))
  else await running
}
