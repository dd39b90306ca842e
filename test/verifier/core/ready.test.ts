import { createServer } from 'node:https'
import { dpop as expressDpop } from '@dpop-guard/express'
import fastifyDpop from '@dpop-guard/fastify'
import { dpop as koaDpop } from '@dpop-guard/koa'
import { createVerifier, memoryReplayStore } from '@dpop-guard/verifier'
import fastify5 from 'fastify'
import fastify4 from 'fastify4'
import { expect, test, vi } from 'vitest'
import { makeCertificate, openssl } from '../../support/certificates.ts'
import { stopClock } from '../../support/clock.ts'
import { freePort } from '../../support/daemons.ts'
import { listen } from '../../support/http.ts'
import { FAULTS, startIssuer } from '../../support/issuer.ts'
import {
  API,
  credentials,
  ISSUER,
  issuerKey,
  jwksOf,
  makeKey,
  makeToken,
  trusting,
  verdict,
} from '../../support/signing.ts'

const introspection = { clientId: 'api', clientSecret: 'hunter2' }
const ready = (options) => createVerifier({ audience: API, ...options }).ready()
const inFastify = (fastify) => async (options) => (await fastify().register(fastifyDpop, options)).dpop

test.for([
  ['createVerifier', createVerifier],
  ['Express', expressDpop],
  ['Koa', koaDpop],
  ['Fastify 4', inFastify(fastify4)],
  ['Fastify 5', inFastify(fastify5)],
])('%s fetches nothing until ready(), and nothing more when that is called again', async ([, make]) => {
  const issuer = await startIssuer()
  const guard = await make(issuer.options)
  expect(issuer.requests).toEqual([])
  for (const _ of [1, 2]) await Promise.all([guard.ready(), guard.ready()])
  expect(issuer.requests).toHaveLength(2)
  await expect((await make({ ...issuer.options, issuer: `${issuer.url}/` })).ready()).rejects.toThrow(
    'not ready',
  )
})

test("Fastify's root speaks for every scope, and a scope for itself", async () => {
  const app = fastify5()
  let good
  await app.register(async (scope) => {
    good = scope
    await scope.register(fastifyDpop, trusting)
  })
  await app.register(async (scope) => scope.register(fastifyDpop, { ...trusting, replay: { add: () => 1 } }))
  await good.dpop.ready()
  await expect(app.dpop.ready()).rejects.toThrow('replay store')
})

test('a wrong slash or realm is named with its fix', async () => {
  const { url } = await startIssuer({ path: '/realms/shop' })
  await expect(ready({ issuer: `${url}/` })).rejects.toThrow(
    new RegExp(`is for the issuer ${url};.*trailing slash`),
  )
  await expect(ready({ issuer: `${url}s` })).rejects.toThrow(/answered 404.*Check the realm/)
  await expect(ready({ issuer: url, jwksUri: `${url}/keys` })).rejects.toThrow(
    /answered 404.*Check `jwksUri`/,
  )
})

test('so is a host that is closed or silent', async () => {
  await expect(ready({ issuer: `http://127.0.0.1:${await freePort()}` })).rejects.toThrow(
    /ECONNREFUSED.*cannot be reached/,
  )
  const issuer = Object.assign(await startIssuer(), { fault: FAULTS.hangs })
  await expect(ready({ issuer: issuer.url, issuerTimeout: 0.1 })).rejects.toThrow(
    /no answer in 0.1 s.*issuerTimeout/,
  )
})

test.skipIf(!openssl)('so is an untrusted CA', async () => {
  const issuer = await listen(createServer(makeCertificate('issuer')), 'https')
  await expect(ready({ issuer })).rejects.toThrow(/SELF_SIGNED.*NODE_EXTRA_CA_CERTS/)
})

test.for([
  [[], 'it is empty'],
  [[{ ...issuerKey.jwk, use: 'enc' }], 'its use is "enc"'],
  [[{ ...issuerKey.jwk, key_ops: ['encrypt'] }], 'key_ops'],
  [[{ kty: 'oct', k: 'hunter2' }], 'symmetric'],
  [[makeKey('RS256', { modulusLength: 1024 }).jwk], 'under 2048 bits'],
  [[{ ...makeKey().jwk, x: 'AA' }], 'cannot be imported'],
  [[makeKey('ES384').jwk], 'none of token.algorithms'],
])('a key set with no usable key says why (%#), and is ready once it is mended', async ([keys, why]) => {
  const clock = stopClock()
  const issuer = Object.assign(await startIssuer(), { jwks: { keys } })
  const verifier = createVerifier({ ...issuer.options, token: { algorithms: ['ES256', 'RS256'] } })
  await expect(verifier.ready()).rejects.toThrow(new RegExp(`no usable key.*${why}.*publish`))
  issuer.jwks = jwksOf(issuerKey)
  clock.advance(10)
  await verifier.ready()
})

test('every listed issuer must be ready, and the error names each that is not', async () => {
  const [good, bad] = [await startIssuer(), await startIssuer()]
  bad.fault = FAULTS['answers 500']
  const { message } = await ready({ issuer: [good.url, bad.url] }).catch((error) => error)
  expect([message.includes(`${good.url} `), message.includes(`${bad.url} `)]).toEqual([false, true])
})

test('an introspection endpoint is enough, unless JWTs are expected too', async () => {
  const issuer = await startIssuer()
  issuer.metadata.jwks_uri = undefined
  await ready({ issuer: issuer.url, introspection })
  await expect(
    ready({ issuer: issuer.url, introspection: { ...introspection, always: true } }),
  ).rejects.toThrow('has no jwks_uri')
  issuer.metadata = { introspection_endpoint: undefined }
  await expect(ready({ issuer: issuer.url, introspection })).rejects.toThrow('`introspection.endpoint`')
})

test('a shared store must answer, each time, and the memory store is left alone', async () => {
  const add = vi.fn(async () => true)
  const verifier = createVerifier({ ...trusting, replay: { add } })
  await verifier.ready()
  add.mockRejectedValue(new Error('connection refused'))
  await expect(verifier.ready()).rejects.toThrow(/replay store.*connection refused/)
  add.mockResolvedValue(false)
  await expect(verifier.ready()).rejects.toThrow('must give true')

  const small = createVerifier({ ...trusting, replay: memoryReplayStore({ capacity: 1 }) })
  await small.ready()
  expect(await verdict(small, credentials())).toBe('ok')
})

test.for([
  [ISSUER, `${ISSUER}/`],
  [`${ISSUER}/`, ISSUER],
])('without ready(), the issuer %s warns once of a token from %s', async ([issuer, iss]) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const verifier = createVerifier({ ...trusting, issuer })
  for (const sent of [`${ISSUER}/other`, iss, iss])
    expect(await verdict(verifier, credentials(makeToken({ iss: sent })))).toBe('token_issuer_unknown')
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(new RegExp(`trailing slash.*set issuer to ${iss}$`))],
  ])
})

test.for([
  [
    (issuer) => Object.assign(issuer.metadata, { jwks_uri: 'http://keycloak.invalid/certs' }),
    'not safe to call',
  ],
  [
    (issuer) =>
      Object.assign(issuer.metadata, { jwks_uri: `${issuer.url}/.well-known/openid-configuration/jwks` }),
    'Check `jwksUri`',
  ],
  [(issuer) => Object.assign(issuer, { fault: (res) => res.writeHead(403).end() }), 'firewall'],
  [
    (issuer) => Object.assign(issuer, { fault: (res) => res.writeHead(302, { location: '/login' }).end() }),
    'Check the realm',
  ],
])('the fix fits the cause, whatever the addresses say (%#)', async ([spoil, fix]) => {
  const issuer = await startIssuer({ path: '/realms/CERT' })
  spoil(issuer)
  await expect(ready({ issuer: issuer.url })).rejects.toThrow(fix)
})
