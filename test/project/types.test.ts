// Our types, under the settings of `tsc --init` and without strictNullChecks.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'

const PROGRAM = `
import type { MemoryReplayStoreOptions, MemoryRevocationListOptions, ProofContext, RevocationList } from '@dpop-guard/verifier'
import { dpop, type DpopOptions } from '@dpop-guard/express'
import type { DpopOptions as FastifyOptions } from '@dpop-guard/fastify'
import { DpopModule } from '@dpop-guard/nest'
import type { redisReplayStore, redisRevocationList } from '@dpop-guard/redis'
import type { createTestIssuer } from '@dpop-guard/testing'
import jwt from 'jsonwebtoken'

/** The names of the optional members, at any depth, that do not take undefined. */
type Strict<T> = T extends Function | Uint8Array | string | { type: 'private' | 'public' | 'secret' } | { kty?: string }
  ? never
  : T extends readonly (infer Item)[]
    ? Strict<Item>
    : T extends object
      ? { [K in keyof T]-?: {} extends Pick<T, K> ? ({ [P in K]: undefined } extends Pick<T, K> ? Nested<T, K> : K) : never }[keyof T]
      : never
type Nested<T, K extends keyof T> = K extends 'replay' | 'revocations' | 'schema' ? never : Strict<T[K]>
type None<Names extends never> = Names

export type Checked = [
  None<Strict<DpopOptions | FastifyOptions | ProofContext | MemoryReplayStoreOptions | MemoryRevocationListOptions>>,
  None<Strict<Parameters<typeof redisReplayStore | typeof redisRevocationList>[1]>>,
  None<Strict<Parameters<typeof createTestIssuer>[0] | Parameters<RevocationList['revoke']>[0]>>,
  None<Strict<RevocationList | Parameters<RevocationList['isRevoked']>[0]>>,
  // @ts-expect-error This shows that the check can fail.
  None<Strict<{ proof?: { maxAge?: number } | undefined }>>,
]

dpop({ issuer: process.env.ISSUER, audience: process.env.AUDIENCE })
dpop({ verifyToken: (token) => jwt.verify(token, 'secret') })
DpopModule.forRootAsync({ imports: undefined, inject: undefined, useFactory: () => ({}) })
`

const HOOKS = `
import * as forExpress from '@dpop-guard/express'
import { type Auth, dpop, type DpopOptions, getAuth, requires } from '@dpop-guard/fastify'
import * as forHono from '@dpop-guard/hono'
import * as forKoa from '@dpop-guard/koa'
import '@fastify/auth'
import Router from '@koa/router'
import type { NestFastifyApplication } from '@nestjs/platform-fastify'
import express from 'express'
import Fastify, { type FastifyPluginAsync, type FastifyReply, type FastifyRequest } from 'fastify'
import { Hono } from 'hono'
import Koa from 'koa'

declare module 'fastify' {
  interface FastifyInstance {
    authenticate(request: FastifyRequest, reply: FastifyReply): Promise<void>
  }
}
declare const nest: NestFastifyApplication
nest.register(dpop, { token: { check: (_token, request) => request.url === '/' } })
export const plugin: FastifyPluginAsync<DpopOptions> = dpop

const app = Fastify()
// @ts-expect-error The options are still checked.
app.register(dpop, { isuer: '' })
app.decorate('authenticate', requires())
app.addHook('onRequest', requires({ check: (auth, request) => request.url === auth.subject }))
app.addHook('preHandler', app.auth([requires(), [app.authenticate, requires({ scopes: ['a'] })]]))
app.get('/', { onRequest: [app.authenticate], preValidation: requires() }, async (request): Promise<Auth> => getAuth(request))
type Order = { Params: { id: number } }
const isOwner = requires({ check: (auth, request: FastifyRequest<Order>) => request.params.id === auth.claims.order })
app.get<Order>('/:id', { preHandler: isOwner }, async (request) => [request.params.id.toFixed(), getAuth(request).scopes])
Fastify({ http2: true }).register(dpop).get('/', { onRequest: requires() }, async (request) => getAuth(request).scopes)
// @ts-expect-error It must be called.
app.addHook('onRequest', requires)
// @ts-expect-error A requirement is misspelt.
requires({ scope: ['a'] })
// @ts-expect-error It takes the request.
app.get('/', async (_request, reply) => getAuth(reply))

express().get('/:id', (req, res) => res.json([req.params.id, forExpress.getAuth(req).scopes.length]))
new Koa<{ user: string }>().use((ctx) => forKoa.getAuth(ctx).scopes.length)
new Router().get('/', (ctx) => forKoa.getAuth(ctx).scopes.length)
new Hono<{ Variables: { user: string } }>().get('/:id', (c) => c.json(forHono.getAuth(c).scopes.length))
`

const RESULTS = `
import { createVerifier, type DpopError } from '@dpop-guard/verifier'

export async function login(request: Request): Promise<DpopError | string | undefined> {
  const proof = await createVerifier().verifyProof(request)
  if (!proof.ok) return proof.error
  return proof.jkt
}
export async function call(request: Request): Promise<DpopError | string | undefined> {
  const result = await createVerifier().verify(request)
  if (!result.ok) return result.error
  return result.auth.subject
}
export async function status(request: Request): Promise<number> {
  const result = await createVerifier().verify(request)
  return 'error' in result ? result.error.status : result.auth.scopes.length
}
`

function compile(programs, strictness) {
  const folder = mkdtempSync('test/samples-')
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const compilerOptions = {
    ...strictness,
    module: 'nodenext',
    skipLibCheck: true,
    noEmit: true,
    types: ['node'],
  }
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }))
  for (const [name, program] of Object.entries(programs)) writeFileSync(`${folder}/${name}.mts`, program)
  const { status, stdout } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', folder], {
    encoding: 'utf8',
  })
  return { status, stdout }
}

test('in strict TypeScript, optional options take undefined, and jwt.verify, hooks and getAuth need no cast', () => {
  const strictness = { strict: true, exactOptionalPropertyTypes: true }
  expect(compile({ PROGRAM, HOOKS, RESULTS }, strictness)).toEqual({ status: 0, stdout: '' })
})

test("without strictNullChecks, a refusal's error can be read", () => {
  expect(compile({ RESULTS }, { strict: false })).toEqual({ status: 0, stdout: '' })
})
