// Runs the cells of the tables in docs/migrating.md, ours beside express-oauth2-jwt-bearer's.
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import express from 'express'
import { SignJWT } from 'jose'
import { expect, onTestFinished, test, vi } from 'vitest'
import { now } from '../support/clock.ts'
import { listen, send } from '../support/http.ts'
import { startIssuer } from '../support/issuer.ts'
import { runModule, sampleOf } from '../support/samples.ts'
import { API, credentials, issuerKey, jwksOf, makeKey, SECRET, tokenClaims } from '../support/signing.ts'

const PAGE = 'docs/migrating.md'
const rowsOf = (heading) =>
  [
    ...readFileSync(PAGE, 'utf8')
      .split(`# ${heading}\n`)[1]
      .split('\n#')[0]
      .matchAll(/^\| (.*?) \| (.*) \|$/gm),
  ]
    .slice(1)
    .map(([, ...cells]) => cells.map((cell) => cell.replace(/^`(.*)`$/, '$1')))

const [BASE] = rowsOf('The middleware')
const withOptions = (row) => row.map((options, side) => BASE[side].replace(/ }\)$/, `, ...{ ${options} } })`))
const withGuards = (row) => row.map((guard, side) => `${BASE[side]}, ${guard}`)
const ecKey = makeKey()

/** Serves each side's middleware. `both` sends a request to each, and gives the two answers. */
async function start(sides) {
  vi.useFakeTimers({ toFake: ['Date'], now: now() * 1000 })
  onTestFinished(() => vi.useRealTimers())
  const issuer = Object.assign(await startIssuer(), { jwks: jwksOf(issuerKey, ecKey) })
  const { default: stacks } = await runModule(`
    import { dpop, requires } from 'dpop-guard/express'
    import peer from 'express-oauth2-jwt-bearer'
    const { auth, claimCheck, claimEquals, claimIncludes, requiredScopes, scopeIncludesAny } = peer
    const issuer = '${issuer.url}', issuerBaseURL = issuer, audience = '${API}'
    const isKnown = (org) => ({ acme: 'a truthy record' })[org]
    ${sampleOf(PAGE, 'The helpers in those rows')}
    export default [[${sides.join('], [')}]]`)
  const urls = []
  for (const stack of stacks) {
    const app = express().use(express.urlencoded(), stack, ({ auth, dpop }, res) =>
      res.json({ claims: auth?.payload ?? dpop?.claims, token: auth?.token ?? dpop?.token }),
    )
    app.use((error, _req, res, _next) => res.status(error.status).json({ forwarded: true }))
    urls.push(await listen(createServer(app)))
  }
  const bearer = (claims, key, header) => issuer.token({ cnf: undefined, ...claims }, key, header)
  return {
    issuer,
    bearer,
    asBearer: (...args) => always({ headers: { authorization: `Bearer ${bearer(...args)}` } }),
    withProof(claims, token = issuer.token()) {
      return (url) => ({ headers: credentials(token, { htu: `${url}/orders`, ...claims }) })
    },
    both: (request) => Promise.all(urls.map((url) => send(url, request(url)))),
  }
}

const always = (request) => () => request

function requestsFor({ issuer, asBearer, withProof }) {
  const claims = [
    {},
    ...[undefined, '', 'a', 'a b', 'b c', 'ab', 'a,b', ['a', 'b'], ['a b'], 7].map((scope) => ({ scope })),
    ...[undefined, null, 'c'].map((scope) => ({ scope, scp: ['a', 'b'] })),
    ...[
      'admin',
      'user admin',
      'users admins',
      ['admin'],
      ['user', 'admin'],
      ['user admin'],
      null,
      { admin: 1 },
    ].map((role) => ({ role })),
    ...['acme', 'other', ['acme'], null].map((org) => ({ org })),
    ...[-605, -604, 4, 5].map((offset) => ({ iat: now() + offset })),
    ...[-60, -59, -5, -4].map((offset) => ({ exp: now() + offset })),
    ...[5, 6, 60, 61].map((offset) => ({ nbf: now() + offset })),
    ...['iss', 'aud', 'exp', 'iat', 'sub', 'client_id', 'jti'].map((name) => ({ [name]: undefined })),
    { iss: `${issuer.url}/` },
    { aud: 'other' },
    { aud: ['other', API] },
    { iat: 'today' },
    { sub: { id: 1 } },
  ]
  const offsets = [-301, -300, -61, -60, 0, 10, 11, 30, 31]
  return [
    ...claims.map((some) => [some, asBearer(some)]),
    ...offsets.map((offset) => [`a proof dated ${offset}`, withProof({ iat: now() + offset })]),
    ['ES256', asBearer({}, ecKey)],
    ['typ JWT', asBearer({}, issuerKey, { typ: 'JWT' })],
    ['no typ', asBearer({}, issuerKey, { typ: undefined })],
    ['no credentials', always({})],
    ['another method', withProof({ htm: 'POST' })],
    ['a bound token as Bearer', always({ headers: { authorization: `Bearer ${issuer.token()}` } })],
    ['an unbound token with a proof', withProof({}, issuer.token({ cnf: undefined }))],
  ]
}

const ROWS = [BASE, ...rowsOf('Its options').map(withOptions), ...rowsOf('Its guards').map(withGuards)]

test('every row of the mapping is run', () => expect(ROWS).toHaveLength(14))

test.for(ROWS)('%s lets in the same requests as its replacement', async (sides) => {
  const world = await start(sides)
  const passed = new Set()
  for (const [name, request] of requestsFor(world)) {
    // A listed difference, which the next test covers.
    if (sides[0].includes('strict') && name.scope !== undefined && typeof name.scope !== 'string') continue
    const [there, here] = await world.both(request)
    expect.soft(here.body, JSON.stringify(name)).toEqual(there.body)
    passed.add(there.status === 200)
  }
  expect(passed).toEqual(new Set([true, false]))
})

test('what differs is as the page says', async () => {
  const statuses = async ({ both }, request) => (await both(request)).map(({ status }) => status).join(' ')
  const world = await start(BASE)
  const { issuer, bearer, asBearer, withProof } = world
  const again = withProof({ jti: 'again' })
  const elsewhere = {
    ...credentials(issuer.token(), { htu: 'http://other.test/orders' }),
    host: 'other.test',
  }
  const form = { 'content-type': 'application/x-www-form-urlencoded' }
  for (const [index, [request, expected]] of [
    [again, '200 200'],
    [again, '200 401'],
    [withProof({ htm: 'POST' }), '400 401'],
    [always({ headers: elsewhere }), '200 401'],
    [always({ path: `/orders?access_token=${bearer()}` }), '200 401'],
    [always({ method: 'POST', headers: form, body: `access_token=${bearer()}` }), '200 401'],
    [asBearer({ at_hash: 'hash' }), '200 401'],
    [asBearer({}, issuerKey, { typ: 'other+jwt' }), '200 401'],
    [asBearer({ cnf: { 'x5t#S256': 'thumbprint' } }), '200 401'],
    ...['sub', 'client_id', 'jti'].map((name) => [asBearer({ [name]: 42 }), '401 200']),
    ...['sub', 'client_id'].map((name) => [asBearer({ [name]: null }), '401 200']),
    [asBearer({ cnf: {} }), '200 401'],
    [asBearer({ client_id: undefined, azp: {} }), '200 401'],
  ].entries())
    expect.soft(await statuses(world, request), `case ${index}`).toBe(expected)

  const listing = await start(BASE)
  listing.issuer.metadata.id_token_signing_alg_values_supported = ['RS256']
  expect(await statuses(listing, listing.asBearer({}, ecKey))).toBe('401 200')

  const strict = withOptions(['strict: true', "token: { profile: 'rfc9068' }"])
  const fail = "() => { throw new Error('down') }"
  for (const [sides, claims, expected] of [
    ...['sub', 'client_id', 'jti'].map((name) => [strict, { [name]: 42 }, '401 401']),
    ...[{ sub: '' }, { scope: ['a'] }, { acr: 1 }, { amr: 'pwd' }, { auth_time: '1' }].map((claims) => [
      strict,
      claims,
      '200 401',
    ]),
    [withGuards(rowsOf('Its guards')[2]), { role: 'user' }, '401 403'],
    [withOptions([`validators: { org: ${fail} }`, `token: { check: ${fail} }`]), {}, '401 503'],
    [withOptions(['authRequired: false', 'optional: true']), { aud: 'other' }, '200 401'],
  ]) {
    const other = await start(sides)
    expect.soft(await statuses(other, other.asBearer(claims)), JSON.stringify(claims)).toBe(expected)
  }
  const optional = await start(withOptions(['authRequired: false', 'optional: true']))
  expect(await statuses(optional, always({}))).toBe('200 200')

  const shared = await start([
    `auth({ issuer, audience, secret: '${SECRET}', tokenSigningAlg: 'HS256' })`,
    BASE[1],
  ])
  const token = await new SignJWT(tokenClaims({ iss: shared.issuer.url, cnf: undefined }))
    .setProtectedHeader({ alg: 'HS256' })
    .sign(Buffer.from(SECRET))
  expect(await statuses(shared, always({ headers: { authorization: `Bearer ${token}` } }))).toBe('200 401')
})
