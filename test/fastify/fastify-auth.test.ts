// requires() as a strategy of @fastify/auth.
import { requires } from '@dpop-guard/fastify'
import { describe, expect, test } from 'vitest'
import { credentials, makeToken, SECRET } from '../support/signing.ts'
import { FASTIFY_RELEASES, get, setUp, whoIsCalling, withScope } from './app.ts'

const KEY = { 'x-api-key': 'right' }
const scope = (name) => requires({ scopes: [name] })
async function apiKey(request) {
  if (request.headers['x-api-key'] !== 'right') throw new Error('no API key')
}

describe.each(FASTIFY_RELEASES.filter(({ auth }) => auth))('$name', (release) => {
  async function serve(strategies, { options, handler = async () => 'ok', ...authOptions } = {}) {
    const { app, events } = await setUp(release, options)
    await app.register(release.auth)
    app.get('/orders', { preHandler: app.auth(strategies, authOptions) }, handler)
    return { app, events }
  }

  describe.each([undefined, 'all'])('with run: %s', (run) => {
    // The statuses are for these callers: a stranger, a key alone, scope a, scope b, scopes a and b, scope a and a key.
    const cases = [
      ['key or token', () => [apiKey, requires()], 'or', [401, 200, 200, 200, 200, 200]],
      ['token or key', () => [requires(), apiKey], 'or', [401, 200, 200, 200, 200, 200]],
      ['key or a', () => [apiKey, scope('a')], 'or', [401, 200, 200, 403, 200, 200]],
      ['a or b', () => [scope('a'), scope('b')], 'or', [401, 401, 200, 200, 200, 200]],
      ['a and b', () => [scope('a'), scope('b')], 'and', [401, 401, 403, 403, 200, 403]],
      ['a and key', () => [scope('a'), apiKey], 'and', [401, 401, 401, 403, 401, 200]],
      ['key or (a and b)', () => [apiKey, [scope('a'), scope('b')]], 'or', [401, 200, 403, 403, 200, 200]],
      ['a and (key or b)', () => [scope('a'), [apiKey, scope('b')]], 'and', [401, 401, 403, 403, 200, 200]],
    ]
    // With `run: 'all'`, @fastify/auth 4 forgets a failure in or before a nested array, whatever the strategy.
    const isSound = ([name]) => !(run && name.includes('(') && release.name === 'Fastify 4')

    test.for(cases.filter(isSound))('%s', async ([, strategies, relation, statuses]) => {
      const { app, events } = await serve(strategies(), { relation, run })
      const callers = [
        {},
        KEY,
        withScope('a'),
        withScope('b'),
        withScope('a b'),
        { ...withScope('a'), ...KEY },
      ]
      const answers = []
      for (const headers of callers) {
        events.length = 0
        const { status, challenge } = await get(app, headers)
        answers.push(status)
        expect(events.filter((event) => event !== 'scope_missing').length).toBeLessThanOrEqual(1)
        if (status === 200) expect(challenge).toBeUndefined()
        if (status === 403 || (status === 401 && !headers.dpop)) expect(challenge).toMatch(/^DPoP /)
      }
      expect(answers).toEqual(statuses)
    })
  })

  test.for([200, 401, 403, 404, 500])(
    "if another strategy passes, the handler's %i has none of the refusal's headers",
    async (status) => {
      const handler = (_request, reply) =>
        reply.code(status).send(status === 500 ? new Error('failed') : 'done')
      const { app } = await serve([requires(), apiKey], {
        options: { nonce: { secrets: [SECRET] } },
        handler,
      })
      for (const sent of [KEY, { ...KEY, ...credentials() }]) {
        const { statusCode, headers } = await app.inject({ url: '/orders', headers: sent })
        expect(statusCode).toBe(status)
        expect(Object.keys(headers).filter((name) => /auth|dpop|cache|expose/.test(name))).toEqual([])
      }
    },
  )

  test("if another scope passes, the handler's own 403 does not ask for the first one", async () => {
    const handler = (_request, reply) => reply.code(403).send('not your order')
    const { app } = await serve([scope('a'), scope('b')], { handler })
    expect(await get(app, withScope('b'))).toEqual({ status: 403, text: 'not your order' })
  })

  test("under a nested scope's hook, a handler keeps its own challenge, its name and its this", async () => {
    const { app } = await setUp(release)
    await app.register(release.auth)
    const names = []
    app.register(async (nested) => {
      nested.decorate('realm', 'orders')
      nested.addHook('onRoute', ({ handler }) => names.push(handler.name))
      nested.addHook('onRequest', nested.auth([requires(), apiKey]))
      nested.get('/orders', function askForPassword(_request, reply) {
        reply.code(401).header('www-authenticate', `Basic realm="${this.realm}"`).send()
      })
    })
    expect((await get(app, KEY)).challenge).toBe('Basic realm="orders"')
    expect((await get(app)).challenge).toMatch(/^DPoP algs=/)
    expect(names[0]).toBe('askForPassword')
  })

  test.for([
    ['last', () => [apiKey, requires()]],
    ['first', () => [requires(), apiKey]],
  ])('if all fail, the client gets the challenge and nonce when ours is %s', async ([, strategies]) => {
    const { app } = await serve(strategies(), { options: { nonce: { secrets: [SECRET] } } })
    const { status, challenge, nonce } = await get(app, credentials())
    expect([status, challenge]).toEqual([401, expect.stringMatching(/^DPoP error="use_dpop_nonce"/)])
    expect((await get(app, credentials(makeToken(), { nonce }))).status).toBe(200)
  })

  test('getAuth refuses a caller whom another strategy has let in', async () => {
    const { app } = await serve([requires(), apiKey], { handler: whoIsCalling })
    expect(await get(app, KEY)).toMatchObject({
      status: 401,
      challenge: expect.stringMatching(/^DPoP algs=/),
    })
  })
})
