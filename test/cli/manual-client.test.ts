// Runs the Node client of docs/clients.md against the development issuer.
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { dpop, requires } from '@dpop-guard/express'
import express from 'express'
import { expect, onTestFinished, test, vi } from 'vitest'
import { listen } from '../support/http.ts'
import { runModule } from '../support/samples.ts'
import { API } from '../support/signing.ts'
import { sharedIssuer } from './run.ts'

const issuer = sharedIssuer()
const [, SAMPLE] = readFileSync('docs/clients.md', 'utf8').match(/## A Node service.*?```js\n(.*?)```/s)

test.for([false, true])("the manual's Node client gets in, with nonce: %s", async (nonce) => {
  const app = express()
    .use(dpop({ issuer: issuer.url, audience: API, nonce }), requires({ scopes: ['orders:read'] }))
    .get('/orders', (req, res) => res.json({ user: req.dpop.subject }))
  const api = await listen(createServer(app))
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  onTestFinished(() => log.mockRestore())

  const code = SAMPLE.replace('http://127.0.0.1:9449', issuer.url).replace('http://localhost:3000', api)
  // The sample must call only the servers that this test has started.
  expect(code.match(/(?<=new URL\(')[^']+/g)).toEqual([issuer.url, `${api}/orders`])
  await runModule(code)
  expect(log).toHaveBeenCalledWith({ user: 'my-service' })
})
