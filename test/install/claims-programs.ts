// Programs that declare a claim and read it. `scope` is how our packages' names start.

const verifierOf = (scope) => (scope === 'dpop-guard' ? scope : `${scope}/verifier`)

const declaration = (scope) => `
import { z } from 'zod'

const schema = z.object({ org_id: z.string() })
declare module '${verifierOf(scope)}' {
  interface TokenClaims extends z.infer<typeof schema> {}
}

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
/** A call compiles only if org_id is exactly string, and any other claim is exactly unknown. */
declare function expectTyped<Claims extends Record<string, unknown>>(
  claims: Claims,
  ...proof: [Same<Claims['org_id'], string>, Same<Claims['other'], unknown>] extends [true, true] ? [] : [never]
): true`

const OPTIONS = '{ token: { schema, check: (token) => expectTyped(token.claims) } }'

/** None but the last imports the module that it augments. */
const USES = {
  express: (scope) => `
import express from 'express'
import { dpop } from '${scope}/express'
express().use(dpop(${OPTIONS})).get('/', (req) => { expectTyped(req.dpop!.claims) })`,
  koa: (scope) => `
import Koa from 'koa'
import { dpop } from '${scope}/koa'
new Koa().use(dpop(${OPTIONS})).use((ctx) => expectTyped(ctx.state.dpop!.claims))`,
  fastify: (scope) => `
import fastify from 'fastify'
import { dpop, type DpopOptions } from '${scope}/fastify'
const options: DpopOptions = ${OPTIONS}
fastify().register(dpop, options).get('/', async (request) => expectTyped(request.dpop!.claims))`,
  hono: (scope) => `
import { Hono } from 'hono'
import { dpop } from '${scope}/hono'
new Hono().use(dpop(${OPTIONS})).get('/', (c) => c.json(expectTyped(c.get('dpop')!.claims)))`,
  nest: (scope) => `
import { type Auth, Caller, DpopModule } from '${scope}/nest'
DpopModule.forRoot(${OPTIONS})
export class Orders {
  list(@Caller() auth: Auth) { return expectTyped(auth.claims) }
}`,
  protect: (scope) => `
import { type } from 'arktype'
import * as v from 'valibot'
import { createVerifier } from '${verifierOf(scope)}'
createVerifier(${OPTIONS}).protect((_request, auth) => Response.json(expectTyped(auth.claims)))
createVerifier({ token: { schema: v.object({ org_id: v.string() }) } })
createVerifier({ token: { schema: v.objectAsync({ org_id: v.string() }) } })
createVerifier({ token: { schema: type({ org_id: 'string' }) } })
// @ts-expect-error: this is no schema
createVerifier({ token: { schema: { org_id: 'string' } } })`,
}

/** By file name, each as an ES module and as CommonJS. */
export function typedClaims(scope) {
  const files = {}
  for (const [name, use] of Object.entries(USES)) {
    for (const extension of ['mts', 'cts'])
      files[`claims/${name}.${extension}`] = declaration(scope) + use(scope)
  }
  return files
}
