// Node cancels an unread body when it collects the object that it takes for the body's owner.
// Every release does so for a fetched Response. Some, such as 20.19.0 and 22.12.0, also do for a Request's clone.
import { createServer } from 'node:http'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { dpop } from '@dpop-guard/hono'
import { createVerifier } from '@dpop-guard/verifier'
import { Hono } from 'hono'
import { Hono as Hono4 } from 'hono4'
import { describe, expect, test, vi } from 'vitest'
import { stopClock } from '../../support/clock.ts'
import { listen } from '../../support/http.ts'
import { API, credentials, makeToken, sha256, trusting } from '../../support/signing.ts'

setFlagsFromString('--expose-gc')
const gc = runInNewContext('gc')

/** Collects garbage and waits for finalizers. Node runs one registry's in a turn, so it takes several rounds. */
async function collectGarbage() {
  let finalized = 0
  const registry = new FinalizationRegistry(() => finalized++)
  for (let round = 1; round <= 3; round++) {
    registry.register({}, round)
    await nextTurn()
    gc()
    while (finalized < round) await nextTurn()
  }
}

const inHono = (App) => (options, handler) =>
  new App().use(dpop(options)).all('/orders', (c) => handler(c.req.raw)).fetch

const SERVERS = {
  protect: (options, handler) => createVerifier(options).protect(handler),
  'Hono 4': inHono(Hono4),
  'Hono 5': inHono(Hono),
}
const COVERING = { ...trusting, proof: { covers: { body: true } } }

function coveredRequest(body) {
  const headers = credentials(makeToken(), { htm: 'POST', req: { b: sha256(body) } })
  return new Request(`${API}/orders`, { method: 'POST', headers, body })
}

describe.each(Object.entries(SERVERS))('%s', (_name, serve) => {
  /** The answer of a handler that passes on `upstream`'s, at a time when we add the next nonce to it. */
  async function proxied(upstream) {
    const app = serve({ ...trusting, nonce: true }, () => fetch(upstream))
    const call = (claims) => app(new Request(`${API}/orders`, { headers: credentials(makeToken(), claims) }))
    const nonce = (await call()).headers.get('dpop-nonce')
    stopClock().advance(200)
    const response = await call({ nonce })
    expect([response.status, response.headers.has('dpop-nonce')]).toEqual([200, true])
    return response
  }

  test('a handler can read a covered body after a garbage collection', async () => {
    const app = serve(COVERING, async (request) => {
      await collectGarbage()
      return new Response(await request.text())
    })
    expect(await (await app(coveredRequest('tea'))).text()).toBe('tea')
  })

  test('a covered body can be read after its request has been collected', async () => {
    const app = serve(COVERING, (request) => new Response(request.body))
    const response = await app(coveredRequest('tea'))
    await collectGarbage()
    expect(await response.text()).toBe('tea')
  })

  test('a proxied body can be read after a garbage collection', async () => {
    const response = await proxied(await listen(createServer((_req, res) => res.end('tea'))))
    await collectGarbage()
    expect(await response.text()).toBe('tea')
  })

  test('a proxied answer that is dropped unread still frees its connection', async () => {
    const closed = vi.fn()
    await proxied(await listen(createServer((_req, res) => res.on('close', closed).write('endless'))))
    await vi.waitFor(async () => {
      await collectGarbage()
      expect(closed).toHaveBeenCalled()
    }, 30_000)
  })
})
