import { IS_WORKERD } from './platform.js'

const SWEEP_EVERY_MS = 250

/** One timer serves all stores, as an application's tests may make thousands. */
const sweeps = new Set<() => boolean>()

/** Calls `sweep` now and then until it gives false, so that memory comes back after traffic stops. */
export function keepSweeping(sweep: () => boolean): void {
  if (IS_WORKERD) return
  if (sweeps.size === 0) schedule()
  sweeps.add(sweep)
}

function schedule(): void {
  // This keeps no process alive, and fake timers leave it alone: they could never run a chain of timers to its end.
  AbortSignal.timeout(SWEEP_EVERY_MS).addEventListener('abort', () => {
    for (const sweep of sweeps) if (!sweep()) sweeps.delete(sweep)
    if (sweeps.size > 0) schedule()
  })
}
