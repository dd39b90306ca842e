import fastifyDpop from '@dpop-guard/fastify'
import { createVerifier } from '@dpop-guard/verifier'
import fastify from 'fastify'
import fastify4 from 'fastify4'
import * as oauth from 'oauth4webapi'
import { describe, expect, test } from 'vitest'
import { FRAMEWORKS, serve } from '../support/frameworks.ts'
import { parseChallenges } from '../support/http.ts'
import { ALGS, API, ISSUER, trusting } from '../support/signing.ts'

const WELL_KNOWN = '/.well-known/oauth-protected-resource'

describe.each(FRAMEWORKS)('$name', (framework) => {
  test.for([API, `${API}/v1/mcp`, `${API}/caf%C3%A9`])(
    'oauth4webapi finds the metadata of %s without credentials',
    async (audience) => {
      const app = await serve(framework, { audience, resourceMetadata: { resource_name: 'Orders' } })
      const options = { [oauth.customFetch]: (url) => fetch(url.replace(API, app.url)) }
      const response = await oauth.resourceDiscoveryRequest(new URL(audience), options)
      expect(response.headers.get('access-control-allow-origin')).toBe('*')
      expect(await oauth.processResourceDiscoveryResponse(new URL(audience), response)).toEqual({
        resource: audience,
        resource_name: 'Orders',
        authorization_servers: [ISSUER],
        bearer_methods_supported: ['header'],
        dpop_signing_alg_values_supported: ALGS,
        dpop_bound_access_tokens_required: true,
      })
    },
  )

  test('every challenge names it, whatever Host says', async () => {
    const app = await serve(framework, { resourceMetadata: true, allowBearer: true })
    const challenges = await parseChallenges(
      (await app.send({ headers: { host: 'evil.example' } })).headers['www-authenticate'],
    )
    expect(challenges.map(({ parameters }) => parameters.resource_metadata)).toEqual([
      API + WELL_KNOWN,
      API + WELL_KNOWN,
    ])
    expect((await app.send({ path: WELL_KNOWN })).body.dpop_bound_access_tokens_required).toBe(false)
  })

  test('it answers HEAD and a preflight, and opens nothing else', async () => {
    const app = await serve(framework, { resourceMetadata: true })
    const status = async (method, path) => (await app.send({ raw: true, method, path })).status
    expect([await status('HEAD', WELL_KNOWN), await status('OPTIONS', WELL_KNOWN)]).toEqual([200, 204])
    expect([await status('POST', WELL_KNOWN), await status('GET', `${WELL_KNOWN}/../../orders`)]).toEqual([
      401, 401,
    ])
  })

  test('it is off by default', async () => {
    expect((await (await serve(framework)).send({ path: WELL_KNOWN })).status).toBe(401)
  })
})

test('Fastify serves it from the root when the plugin is in a prefixed scope', async () => {
  const options = { ...trusting, audience: `${API}/v1`, resourceMetadata: true }
  const app = fastify().register(async (scope) => scope.register(fastifyDpop, options), { prefix: '/v1' })
  expect((await app.inject(`${WELL_KNOWN}/v1`)).json().resource).toBe(`${API}/v1`)
})

test.for([
  [{ audience: 'orders', publicUrl: `${API}/shop` }, '/shop', `${API}/shop`],
  [{ audience: `${API}/mcp`, publicUrl: API }, '/mcp', `${API}/mcp`],
  [{ publicUrl: ['https://a.example', 'https://b.example'] }, '', 'https://b.example'],
  [{ resourceMetadata: { resource: `${API}/x` } }, '/x', `${API}/x`],
])('with %j the resource at %j is %s', ([options, path, resource]) => {
  const verifier = createVerifier({ ...trusting, resourceMetadata: true, ...options })
  expect(
    JSON.parse(verifier.metadata(new Request(`https://b.example${WELL_KNOWN}${path}`)).body).resource,
  ).toBe(resource)
})

test('with several resources on an origin, a challenge names the nearest, which lists its own issuer', async () => {
  const issuer = ['', '/a', '/a/b'].map((path) => ({ issuer: ISSUER + path, audience: API + path }))
  const verifier = createVerifier({ issuer, resourceMetadata: true })
  for (const [path, resource] of [
    ['/a/b/c', '/a/b'],
    ['/a', '/a'],
    ['/ab', ''],
  ]) {
    const { error } = await verifier.verify(new Request(API + path))
    const [{ parameters }] = await parseChallenges(error.headers['WWW-Authenticate'])
    const document = JSON.parse(verifier.metadata(new Request(parameters.resource_metadata)).body)
    expect(document).toMatchObject({ resource: API + resource, authorization_servers: [ISSUER + resource] })
  }
})

test.for([`${API}/shop`, ({ url }) => url.replace(API, `${API}/shop`)])(
  'behind a gateway that strips a prefix, a challenge names the resource that the client called (%#)',
  async (publicUrl) => {
    const audience = [`${API}/shop/a`, `${API}/shop/b`]
    const verifier = createVerifier({ ...trusting, audience, publicUrl, resourceMetadata: true })
    const { error } = await verifier.verify(new Request(`${API}/b/orders`))
    expect(error.headers['WWW-Authenticate']).toContain(`resource_metadata="${API}${WELL_KNOWN}/shop/b"`)
  },
)

describe.each([
  ['Fastify 4', fastify4],
  ['Fastify 5', fastify],
])('%s', (_name, create) => {
  const options = { ...trusting, resourceMetadata: true }

  test.for(['/*', '/:a/:b'])('an earlier route %s does not swallow it', async (url) => {
    const app = create().get(url, { config: { dpop: false } }, async () => ({}))
    await app.register(fastifyDpop, options).register(fastifyDpop, options)
    expect((await app.inject(WELL_KNOWN)).json().resource).toBe(API)
  })

  test("the app's own route for that very path is kept", async () => {
    const app = create().get(WELL_KNOWN, { config: { dpop: false } }, async () => 'own')
    await app.register(fastifyDpop, options)
    expect((await app.inject(WELL_KNOWN)).body).toBe('own')
  })
})
