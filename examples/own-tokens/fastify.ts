// Copy this into a Fastify app that signs its own tokens, or call `listen` on what `createApp(settings)` gives.
// It has the login route, with @fastify/jwt. Refresh and logout are as in app.ts.
//
// The trap: `request.jwtVerify()` ignores `cnf`, so a route that still uses it takes a stolen token as Bearer.

import fastifyJwt from '@fastify/jwt'
import { dpop, getAuth, requires } from 'dpop-guard/fastify'
import Fastify, { type FastifyInstance } from 'fastify'

export interface Settings {
  /** At least 32 random bytes. */
  secret: string
  /** Returns the user's id, or undefined if the name or password is wrong. */
  checkPassword(name: unknown, password: unknown): Promise<string | number | undefined>
}

export async function createApp({ secret, checkPassword }: Settings): Promise<FastifyInstance> {
  const app = Fastify()
  await app.register(fastifyJwt, { secret, sign: { expiresIn: '15m' }, verify: { algorithms: ['HS256'] } })
  // With `global: false`, only the routes that have the hook `authenticate` are guarded.
  await app.register(dpop, { global: false, verifyToken: (token) => app.jwt.verify(token) })
  // This takes the place of a hook that calls `request.jwtVerify()`.
  const authenticate = requires()

  app.post('/login', async (request, reply) => {
    const proof = await app.dpop.verifyProof(request)
    if (!proof.ok) return reply.code(proof.error.status).headers(proof.error.headers).send(proof.error.body)
    reply.headers({ ...proof.headers, 'Cache-Control': 'no-store' })

    const { name, password } = Object(request.body)
    const sub = await checkPassword(name, password)
    if (sub === undefined) return reply.code(400).send({ error: 'invalid_grant' })
    return { accessToken: app.jwt.sign({ sub, cnf: proof.cnf }) }
  })

  app.get('/me', { onRequest: [authenticate] }, async (request) => ({ user: getAuth(request).subject }))
  return app
}
