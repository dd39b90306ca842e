// What verifyToken throws: the two general rules, and the libraries that look keys up or come with a framework.
import { createHmac } from 'node:crypto'
import { promisify } from 'node:util'
import { createVerifier } from '@dpop-guard/verifier'
import fastifyJwt from '@fastify/jwt'
import { ForbiddenException, ServiceUnavailableException, UnauthorizedException } from '@nestjs/common'
import axios from 'axios'
import * as fastJwt from 'fast-jwt'
import Fastify from 'fastify'
import buildGetJwks from 'get-jwks'
import { HTTPException } from 'hono/http-exception'
import * as hono5 from 'hono/jwt'
import * as hono4 from 'hono4/jwt'
import createError from 'http-errors'
import jwt from 'jsonwebtoken'
import jwksClient from 'jwks-rsa'
import { describe, expect, test } from 'vitest'
import { now } from '../../support/clock.ts'
import { FAULTS, startIssuer } from '../../support/issuer.ts'
import { API, clientKey, credentials, encode, issuerKey, SECRET, verdict } from '../../support/signing.ts'

const OUTAGE = 'callback_failed'

function token(claims = {}, header = {}, secret = SECRET) {
  const payload = {
    sub: 'u',
    iss: 'app',
    aud: 'api',
    exp: now() + 60,
    cnf: { jkt: clientKey.jkt },
    ...claims,
  }
  const input = `${encode({ alg: 'HS256', typ: 'JWT', ...header })}.${encode(payload)}`
  return `${input}.${createHmac('sha256', secret).update(input).digest('base64url')}`
}

const reasonFor = (verifyToken, text, onEvent = () => {}) =>
  verdict(createVerifier({ publicUrl: API, onEvent, verifyToken }), credentials(text))
const throwing = (error) => () => Promise.reject(error)

describe('an error with a status', () => {
  test.for([
    ["Nest's", new UnauthorizedException()],
    ["http-errors'", createError(401)],
    ["Hono's", new HTTPException(401)],
    ["one in Boom's shape", Object.assign(new Error(), { output: { statusCode: 401 } })],
    ['a Response', new Response(null, { status: 401 })],
  ])('%s of 401 refuses a JWT and an opaque token', async ([, error]) => {
    for (const text of [token(), 'opaque'])
      expect(await reasonFor(throwing(error), text)).toBe('token_rejected')
  })

  test.for([
    new ForbiddenException(),
    createError(500),
    new ServiceUnavailableException('down', { cause: createError(401) }),
  ])('%s is an outage', async (error) => {
    expect(await reasonFor(throwing(error), token())).toBe(OUTAGE)
  })

  test("junk in @fastify/jwt's decode is refused", async () => {
    const app = await Fastify().register(fastifyJwt, { secret: SECRET })
    const verifyToken = (text) => app.jwt.decode(text) && app.jwt.verify(text)
    expect(await reasonFor(verifyToken, 'undefined')).toBe('token_rejected')
    expect(await reasonFor(verifyToken, token())).toBe('ok')
  })
})

describe.for([new Error('the database is down'), 'text', undefined])(
  'when verifyToken throws %s',
  (error) => {
    test.for([
      ['has expired', () => token({ exp: now() - 999 }), 'token_expired'],
      ['is for later', () => token({ nbf: now() + 999 }), 'token_not_yet_valid'],
      ['has text as exp', () => token({ exp: 'never' }), 'token_claim_invalid'],
      ['has no signature', () => token().replace(/[^.]+$/, ''), 'token_signature_invalid'],
      ['is cut short', () => token().slice(0, 60), 'token_malformed'],
      ['has an object as kid', () => token({}, { kid: { toString: 1 } }), 'token_malformed'],
      ['has an object in aud', () => token({ aud: [{ toString: 1 }] }), 'token_malformed'],
    ])('a JWT that %s is to blame', async ([, make, reason]) => {
      expect(await reasonFor(throwing(error), make())).toBe(reason)
    })

    test.for([
      ['a good JWT', () => token()],
      ['a JWT that expired within the clock skew', () => token({ exp: now() - 1 })],
      ['an opaque token', () => 'opaque'],
      ['an encrypted JWT', () => `${encode({ alg: 'dir', enc: 'A256GCM' })}..aa.bb.cc`],
      ['signed JSON that is no JWT', () => `${encode({ user: 7 })}.c2lnbmF0dXJl`],
    ])('%s meets an outage', async ([, make]) => {
      expect(await reasonFor(throwing(error), make())).toBe(OUTAGE)
    })
  },
)

describe.for([
  [4, hono4],
  [5, hono5],
])('hono/jwt %i', ([, { verify }]) => {
  const verifyToken = (text) => verify(text, SECRET, { alg: 'HS256', iss: 'app', aud: 'api' })

  test.for([
    ['a good token', () => token(), 'ok'],
    ['a token that has just expired', () => token({ exp: now() - 1 }), 'token_expired'],
    ['a token for later', () => token({ nbf: now() + 999 }), 'token_not_yet_valid'],
    ['a token issued later', () => token({ iat: now() + 999 }), 'token_not_yet_valid'],
    ['a forged token', () => token({}, {}, 'another secret'), 'token_signature_invalid'],
    ['another algorithm', () => token({}, { alg: 'HS512' }), 'token_alg_not_allowed'],
    ['alg none', () => token({}, { alg: 'none' }), 'token_malformed'],
    ['another issuer', () => token({ iss: 'other' }), 'token_issuer_unknown'],
    ['another audience', () => token({ aud: 'other' }), 'token_audience_mismatch'],
    ['no audience', () => token({ aud: undefined }), 'token_audience_mismatch'],
    ['an audience that cannot be printed', () => token({ aud: { toString: 1 } }), 'token_malformed'],
    ['a signature that is not base64', () => token().replace(/[^.]+$/, '~'), 'token_malformed'],
    ['junk', () => 'junk-that-is-opaque', 'token_malformed'],
  ])('%s gives its own reason, and the event does not show the token', async ([, make, reason]) => {
    const [text, events] = [make(), []]
    expect(await reasonFor(verifyToken, text, (event) => events.push(event))).toBe(reason)
    expect(events).toHaveLength(1)
    expect(JSON.stringify(events)).not.toContain(text)
  })

  test('a missing secret or algorithm is an outage', async () => {
    expect(await reasonFor((text) => verify(text, undefined, 'HS256'), token())).toBe(OUTAGE)
    expect(await reasonFor((text) => verify(text, SECRET), token())).toBe(OUTAGE)
  })
})

const rsaClient = (url, options) => jwksClient({ jwksUri: `${url}/jwks`, ...options })
const withJwksRsa =
  (url, options) =>
  async ({ kid }) =>
    (await rsaClient(url, options).getSigningKey(kid)).getPublicKey()
const withGetJwks =
  (url) =>
  ({ kid, alg }) =>
    buildGetJwks({ jwksPath: '/jwks' }).getPublicKey({ domain: url, kid, alg })

const KEY_FINDERS = {
  'jwks-rsa': withJwksRsa,
  'jwks-rsa with axios': (url) =>
    withJwksRsa(url, { fetcher: async (uri) => (await axios.get(uri, { proxy: false })).data }),
  'get-jwks': withGetJwks,
}
const VERIFIERS = {
  'before jsonwebtoken': (findKey) => async (text) =>
    jwt.verify(text, await findKey(jwt.decode(text, { complete: true }).header)),
  "in jsonwebtoken's key function": (findKey) => (text) =>
    promisify(jwt.verify)(text, (header, done) => findKey(header).then((key) => done(null, key), done)),
  "in fast-jwt's key function": (findKey) => fastJwt.createVerifier({ key: ({ header }) => findKey(header) }),
}

describe.for([
  ...Object.entries(KEY_FINDERS).flatMap(([finder, findKeyAt]) =>
    Object.entries(VERIFIERS).map(([place, verifyWith]) => [
      `${finder} ${place}`,
      (url) => verifyWith(findKeyAt(url)),
    ]),
  ),
  ...[hono4, hono5].map(({ verifyWithJwks }, index) => [
    `verifyWithJwks of Hono ${index + 4}`,
    (url) => (text) => verifyWithJwks(text, { jwks_uri: `${url}/jwks`, allowedAlgorithms: ['RS256'] }),
  ]),
])('%s', ([, verifyTokenAt]) => {
  const signed = (issuer, header) => issuer.token({}, issuerKey, { typ: 'JWT', ...header })

  test('a key or an algorithm that the issuer does not have is refused', async () => {
    const issuer = await startIssuer()
    issuer.jwks.keys.push({ ...issuer.jwks.keys[0], kid: 'second' })
    const reasonWith = (header) => reasonFor(verifyTokenAt(issuer.url), signed(issuer, header))
    expect(await reasonWith({})).toBe('ok')
    // Hono has one error for an unknown key and for junk.
    expect(await reasonWith({ kid: 'unknown' })).toMatch(/^token_(key_unknown|malformed)$/)
    expect(await reasonWith({ kid: undefined })).toBe('token_key_unknown')
    for (const header of [{ alg: 'HS256' }, { alg: 'ES256' }, { kid: { toString: 1 } }])
      expect(await reasonWith(header), JSON.stringify(header)).toMatch(/^token_/)
  })

  test('a failure to fetch the keys is an outage, even if the key server answers 401', async () => {
    const issuer = await startIssuer()
    const { 'answers 500': fails, 'drops the connection': drops, 'answers with other JSON': isOdd } = FAULTS
    for (const fault of [fails, drops, isOdd, (res) => res.writeHead(401).end('{}')]) {
      issuer.fault = fault
      expect(await reasonFor(verifyTokenAt(issuer.url), signed(issuer)), String(fault)).toBe(OUTAGE)
    }
  })
})

test("an issuer that is not on get-jwks's list is refused", async () => {
  const [trusted, other] = [await startIssuer(), await startIssuer()]
  const getJwks = buildGetJwks({ issuersWhitelist: [trusted.url] })
  const verifyToken = fastJwt.createVerifier({
    key: async ({ header, payload }) => getJwks.getPublicKey({ ...header, domain: payload.iss }),
  })
  expect(await reasonFor(verifyToken, other.token())).toBe('token_issuer_unknown')
})

test.for([
  [401, 'token_rejected'],
  [500, OUTAGE],
])("an error with status %s from fast-jwt's key function gives %s", async ([status, reason]) => {
  const verifyToken = fastJwt.createVerifier({ key: async () => Promise.reject(createError(status)) })
  const verifier = createVerifier({ verifyToken, publicUrl: API, onEvent() {} })
  expect(await verdict(verifier, credentials(token()))).toBe(reason)
})
