import { expect, test } from 'vitest'
import { sharedIssuer } from '../../cli/run.ts'
import { checkApp, copyApp, startApp } from '../../support/example-apps.ts'

const issuer = sharedIssuer()

test('the Express example passes every row of dpop-guard check', async () => {
  expect(await checkApp(copyApp('api'), issuer, 'express.ts')).toEqual({ code: 0, notPassed: [] })
})

test('it has a public route, a router that needs a scope, and problem details', async () => {
  const { call } = await startApp(copyApp('api'), 'express.ts')
  expect((await call('/health')).status).toBe(200)
  expect((await call('/admin/orders', { scope: 'orders:admin' })).status).toBe(200)
  for (const path of ['/admin/orders', '/ADMIN/orders/']) {
    expect(await call(path, { scope: 'orders:read' })).toMatchObject({
      status: 403,
      body: { status: 403, title: 'Forbidden', error: 'insufficient_scope' },
      headers: {
        'content-type': expect.stringContaining('application/problem+json'),
        'www-authenticate': expect.stringContaining('scope="orders:admin"'),
      },
    })
  }
})
