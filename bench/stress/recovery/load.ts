// Load that arrives at a fixed rate, whether or not earlier requests have been answered.
import assert from 'node:assert/strict'
import { Agent, request } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { API } from '../../rig/credentials.ts'

const agent = new Agent({ keepAlive: true, maxFreeSockets: 1000 })

export interface Outcome {
  /** When the answer came, in seconds since the load began. */
  answeredAt: number
  status: number
}

/** Sends a GET, or with a body a POST, to an instance on loopback. Gives the status, or 0 if the connection failed. */
export function send(port: number, headers: object, path = '/orders', body?: string): Promise<number> {
  const method = body === undefined ? 'GET' : 'POST'
  const allHeaders = { host: new URL(API).host, 'content-type': 'application/json', ...headers }
  return new Promise((resolve) => {
    request({ host: '127.0.0.1', port, method, path, agent, headers: allHeaders }, (response) => {
      response.resume().on('end', () => resolve(response.statusCode ?? 0))
    })
      .on('error', () => resolve(0))
      .end(body)
  })
}

/** Calls `call` `rate` times a second, for as long as `goesOn` gives true for the seconds so far. */
export async function atRate(
  rate: number,
  goesOn: (seconds: number) => boolean,
  call: (index: number) => Promise<number>,
): Promise<Outcome[]> {
  const start = performance.now()
  const elapsed = (): number => (performance.now() - start) / 1000
  const outcomes: Promise<Outcome>[] = []
  for (let index = 0; goesOn(index / rate); index++) {
    const secondsEarly = index / rate - elapsed()
    if (secondsEarly > 0) await sleep(secondsEarly * 1000)
    outcomes.push(call(index).then((status) => ({ answeredAt: elapsed(), status })))
  }
  return Promise.all(outcomes)
}

/** The seconds until the first 200 that no refusal followed, or Infinity. An honest caller may be refused only with 503. */
export function secondsUntilServed(outcomes: Outcome[]): number {
  for (const { status } of outcomes)
    assert.ok(status === 200 || status === 503, `an honest caller got ${status}`)
  const lastRefusal = outcomes.findLastIndex(({ status }) => status !== 200)
  if (lastRefusal < 0) return 0
  return outcomes[lastRefusal + 1]?.answeredAt ?? Number.POSITIVE_INFINITY
}
