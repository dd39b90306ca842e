import { createServer } from 'node:http'
import { dpop } from '@dpop-guard/express'
import cors from 'cors'
import express from 'express'
import { expect, test } from 'vitest'
import { listen } from '../support/http.ts'
import { trusting } from '../support/signing.ts'
import { own, run } from './run.ts'

const PAGE = 'https://app.example.com'
const FROM_PAGE = ['-H', `Origin: ${PAGE}`]
const guard = () => dpop(trusting)
const onPreflight = (handler) => (req, res, next) =>
  req.method === 'OPTIONS' ? handler(req, res, next) : next()

/** Checks an Express API that has this middleware, and gives the exit code and the row for CORS. */
async function check(middleware, flags = []) {
  const app = express().use(...middleware, (_req, res) => res.end())
  const url = await listen(createServer(app))
  const { code, stdout } = await run(['check', `${url}/orders`, '--json', ...own(), ...flags])
  return { code, ...JSON.parse(stdout).checks.find(({ name }) => name === 'CORS') }
}

test.for([
  ['any origin', {}, []],
  ['one origin, which its answers name', { origin: PAGE }, []],
  ['a list of origins, with the page given', { origin: [PAGE] }, FROM_PAGE],
  ['one origin, for a PUT of JSON', { origin: PAGE }, ['-X', 'PUT', '-d', '{}']],
])('CORS before the guard passes for %s', async ([, options, flags]) => {
  expect(await check([cors(options), guard()], flags)).toMatchObject({
    code: 0,
    detail: expect.stringMatching(/^allows the preflight, and exposes WWW-Authenticate/),
  })
})

test.for([
  ['any origin', {}, []],
  ['one origin', { origin: PAGE }, []],
  ['a list of origins, with the page given', { origin: [PAGE] }, FROM_PAGE],
])('CORS after the guard fails for %s', async ([, options, flags]) => {
  expect(await check([guard(), cors(options)], flags)).toMatchObject({
    code: 1,
    ok: false,
    detail: expect.stringMatching(/^browsers cannot call this API.*preflight got 401.*mount CORS before/),
  })
})

test.for([
  ['DPoP', { allowedHeaders: ['Authorization'] }, []],
  ['Content-Type', { allowedHeaders: ['Authorization', 'DPoP'] }, ['-d', '{}']],
  ['DELETE', { methods: ['GET'] }, ['-X', 'DELETE']],
  ['the origin', { origin: 'https://other.example.com' }, FROM_PAGE],
])('a preflight that does not allow %s fails', async ([missing, options, flags]) => {
  expect(await check([cors(options), guard()], flags)).toMatchObject({
    code: 1,
    detail: expect.stringMatching(`^browsers cannot call this API.*does not allow ${missing}\\.`),
  })
})

test('an origin that is allowed on the preflight must be allowed on a refusal too', async () => {
  expect(await check([onPreflight(cors()), guard()])).toMatchObject({
    code: 1,
    detail: expect.stringContaining('the refusal does not allow the origin'),
  })
})

test.for([
  ['refuses it', (_req, _res, next) => next()],
  ['answers 501', (_req, res) => res.sendStatus(501)],
  ['answers 200', (_req, res) => res.end()],
  ['hangs up', (req) => req.socket.destroy()],
])('an API with no CORS that gets a preflight and %s is told so, and exits with 0', async ([, handler]) => {
  expect(await check([onPreflight(handler), guard()])).toMatchObject({
    code: 0,
    detail: expect.stringMatching(/^skipped: browsers cannot call this API/),
  })
})

test("an API with no CORS fails if the user names a page's origin", async () => {
  expect(await check([guard()], FROM_PAGE)).toMatchObject({ code: 1, ok: false })
})

test("the preflight is a browser's, with no credentials, body or header of the user's", async () => {
  const preflights = []
  const keep = onPreflight((req, _res, next) => {
    preflights.push(req.headers)
    next()
  })
  await check([keep, cors(), guard()], [...FROM_PAGE, '-H', 'X-Key: secret', '-d', '{}'])
  const [{ host, accept, connection, 'user-agent': agent, ...rest }] = preflights
  expect(rest).toEqual({
    origin: PAGE,
    'access-control-request-method': 'POST',
    'access-control-request-headers': 'authorization,content-type,dpop',
  })
})
