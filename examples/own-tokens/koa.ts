// Copy this into a Koa app that signs its own tokens, or call `createApp(settings).listen(3000)`.
// It has the login route. Refresh and logout are as in app.ts.

import { createSecretKey } from 'node:crypto'
import { bodyParser } from '@koa/bodyparser'
import Router from '@koa/router'
import { dpop, getAuth } from 'dpop-guard/koa'
import jwt from 'jsonwebtoken'
import Koa from 'koa'

export interface Settings {
  /** At least 32 random bytes. */
  secret: string
  /** Returns the user's id, or undefined if the name or password is wrong. */
  checkPassword(name: unknown, password: unknown): Promise<string | number | undefined>
}

export function createApp({ secret, checkPassword }: Settings): Koa {
  // createSecretKey accepts an empty secret, with which anyone could sign a token.
  if (!secret) throw new Error('The secret is missing.')
  // jsonwebtoken is much faster with a key object than with a string.
  const key = createSecretKey(secret, 'utf8')
  const guard = dpop({ verifyToken: (token) => jwt.verify(token, key, { algorithms: ['HS256'] }) })

  const open = new Router().post('/login', bodyParser(), async (ctx) => {
    const proof = await guard.verifyProof(ctx)
    if (!proof.ok) {
      ctx.set(proof.error.headers)
      ctx.status = proof.error.status
      ctx.body = proof.error.body
      return
    }
    ctx.set({ ...proof.headers, 'Cache-Control': 'no-store' })

    const { name, password } = Object(ctx.request.body)
    const sub = await checkPassword(name, password)
    if (sub === undefined) {
      ctx.status = 400
      ctx.body = { error: 'invalid_grant' }
      return
    }
    ctx.body = { accessToken: jwt.sign({ sub, cnf: proof.cnf }, key, { expiresIn: '15m' }) }
  })

  const guarded = new Router().get('/me', (ctx) => {
    ctx.body = { user: getAuth(ctx).subject }
  })

  // The guard is on the app, because @koa/router can skip a middleware that `router.use` has mounted.
  const app = new Koa()
  app.use(open.routes()).use(guard).use(guarded.routes())
  return app
}
