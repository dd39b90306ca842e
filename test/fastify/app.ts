// A Fastify app that guards with hooks, in every supported release.
import { dpop, getAuth } from '@dpop-guard/fastify'
import auth5 from '@fastify/auth'
import fastify5 from 'fastify'
import fastify4 from 'fastify4'
import auth4 from 'fastify4-auth'
import fastify6 from 'fastify6'
import { onTestFinished } from 'vitest'
import { credentials, makeToken, trusting } from '../support/signing.ts'

/** `auth` is the release of `@fastify/auth` that fits. None fits Fastify 6 yet. */
export const FASTIFY_RELEASES = [
  { name: 'Fastify 4', fastify: fastify4, auth: auth4 },
  { name: 'Fastify 5', fastify: fastify5, auth: auth5 },
  // Fastify 6 does not run on Node 20.
  ...(Promise.withResolvers ? [{ name: 'Fastify 6', fastify: fastify6 }] : []),
]

/** `events` has the reason of each refusal, and the type of every other event. */
export async function setUp({ fastify }, options, beforePlugin) {
  const app = fastify({ forceCloseConnections: true })
  onTestFinished(() => app.close())
  const events = []
  const onEvent = ({ type, reason }) => events.push(reason ?? type)
  beforePlugin?.(app)
  await app.register(dpop, { ...trusting, global: false, onEvent, ...options })
  return { app, events }
}

export const whoIsCalling = async (request) => getAuth(request).subject
export const withScope = (scope) => credentials(makeToken({ scope }))

export async function get(app, given = {}, url = '/orders') {
  const sent = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined))
  const { statusCode, body, headers } = await app.inject({ url, headers: sent })
  return {
    status: statusCode,
    text: body,
    challenge: headers['www-authenticate'],
    nonce: headers['dpop-nonce'],
  }
}
