import { dpop } from '@dpop-guard/fastify'
import { describe, expect, test } from 'vitest'
import { API, makeProof, trusting } from '../support/signing.ts'
import { FASTIFY_RELEASES, get, setUp, withScope } from './app.ts'

describe.each(FASTIFY_RELEASES)('$name', (release) => {
  test.for([
    ['sets a requirement', (route) => Object.assign(route.config.dpop, { scopes: ['admin'] })],
    ['adds to a list', (route) => route.config.dpop.scopes.push('admin')],
    ['replaces config.dpop', (route) => Object.assign(route.config, { dpop: { scopes: ['admin'] } })],
  ])('the change counts if an onRoute hook that runs after ours %s', async ([, change]) => {
    const { app } = await setUp(release)
    app.addHook('onRoute', change)
    app.get('/orders', { config: { dpop: { scopes: ['read'] } } }, async () => 'ok')
    expect((await get(app, withScope('read'))).status).toBe(403)
    expect((await get(app, withScope('read admin'))).status).toBe(200)
  })

  test.for(['before', 'after'])(
    "verifyProof uses the scope's own plugin, if a nested one is registered %s the root's",
    async (order) => {
      const answered = []
      const options = (name) => ({
        ...trusting,
        publicUrl: API,
        global: false,
        onEvent: () => answered.push(name),
      })
      const addLogin = (scope) =>
        scope.get('/login', async (request) => (await scope.dpop.verifyProof(request)).ok)
      const app = release.fastify()
      const addAdmin = () =>
        app.register(
          async (admin) => {
            await admin.register(dpop, options('admin'))
            addLogin(admin)
          },
          { prefix: '/admin' },
        )
      if (order === 'before') addAdmin()
      app.register(dpop, options('root'))
      addLogin(app)
      if (order === 'after') addAdmin()

      for (const path of ['/login', '/admin/login'])
        expect((await get(app, { dpop: makeProof(undefined, { htu: API + path }) }, path)).text).toBe('true')
      expect(answered).toEqual(['root', 'admin'])
    },
  )
})
