// The logging samples warn of a refusal, but not of the nonce challenges that every honest client meets.
import { createServer } from 'node:http'
import { beforeEach, expect, test, vi } from 'vitest'
import { issuerInEnvironment } from '../../support/callers.ts'
import { stopClock } from '../../support/clock.ts'
import { importExample } from '../../support/examples.ts'
import { listen, send } from '../../support/http.ts'
import { importSample } from '../../support/samples.ts'
import { credentials, SECRET } from '../../support/signing.ts'

let issuer
beforeEach(async () => {
  issuer = await issuerInEnvironment()
  vi.stubEnv('DPOP_NONCE_SECRET', SECRET)
})

/** Is refused for a missing nonce, an expired one and a forged one. */
async function sendBadNonces(app) {
  const clock = stopClock()
  const url = await listen(createServer(app))
  const call = (nonce) => send(url, { headers: credentials(issuer.token(), { nonce }) })
  const missing = await call(undefined)
  clock.advance(3600)
  const refusals = [missing, await call(missing.headers['dpop-nonce']), await call('forged')]
  expect(refusals.map(({ status }) => status)).toEqual([401, 401, 401])
}

test('the pino-http example warns only of the forged nonce', async () => {
  const { app, lines } = await importExample('logging/pino-http.ts', {
    'const logging': 'export const lines = []\nconst logging',
    'pinoHttp({': "pinoHttp({ level: 'debug', stream: { write: (line) => lines.push(JSON.parse(line)) },",
  })
  await sendBadNonces(app)
  expect(lines.filter(({ dpop }) => dpop).map(({ level, dpop }) => [level, dpop.reason])).toEqual([
    [20, 'nonce_missing'],
    [20, 'nonce_expired'],
    [40, 'nonce_invalid'],
  ])
})

test("the manual's sample warns only of the forged nonce", async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { app } = await importSample('docs/troubleshooting.md', 'Find why a client gets 401', {
    expose: ['app'],
  })
  await sendBadNonces(app)
  expect(warn.mock.calls.map(([line]) => JSON.parse(line).reason)).toEqual(['nonce_invalid'])
})
