const STEPS = 5

export class TimeoutError extends Error {}

/**
 * Rejects with a `TimeoutError` if `work` takes too long. Time is counted in steps, so a process that
 * is frozen meanwhile, as between two calls of a serverless function, loses only one of them.
 */
export function withTimeout<T>(work: PromiseLike<T>, seconds: number): Promise<T> {
  return new Promise<T>((resolve, reject) => {
    let timer: NodeJS.Timeout | undefined
    const wait = (steps: number): void => {
      if (steps === 0) reject(new TimeoutError(`no answer in ${seconds} s`))
      else timer = setTimeout(wait, (seconds * 1000) / STEPS, steps - 1)
    }
    wait(STEPS)
    Promise.resolve(work)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer))
  })
}
