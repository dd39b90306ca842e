// Every case runs on every framework, with caches cold and then warm. A sample runs in each other error mode.
// All are held to the same exact answer, so no adapter can differ from another unless the case says so.
import { DpopError } from '@dpop-guard/verifier'
import { describe, expect, test } from 'vitest'
import { stopClock } from '../support/clock.ts'
import { ERROR_MODES, FASTIFY_HOOKS, FRAMEWORKS, modesOf, serve } from '../support/frameworks.ts'
import { parseChallenges } from '../support/http.ts'
import { ALGS, credentials, makeToken } from '../support/signing.ts'
import credentialCases from './cases/credentials.ts'
import proofCases from './cases/proofs.ts'
import requirementCases from './cases/requirements.ts'
import tokenCases from './cases/tokens.ts'
import urlCases from './cases/urls.ts'

const ANSWERS = [
  [/^(credentials_missing|cors_preflight)$/, 401, undefined],
  [/^(authorization|host)_/, 400, 'invalid_request'],
  [/^(token|bearer|bound)_/, 401, 'invalid_token'],
  [/^proof_/, 401, 'invalid_dpop_proof'],
  [/^nonce_/, 401, 'use_dpop_nonce'],
  [/^(scope|claim|check)_/, 403, 'insufficient_scope'],
  [/^(acr|authentication)_/, 401, 'insufficient_user_authentication'],
  [/_unavailable$|^callback_failed$/, 503, 'temporarily_unavailable'],
]

const CASES = [...credentialCases, ...tokenCases, ...proofCases, ...urlCases, ...requirementCases]

const expectedOn = (framework, answer) => answer[framework.fetch ? 'fetch' : 'node'] ?? answer
const answerTo = (reason) => ANSWERS.find(([reasons]) => reasons.test(reason))

/**
 * An error mode changes how an answer is delivered, and not which answer it is. So the sample has the first case
 * of each kind: its status and error, what else shapes its headers, and whether a route's requirements are involved.
 */
function sampleFor(framework) {
  const firstOfKind = new Map()
  for (const testCase of CASES) {
    const [, answer, , options = {}, setup = {}] = testCase
    const expected = expectedOn(framework, answer)
    const kind = JSON.stringify([
      answerTo(expected)?.slice(1) ?? expected,
      Boolean(options.allowBearer),
      Boolean(options.proof?.algorithms),
      Boolean(setup.requires),
    ])
    if (!firstOfKind.has(kind)) firstOfKind.set(kind, testCase)
  }
  return [...firstOfKind.values()]
}

async function expectChallenge({ headers }, error, options, request) {
  const challenges = await parseChallenges(headers['www-authenticate'])
  const usedDpop = /^dpop\b/i.test([request.headers?.authorization].flat()[0])
  const both = usedDpop ? ['dpop', 'bearer'] : ['bearer', 'dpop']
  const nonce = error === 'use_dpop_nonce'
  expect(challenges.map(({ scheme }) => scheme)).toEqual(options.allowBearer && !nonce ? both : ['dpop'])
  expect(challenges.map(({ parameters }) => parameters.error).filter(Boolean)).toEqual(error ? [error] : [])
  if (error)
    expect(headers['www-authenticate']).toMatch(
      new RegExp(`^\\w+ error="${error}", error_description="[^"\\\\,=]+"`),
    )
  expect(challenges.find(({ scheme }) => scheme === 'dpop').parameters.algs).toBe(
    (options.proof?.algorithms ?? ALGS).join(' '),
  )
  expect('dpop-nonce' in headers).toBe(nonce)
  expect(headers['access-control-expose-headers']).toBe(
    nonce ? 'WWW-Authenticate, DPoP-Nonce' : 'WWW-Authenticate',
  )
}

async function expectAnswer(response, expected, options, { errors, customErrors }, request) {
  if (expected === 'ok' || expected === 'anonymous') {
    expect([response.status, response.reason]).toEqual([200, undefined])
    expect(response.body.auth?.subject).toBe(expected === 'ok' ? 'user-1' : undefined)
    for (const name of ['www-authenticate', 'dpop-nonce', 'cache-control'])
      expect(response.headers[name]).toBeUndefined()
    return
  }
  // The server's own refusal, before any middleware.
  if (expected === 'bad_request')
    return expect([response.status, response.text]).toEqual([400, expect.not.stringContaining('{')])
  const [, status, error] = answerTo(expected)
  expect([response.status, response.reason]).toEqual([status, expected])
  expect(response.headers['cache-control']).toBe('no-store')
  if (errors === 'respond')
    expect(response.body).toEqual({ error, error_description: new DpopError(expected).message })
  if (customErrors) expect(response.body).toEqual({ custom: expected })
  if (status !== 503) return expectChallenge(response, error, options, request)
  expect(response.headers['retry-after']).toBe('5')
  expect(response.headers['www-authenticate']).toBeUndefined()
}

async function runCase(framework, mode, [, answer, makeRequest, options = {}, setup], errors = mode.errors) {
  const expected = expectedOn(framework, answer)
  stopClock()
  const app = await serve(framework, { errors, ...options }, { ...mode, ...setup })
  const token = makeToken()
  for (const caches of ['cold', 'warm']) {
    if (caches === 'warm') await app.send({ headers: credentials(token) })
    const request = makeRequest(token)
    await expectAnswer(await app.send(request), expected, options, mode, request)
  }
}

function testFramework(framework, sampleOnly) {
  const [mainMode] = modesOf(framework)
  const sample = sampleFor(framework)

  test('the sample has an accepted request, an anonymous one, and every kind of refusal', () => {
    const kinds = sample.map(([, answer]) => expectedOn(framework, answer)).map((one) => answerTo(one) ?? one)
    expect(kinds).toEqual(expect.arrayContaining(['ok', 'anonymous', ...ANSWERS]))
  })

  describe.each(ERROR_MODES)('$mode', (mode) => {
    const cases = mode === mainMode && !sampleOnly ? CASES : sample
    test.for(cases)('%s', (testCase) => runCase(framework, mode, testCase))
  })
}

/** Fastify's `requires()` hook forwards every refusal and lets no anonymous caller in, whatever the options say. */
export function testHookAnswers() {
  describe.each(FASTIFY_HOOKS)('$name', (framework) => {
    const withoutOptional = (cases) => cases.filter(([, , , options]) => !options?.optional)
    const sample = withoutOptional(sampleFor(framework))
    const [, defaultHandler, customHandler] = ERROR_MODES
    describe.each([
      { ...defaultHandler, cases: framework.sampleOnly ? sample : withoutOptional(CASES) },
      { ...customHandler, cases: sample },
    ])('$mode', ({ cases, ...mode }) => {
      test.for(cases)('%s', (testCase) => runCase(framework, mode, testCase, 'respond'))
    })
  })
}

/** Adds the tests of each framework whose name matches. Several files share them, so that they run side by side. */
export function testAnswers(names, { sampleOnly = false } = {}) {
  describe.each(FRAMEWORKS.filter(({ name }) => names.test(name)))('$name', (framework) =>
    testFramework(framework, sampleOnly),
  )
}
