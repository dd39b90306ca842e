import { deepEqual, equal, ok, rejects, throws } from 'node:assert/strict'
import { test } from 'node:test'
import { authorize, createVerifier, DpopError, type DpopEvent, type Requirements } from 'dpop-guard'
import { API, credentials, fetchRequest, get, issuer, summary } from './world.js'

const misspelt = { scope: ['read'] } as object

test('verify takes requirements, and their claims can be nested', async () => {
  const verifier = createVerifier(issuer.options)
  const requirements: Requirements = { scopes: ['read'], claims: { realm_access: { roles: 'admin' } } }
  async function outcome(scope: string, role: string): Promise<string> {
    const request = get(credentials({ scope, realm_access: { roles: [role] } }))
    const result = await verifier.verify(request, requirements)
    return result.ok ? 'ok' : `${result.error.status} ${result.error.reason}`
  }
  equal(await outcome('read', 'admin'), 'ok')
  equal(await outcome('write', 'admin'), '403 scope_missing')
  equal(await outcome('read', 'user'), '403 claim_mismatch')
  await rejects(verifier.verify(get(credentials()), misspelt), TypeError)
})

test('protect wraps a Fetch handler', async () => {
  const verifier = createVerifier({ ...issuer.options, resourceMetadata: true })
  const handler = verifier.protect(
    async (request, auth, env: { region: string }) => {
      await authorize(auth, { claims: { sub: 'test-user' } })
      return new Response(`${request.method} ${auth.subject} ${env.region}`)
    },
    { scopes: ['read'], check: (_auth, request) => request.headers.has('dpop') },
  )
  const call = (request: Request): Promise<Response> => handler(request, { region: 'eu' })

  equal(await summary(call(fetchRequest(credentials({ scope: 'read' })))), '200 GET test-user eu')
  equal((await call(fetchRequest(credentials()))).status, 403)
  equal((await call(fetchRequest(credentials({ scope: 'read', sub: 'other' })))).status, 403)
  equal((await call(fetchRequest({}))).status, 401)
  const metadata = await call(new Request(`${API}/.well-known/oauth-protected-resource`))
  equal(((await metadata.json()) as { resource: string }).resource, API)
  throws(() => verifier.protect(() => new Response(), misspelt), TypeError)

  const optional = createVerifier({ ...issuer.options, optional: true })
  const greet = optional.protect((_request, auth) => new Response(auth?.subject ?? 'anonymous'))
  equal(await summary(greet(fetchRequest({}))), '200 anonymous')
})

test('authorize judges only an Auth that a verifier made', async () => {
  const request = fetchRequest(credentials({ scope: 'read' }))
  const result = await createVerifier(issuer.options).verify(request)
  ok(result.ok)
  const done: Promise<void> = authorize(result.auth, { scopes: ['read'] })
  await done
  await authorize<Request>(result.auth, { check: (_auth, given) => given === request })
  await rejects(authorize(result.auth, { scopes: ['write'] }), { status: 403, reason: 'scope_missing' })
  await rejects(authorize(result.auth, misspelt), TypeError)
  for (const auth of [undefined, null, { ...result.auth }]) {
    await rejects(authorize(auth, {}), { status: 401, reason: 'credentials_missing' })
  }
})

test('a DpopError gives a whole Response', async () => {
  const result = await createVerifier(issuer.options).verify(get(issuer.client().expired('GET', '/orders')))
  ok(!result.ok && result.error instanceof DpopError)
  const response: Response = result.error.getResponse()
  equal(response.status, 401)
  ok(response.headers.get('www-authenticate')?.startsWith('DPoP error="invalid_token"'))
  deepEqual(await response.json(), result.error.body)
})

test('an event has its request, which is not serialised', async () => {
  const events: DpopEvent<Request>[] = []
  const request = fetchRequest(credentials())
  await createVerifier<Request>({ ...issuer.options, onEvent: (event) => events.push(event) }).verify(request)
  equal(events[0]?.request, request)
  equal('request' in JSON.parse(JSON.stringify(events[0])), false)
})

test('ready tries the issuer and a shared replay store', async () => {
  const ready: Promise<void> = createVerifier(issuer.options).ready()
  await ready
  const quiet = { ...issuer.options, onEvent() {} }
  const down = async (): Promise<Response> => new Response(null, { status: 500 })
  await rejects(createVerifier({ ...quiet, jwks: undefined, fetch: down }).ready(), Error)
  const replay = { add: (): Promise<boolean> => Promise.reject(new Error('down')) }
  await rejects(createVerifier({ ...quiet, replay }).ready(), Error)
})
