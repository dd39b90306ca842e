// examples/api/trpc.ts, called by @trpc/client through the fetch that signs.
import { createServer } from 'node:http'
import { dpop } from '@dpop-guard/express'
import { DpopError } from '@dpop-guard/verifier'
import { getRequestListener } from '@hono/node-server'
import { createTRPCClient, httpBatchLink, httpBatchStreamLink, httpLink } from '@trpc/client'
import { createExpressMiddleware } from '@trpc/server/adapters/express'
import { calculateThumbprint } from 'dpop'
import express from 'express'
import superjson from 'superjson'
import { describe, expect, test, vi } from 'vitest'
import { issuerInEnvironment } from '../../support/callers.ts'
import { stopClock } from '../../support/clock.ts'
import { importExample } from '../../support/examples.ts'
import { listen } from '../../support/http.ts'
import { FAULTS } from '../../support/issuer.ts'
import { SECRET, thiefKey } from '../../support/signing.ts'

const asFetchHandlers = (example) =>
  getRequestListener((request) => example[request.method](request), { overrideGlobalObjects: false })

function inExpress({ router, responseMeta, toTrpcBody }) {
  const createContext = ({ req }) => ({ auth: req.dpop })
  return express()
    .use(
      '/trpc',
      dpop({ errors: 'forward' }),
      createExpressMiddleware({ router, createContext, responseMeta }),
    )
    .use('/trpc', (error, _req, res, next) =>
      error instanceof DpopError ? res.status(error.status).json(toTrpcBody(error)) : next(error),
    )
}

const WITH_SUPERJSON = {
  'const t =': "import superjson from 'superjson'\nconst t =",
  '.create()': '.create({ transformer: superjson })',
}

describe.each([
  { name: 'single calls', link: httpLink },
  { name: 'single calls and a transformer', link: httpLink, transformer: superjson },
  { name: 'batches', link: httpBatchLink },
  { name: 'batches and a transformer', link: httpBatchLink, transformer: superjson },
  { name: 'streamed batches', link: httpBatchStreamLink, transformer: superjson },
  { name: 'batches in Express', link: httpBatchLink, transformer: superjson, serve: inExpress },
])('with $name', ({ link, transformer, serve = asFetchHandlers }) => {
  async function setUp() {
    const issuer = await issuerInEnvironment()
    const server = createServer()
    const origin = await listen(server)
    vi.stubEnv('DPOP_PUBLIC_URL', origin)
    vi.stubEnv('DPOP_NONCE_SECRET', SECRET)
    server.on('request', serve(await importExample('api/trpc.ts', transformer ? WITH_SUPERJSON : {})))

    const { createDpopFetch, loadKeyPair } = await importExample('client/dpop-fetch.mjs')
    const keyPair = await loadKeyPair()
    const cnf = { jkt: await calculateThumbprint(keyPair.publicKey) }
    const responses = []
    function connect(send) {
      const recording = async (...request) => {
        const response = await send(...request)
        responses.push(response)
        return response
      }
      return createTRPCClient({ links: [link({ url: `${origin}/trpc`, transformer, fetch: recording })] })
    }
    function signing(claims) {
      const token = issuer.token({ cnf, scope: 'orders:read orders:write', ...claims })
      return connect(createDpopFetch({ origin, keyPair, getAccessToken: () => token }))
    }
    return { issuer, connect, signing, header: (name) => responses.at(-1).headers.get(name) }
  }
  const outcomes = (...calls) => Promise.all(calls.map((call) => call.catch((error) => error.data?.code)))

  test('an honest client gets through the nonce challenge, and is given the next nonce', async () => {
    const clock = stopClock()
    const { signing, header } = await setUp()
    const client = signing()
    expect(await client.order.mutate()).toEqual({ orderedBy: 'user-1' })
    clock.advance(200)
    expect(await client.user.query()).toBe('user-1')
    expect(header('dpop-nonce')).toMatch(/^1\./)
  })

  test('each call without credentials is UNAUTHORIZED, and has the challenge', async () => {
    const { connect, header } = await setUp()
    const client = connect(fetch)
    expect(await outcomes(client.user.query(), client.user.query(), client.order.mutate())).toEqual(
      Array(3).fill('UNAUTHORIZED'),
    )
    expect(header('www-authenticate')).toMatch(/^DPoP algs=/)
  })

  test("another key's token is UNAUTHORIZED", async () => {
    const { signing, header } = await setUp()
    expect(await outcomes(signing({ cnf: { jkt: thiefKey.jkt } }).user.query())).toEqual(['UNAUTHORIZED'])
    expect(header('www-authenticate')).toMatch(/^DPoP error="invalid_token"/)
  })

  test('a missing scope is FORBIDDEN for that procedure alone', async () => {
    const { signing, header } = await setUp()
    const client = signing({ scope: 'orders:read' })
    expect(await outcomes(client.user.query())).toEqual(['user-1'])
    expect(await outcomes(client.order.mutate())).toEqual(['FORBIDDEN'])
    if (link !== httpBatchStreamLink)
      expect(header('www-authenticate')).toMatch(/insufficient_scope.*orders:write/)
  })

  test('an outage is SERVICE_UNAVAILABLE', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const { issuer, signing } = await setUp()
    issuer.fault = FAULTS['answers 500']
    expect(await outcomes(signing().user.query())).toEqual(['SERVICE_UNAVAILABLE'])
  })
})
