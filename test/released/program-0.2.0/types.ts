// Uses that a new parameter, member or return type could break.
import { equal } from 'node:assert/strict'
import { createRequire } from 'node:module'
import { test } from 'node:test'
import type { DynamicModule } from '@nestjs/common'
import * as core from 'dpop-guard'
import * as forExpress from 'dpop-guard/express'
import * as forFastify from 'dpop-guard/fastify'
import * as forHono from 'dpop-guard/hono'
import * as forKoa from 'dpop-guard/koa'
import * as forNest from 'dpop-guard/nest'
import type { MiddlewareHandler } from 'hono'

declare const shared: [
  core.Auth,
  core.DpopEvent<Request>,
  core.IssuerOptions,
  core.Proof,
  core.Reason,
  core.ReplayStore,
  core.VerifiedToken,
]

export const typesOfHono = (): [
  forHono.Auth,
  forHono.DpopEvent<Request>,
  forHono.IssuerOptions,
  forHono.Proof,
  forHono.Reason,
  forHono.ReplayStore,
  forHono.VerifiedToken,
] => shared

export const typesOfNest = (): [
  forNest.Auth,
  forNest.DpopEvent<Request>,
  forNest.IssuerOptions,
  forNest.Proof,
  forNest.Reason,
  forNest.ReplayStore,
  forNest.VerifiedToken,
] => shared

export function mountWithoutOptions(): [MiddlewareHandler[], DynamicModule, ClassDecorator[]] {
  return [
    [forHono.dpop(), forHono.requires({})],
    forNest.DpopModule.forRoot(),
    [forNest.Public(), forNest.Requires({})],
  ]
}

// An app's own tests make these by hand.
export const service: Pick<forNest.DpopService, 'ready'> = { async ready() {} }
export const event: core.DpopEvent<string> = { type: 'accepted', duration: 0, request: 'request' }
export const ownRequest: core.Requirements<{ tenant: string }> = {
  check: (auth, { tenant }) => auth.claims.tenant === tenant,
}

test('every entry point has the one authorize and DpopError, by import and by require', () => {
  for (const adapter of [forExpress, forKoa, forFastify, forHono, forNest]) {
    equal(adapter.authorize, core.authorize)
    equal(adapter.DpopError, core.DpopError)
  }
  const require = createRequire(import.meta.url)
  equal(require('dpop-guard').authorize, core.authorize)
  equal(require('dpop-guard/hono').dpop, forHono.dpop)
  equal(require('dpop-guard/nest').DpopModule, forNest.DpopModule)
})
