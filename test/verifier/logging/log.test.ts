import { format, inspect } from 'node:util'
import { dpop } from '@dpop-guard/fastify'
import { createProofVerifier } from '@dpop-guard/verifier'
import fastify5 from 'fastify'
import fastify4 from 'fastify4'
import { pino } from 'pino'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { fetchRequest, watched } from '../../support/callers.ts'
import { FRAMEWORKS, serve } from '../../support/frameworks.ts'
import { API, credentials, makeProof, makeToken, trusting } from '../../support/signing.ts'

const DOWN = { add: () => Promise.reject(new Error('the store is down')) }

/** All that the usual ways to log `event` would write. */
function printed(event) {
  const lines = [format(event), format('%o %O %j', event, event, event), JSON.stringify(event)]
  for (const copy of [{ ...event }, structuredClone(event)]) lines.push(inspect(copy, { depth: null }))
  const logger = pino({}, { write: (line) => lines.push(line) })
  logger.info(event)
  logger.child(event).info({ event })
  return lines.join('\n')
}

function expectHidden(events, headers) {
  for (const event of events) {
    expect(Object.keys(event)).not.toContain('request')
    const text = printed(event)
    expect(text).toContain(event.type)
    for (const value of Object.values(headers)) expect(text).not.toContain(value.slice(-20))
  }
}

describe('event.request', () => {
  test.for(FRAMEWORKS)('is what callbacks get in $name, and is never printed', async (framework) => {
    const check = vi.fn(() => false)
    const app = await serve(framework, {}, { requires: { check } })
    const headers = { ...credentials(), cookie: 'session=a-secret-of-the-application' }
    await app.send({ headers })
    expect(app.events.map(({ type }) => type)).toEqual(['accepted', 'refused'])
    const [, request] = check.mock.calls[0]
    // Node's own request has none of these.
    expect(request.app ?? request.server ?? request.var).toBeDefined()
    for (const event of app.events) expect(event.request).toBe(request)
    expectHidden(app.events, headers)
  })

  test.for([
    ['accepted', {}, () => credentials()],
    ['anonymous', { optional: true }, () => ({ cookie: 'session=a-secret-of-the-application' })],
    ['refused', {}, () => credentials(makeToken(), { htm: 'PUT' })],
    ['outage', { replay: DOWN }, () => credentials()],
  ])('is what verify and protect were given, when the type is %s', async ([type, options, signed]) => {
    const { verifier, events } = watched(options)
    const headers = signed()
    const [plain, fetched] = [{ method: 'GET', url: '/orders', headers }, fetchRequest(signed())]
    await verifier.verify(plain)
    await verifier.protect(() => new Response())(fetched)
    expect(events).toMatchObject([{ type }, { type }])
    expect(events[0].request).toBe(plain)
    expect(events[1].request).toBe(fetched)
    expectHidden(events, headers)
  })

  test('is there at a token endpoint too', async () => {
    const onEvent = vi.fn()
    const request = fetchRequest({ dpop: makeProof() })
    await createProofVerifier({ publicUrl: API, onEvent }).verify(request)
    expect(onEvent.mock.calls[0][0].request).toBe(request)
  })
})

test("a logger of one's own needs no level", async () => {
  const levels = ['fatal', 'error', 'warn', 'info', 'debug', 'trace'].map((level) => [level, vi.fn()])
  const loggerInstance = { ...Object.fromEntries(levels), child: () => loggerInstance }
  const app = fastify5({ loggerInstance }).register(dpop, { ...trusting, replay: DOWN })
  await app.inject({ url: '/orders', headers: credentials() })
  expect(String(loggerInstance.error.mock.calls)).toContain('replay_store_unavailable')
})

describe.each([
  ['Fastify 4', fastify4, 'logger'],
  ['Fastify 5', fastify5, 'loggerInstance'],
])('%s', (_name, fastify, ownLogger) => {
  /** Causes two outages, a closed route and two warnings, and gives what reached the console. */
  async function misbehave(settings, options = {}) {
    const lines = []
    for (const level of ['warn', 'error'])
      vi.spyOn(console, level).mockImplementation((line) => lines.push([level, line]))
    vi.stubEnv('DPOP_PUBLICURL', API)
    const app = fastify(settings)
    onTestFinished(() => app.close())
    await app.register(async (scope) => {
      await scope.register(dpop, { ...trusting, replay: DOWN, ...options })
      scope.all('/orders', async () => 'ok')
    })
    app.get('/outside', { config: { dpop: true } }, async () => 'ok')
    const preflight = { origin: API, 'access-control-request-method': 'GET' }
    await app.inject({ url: '/orders', headers: credentials() })
    await app.inject({ url: '/orders', headers: credentials() })
    await app.inject({ url: '/orders', method: 'OPTIONS', headers: preflight })
    await app.inject({ url: '/outside' })
    return lines
  }
  const line = (level, text) => [level, expect.stringMatching(new RegExp(`^dpop-guard: .*${text}`))]
  const WARNINGS = [line('warn', 'DPOP_PUBLICURL'), line('warn', 'CORS')]
  const ALL = [
    WARNINGS[0],
    line('error', 'the store is down'),
    WARNINGS[1],
    line('error', 'middleware_missing'),
  ]

  function collecting() {
    const lines = []
    const write = (json) => lines.push([pino.levels.labels[JSON.parse(json).level], JSON.parse(json).msg])
    return { lines, logger: { level: 'warn', stream: { write } } }
  }

  test('outages and warnings go to its logger, once each, and not to the console', async () => {
    const { lines, logger } = collecting()
    expect(await misbehave({ logger })).toEqual([])
    expect(lines).toEqual(ALL)
  })

  test('they go to a logger that the app brings', async () => {
    const { lines, logger } = collecting()
    expect(await misbehave({ [ownLogger]: pino({ level: 'warn' }, logger.stream) })).toEqual([])
    expect(lines).toEqual(ALL)
  })

  test('with no logger they go to the console', async () => {
    // A closed route is reported once in 30 seconds for the whole process.
    vi.spyOn(Date, 'now').mockReturnValue(Date.now() + (fastify === fastify4 ? 60_000 : 120_000))
    expect(await misbehave({})).toEqual(ALL)
  })

  test('onEvent takes over the outages, and the logger keeps the warnings', async () => {
    const [{ lines, logger }, onEvent] = [collecting(), vi.fn()]
    expect(await misbehave({ logger }, { onEvent })).toEqual([])
    expect(lines).toEqual([...WARNINGS, ALL[3]])
    expect(onEvent.mock.calls.map(([{ type }]) => type)).toEqual(['outage', 'outage', 'refused'])
  })

  test("event.request.log writes under the request's id, and no token", async () => {
    const written = []
    const app = fastify({
      logger: { stream: { write: (json) => written.push(json) } },
      genReqId: () => 'r-7',
    })
    await app.register(dpop, { ...trusting, onEvent: (event) => event.request.log.info(event) })
    const headers = credentials(makeToken(), { htm: 'PUT' })
    await app.get('/orders', async () => 'ok').inject({ url: '/orders', headers })
    expect(written.map((json) => JSON.parse(json))).toContainEqual(
      expect.objectContaining({ reqId: 'r-7', reason: 'proof_htm_mismatch' }),
    )
    for (const value of Object.values(headers)) expect(written.join()).not.toContain(value.slice(-20))
  })
})
