// Runs the samples that the manual gives once for each of Express, Koa and Fastify.
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { memoryReplayStore } from '@dpop-guard/verifier'
import express from 'express'
import Fastify from 'fastify'
import Koa from 'koa'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { issuerInEnvironment } from '../support/callers.ts'
import { listen, send } from '../support/http.ts'
import { importSample, runModule, sampleOf } from '../support/samples.ts'
import { API, credentials, ISSUER, SECRET } from '../support/signing.ts'

async function serve(app) {
  if (app instanceof Koa) return listen(createServer(app.callback()))
  if (typeof app === 'function') return listen(createServer(app))
  onTestFinished(() => app.close())
  return app.listen({ port: 0, host: '127.0.0.1' })
}

describe.for(['Express', 'Koa', 'Fastify'])('in %s', (framework) => {
  test.for([
    ['set', SECRET],
    ['not set', ''],
  ])('a second guard requires a nonce on its route only, with DPOP_NONCE_SECRET %s', async ([, secret]) => {
    const issuer = await issuerInEnvironment()
    vi.stubEnv('DPOP_NONCE_SECRET', secret)
    const store = memoryReplayStore()
    const add = vi.fn((key, ttl) => store.add(key, ttl))
    const events = []
    vi.stubGlobal('watched', { replay: { add }, onEvent: ({ type, reason }) => events.push(reason ?? type) })
    onTestFinished(() => vi.unstubAllGlobals())
    const { app } = await importSample('docs/extensions.md', `One route in ${framework}`, {
      replace: { '{ replay: memoryReplayStore() }': 'globalThis.watched' },
      expose: ['app'],
    })
    const url = await serve(app)

    const token = issuer.token({ sub: 'ada' })
    const payment = (nonce) => ({
      method: 'POST',
      path: '/payments',
      headers: credentials(token, { htm: 'POST', htu: `${API}/payments`, nonce }),
    })
    async function call(request) {
      add.mockClear()
      const { status, headers, body } = await send(url, request)
      const writes = add.mock.calls.length
      return { status, body, nonce: headers['dpop-nonce'], events: events.splice(0), writes }
    }

    const challenge = await call(payment())
    expect(challenge).toMatchObject({ status: 401, events: ['accepted', 'nonce_missing'], writes: 1 })
    const retry = payment(challenge.nonce)
    expect(await call(retry)).toMatchObject({
      status: 200,
      body: { payer: 'ada' },
      events: ['accepted', 'accepted'],
      writes: 1,
    })
    expect(await call(retry)).toMatchObject({ status: 401, events: ['proof_replayed'] })
    expect(await call(payment('forged'))).toMatchObject({
      status: 401,
      events: ['accepted', 'nonce_invalid'],
    })
    expect(await call({ headers: credentials(token) })).toEqual({
      status: 200,
      body: { user: 'ada' },
      nonce: undefined,
      events: ['accepted'],
      writes: 1,
    })
  })

  test("the logout route revokes its caller's tokens, and no other user's", async () => {
    const issuer = await issuerInEnvironment()
    const code = sampleOf('docs/revocation.md', framework)
      .replace(ISSUER, issuer.url)
      .replace(/^(const redis =|import .*redis'$|(await )?app\.listen).*/gm, '')
      .replace(/redis(\w+)\(redis\)/g, 'memory$1()')
    const { app } = await runModule(
      `import { memoryReplayStore, memoryRevocationList } from 'dpop-guard'\n${code}\nexport { app }`,
    )
    const url = await serve(app)
    async function logOut(token) {
      const path = '/logout-everywhere'
      const headers = credentials(token, { htm: 'POST', htu: API + path })
      return (await send(url, { method: 'POST', path, headers })).status
    }

    const [phone, laptop, otherUser, noUser] = ['ada', 'ada', 'bob', undefined].map((sub) =>
      issuer.token({ sub }),
    )
    expect(await logOut(phone)).toBe(204)
    expect(await logOut(laptop)).toBe(401)
    expect(await logOut(otherUser)).toBe(204)
    expect(await logOut(noUser)).toBe(403)
  })

  test('the observer of a migration logs what would be refused, and refuses nothing', async () => {
    const issuer = await issuerInEnvironment()
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const page = 'docs/migrating.md'
    const { observe } = await importSample(page, '1. Find the requests that would be refused')
    const [, mount] = readFileSync(page, 'utf8').match(new RegExp(`^\\| ${framework} \\| \`(.*)\` \\|$`, 'm'))
    const app = { Express: express, Koa: () => new Koa(), Fastify }[framework]()
    new Function('app', 'observe', mount)(app, observe)
    if (framework === 'Koa') app.use((ctx) => Object.assign(ctx, { body: 'ok' }))
    else app.get('/orders', (_request, response) => void response.send('ok'))
    const url = await serve(app)

    for (const aud of [API, 'another-api']) {
      const headers = { authorization: `Bearer ${issuer.token({ cnf: undefined, aud })}` }
      expect(await send(url, { headers })).toMatchObject({ status: 200, text: 'ok' })
    }
    const reasons = () => warn.mock.calls.map(([, line]) => JSON.parse(line).reason)
    await expect.poll(reasons).toEqual(['token_audience_mismatch'])
  })
})
