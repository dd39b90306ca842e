import { createServer } from 'node:http'
import { expect, test, vi } from 'vitest'
import { issuerInEnvironment } from '../../support/callers.ts'
import { importExample } from '../../support/examples.ts'
import { listen, send } from '../../support/http.ts'

test("pino-http logs the reason under the request's id, and no token or proof", async () => {
  const issuer = await issuerInEnvironment()
  const { app, lines } = await importExample('logging/pino-http.ts', {
    'const logging': 'export const lines = []\nconst logging',
    'pinoHttp({': 'pinoHttp({ stream: { write: (line) => lines.push(line) },',
  })
  const url = await listen(createServer(app.get('/orders', (_req, res) => res.end())))
  const headers = issuer.signed()
  expect([(await send(url, { headers })).status, (await send(url, { headers })).status]).toEqual([200, 401])
  await vi.waitFor(() => expect(lines).toHaveLength(3), 10_000)
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { req: { id: 1, headers: { authorization: '[Redacted]', dpop: '[Redacted]' } } },
    { req: { id: 2 }, dpop: { reason: 'proof_replayed' } },
    { req: { id: 2 }, res: { statusCode: 401 } },
  ])
  for (const value of Object.values(headers)) expect(lines.join()).not.toContain(value.slice(-20))
})
