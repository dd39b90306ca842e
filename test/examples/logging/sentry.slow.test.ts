// Sentry patches node:http for its whole process, so each API here has its own. Its DSN is on loopback.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { gunzipSync } from 'node:zlib'
import { expect, onTestFinished, test, vi } from 'vitest'
import { listen, send } from '../../support/http.ts'
import { startIssuer } from '../../support/issuer.ts'
import { API, credentials, SECRET, tokenClaims } from '../../support/signing.ts'

const APP = `
const Sentry = await import('@sentry/node')
const { dpop } = await import('dpop-guard/express')
const { default: express } = await import('express')
const app = express()
app.use(dpop({ introspection: { clientId: 'api', clientSecret: process.env.INTROSPECTION_SECRET } }))
app.get('/orders', (_req, res) => {
  Sentry.captureException(new Error('The orders are lost'))
  res.sendStatus(500)
})
const server = app.listen(0, '127.0.0.1', () => console.log(server.address().port))`

/** Sends one request to an API that `start` has set Sentry up in, and gives all that Sentry sent on. */
async function record(start) {
  const envelopes = []
  const sentry = await listen(
    createServer(async (req, res) => {
      const body = await buffer(req)
      envelopes.push(String(req.headers['content-encoding'] === 'gzip' ? gunzipSync(body) : body))
      res.end('{}')
    }),
  )
  const issuer = await startIssuer()
  const token = crypto.randomUUID()
  issuer.answers.set(token, tokenClaims({ iss: issuer.url, active: true }))
  const api = spawn(process.execPath, ['--import', 'tsx', '--input-type=module', '--eval', start + APP], {
    cwd: 'examples',
    stdio: ['ignore', 'pipe', 'inherit'],
    // Nothing is inherited, so no proxy or Sentry setting of this machine applies.
    env: {
      SENTRY_DSN: `${sentry.replace('//', '//public@')}/1`,
      SENTRY_TRACES_SAMPLE_RATE: '1',
      DPOP_ISSUER: issuer.url,
      DPOP_AUDIENCE: API,
      INTROSPECTION_SECRET: SECRET,
    },
  })
  onTestFinished(() => void api.kill('SIGKILL'))
  const [port] = await once(api.stdout, 'data')

  const signed = credentials(token)
  const headers = { ...signed, 'sec-websocket-protocol': `${token}, ${signed.dpop}`, 'x-shop': 'north' }
  expect((await send(`http://127.0.0.1:${Number(port)}`, { headers })).status).toBe(500)
  const find = (text) => envelopes.find((envelope) => envelope.includes(text))
  return vi.waitFor(() => {
    const [error, trace] = [find('"exception":'), find('http.request.header.x')]
    // Both have the request's other headers.
    for (const envelope of [error, trace]) expect(envelope).toContain('north')
    return { error, trace, all: envelopes.join('\n'), token, proof: signed.dpop }
  }, 60_000)
}

test('by default, Sentry sends the proof with errors and traces, and filters Authorization', async () => {
  const { error, trace, all, token, proof } = await record(";(await import('@sentry/node')).init({})")
  expect(error).toContain(`"dpop":"${proof}"`)
  expect(trace).toContain(proof)
  expect(all).not.toContain(`DPoP ${token}`)
})

test('with the example, Sentry sends no proof, token or introspection secret', async () => {
  const { all, token, proof } = await record("await import('./logging/sentry.ts')")
  expect(all).toContain('/introspect')
  for (const secret of [token, SECRET, ...proof.split('.')]) expect(all).not.toContain(secret)
  expect(all).not.toMatch(/Basic [\w+/]/)
})
