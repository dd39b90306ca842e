// What examples/hosting/lambda.ts and docs/usage.md say of bodies and paths on serverless platforms.
import serverlessExpress from '@codegenie/serverless-express'
import { dpop } from '@dpop-guard/express'
import express from 'express'
import { expect, test } from 'vitest'
import { issuerInEnvironment } from '../../support/callers.ts'
import { importExample } from '../../support/examples.ts'

const ORDER = { item: 'tea' }

/** Posts `ORDER` to a handler as an HTTP API would, with a proof for `signedPath`. */
async function post(issuer, handler, path = '/orders', signedPath = path) {
  const event = {
    version: '2.0',
    routeKey: '$default',
    rawPath: path,
    rawQueryString: '',
    headers: {
      host: 'api.example.com',
      'content-type': 'application/json',
      ...issuer.signed({}, signedPath, 'POST'),
    },
    requestContext: { stage: '$default', http: { method: 'POST', path, sourceIp: '192.0.2.1' } },
    body: JSON.stringify(ORDER),
    isBase64Encoded: false,
  }
  const { statusCode, body } = await handler(event, {})
  return { statusCode, ...JSON.parse(body) }
}

test('the example keeps a JSON body behind the guard', async () => {
  const issuer = await issuerInEnvironment()
  const { handler } = await importExample('hosting/lambda.ts')
  expect(await post(issuer, handler)).toEqual({ statusCode: 200, user: 'user-1', order: ORDER })
})

test('a path that the gateway has decoded does not match its proof', async () => {
  const issuer = await issuerInEnvironment()
  const { handler } = await importExample('hosting/lambda.ts')
  expect(await post(issuer, handler, '/users/a@b', '/users/a%40b')).toMatchObject({
    statusCode: 401,
    error_description: 'The proof is for another URL',
  })
})

test('serverless-express parses a JSON body only if the parser comes before the guard', async () => {
  const issuer = await issuerInEnvironment()
  function handlerWith(...middleware) {
    const app = express().use(middleware, (req, res) => res.json({ order: req.body }))
    return serverlessExpress({ app })
  }
  expect(await post(issuer, handlerWith(express.json(), dpop()))).toEqual({ statusCode: 200, order: ORDER })
  expect(await post(issuer, handlerWith(dpop(), express.json()))).toMatchObject({ order: { type: 'Buffer' } })
})
