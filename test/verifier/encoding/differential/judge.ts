// Puts one JWS before the verifier and before jose, as a proof or as an access token.
import { createVerifier } from '@dpop-guard/verifier'
import { createLocalJWKSet, EmbeddedJWK, jwtVerify } from 'jose'
import { expect } from 'vitest'
import {
  ALGS,
  API,
  bearer,
  encode,
  ISSUER,
  jwksOf,
  proofClaims,
  proofHeader,
  signSegments,
  tokenClaims,
  trusting,
} from '../../../support/signing.ts'

const { authorization } = bearer()
const options = { ...trusting, allowBearer: true, replay: false }
const tokenRules = {
  algorithms: ALGS,
  issuer: ISSUER,
  audience: API,
  clockTolerance: 5,
  requiredClaims: ['exp'],
}

// Beside a Bearer token any key may sign, so no thumbprint check hides a fault.
export const PROOF = {
  name: 'proof',
  input: (key, claims = {}) =>
    `${encode(proofHeader(key))}.${encode(proofClaims(authorization.split(' ')[1], claims))}`,
  verifier: () => createVerifier(options),
  headers: (jws) => ({ authorization, dpop: jws }),
  jose: (jws) => jwtVerify(jws, EmbeddedJWK, { typ: 'dpop+jwt', algorithms: ALGS }),
}

export const TOKEN = {
  name: 'token',
  input: (key, claims = {}, header = {}) =>
    `${encode({ alg: key.alg, typ: 'at+jwt', kid: key.kid, ...header })}.${encode(tokenClaims({ cnf: undefined, ...claims }))}`,
  verifier: (key) => createVerifier({ ...options, jwks: jwksOf(key) }),
  headers: (jws) => ({ authorization: `Bearer ${jws}` }),
  jose: (jws, key) =>
    jwtVerify(jws, createLocalJWKSet(jwksOf(key)), { ...tokenRules, currentDate: new Date(Date.now()) }),
}

export const inBothRoles = (algs) =>
  algs.flatMap((alg) => [PROOF, TOKEN].map((role) => [alg, role.name, role]))

async function ask(role, verifier, jws) {
  const result = await verifier.verify({ method: 'GET', url: '/orders', headers: role.headers(jws) })
  if (result.ok) return 'ok'
  expect([400, 401], result.error.reason).toContain(result.error.status)
  return result.error.reason
}

/** Our verdict, which must not depend on whether the key or the JWS has been seen, or on a backlog. */
async function ours(role, key, jws) {
  const verifier = role.verifier(key)
  const first = await ask(role, verifier, jws)
  await ask(role, verifier, signSegments(key, role.input(key)))
  const busy = role.verifier(key)
  const later = await Promise.all([verifier, busy, busy].map((one) => ask(role, one, jws)))
  expect(later).toEqual([first, first, first])
  return first
}

/**
 * Each group maps a name to a JWS, or to `{ key, jws }`:
 * - `accepted` and `refused` get that answer from both;
 * - `stricter` is refused here on purpose, though jose may accept it;
 * - `asJose` gets jose's answer, which is OpenSSL's and may depend on the Node version;
 * - `noLooser` may be refused, and may be accepted only if jose accepts it.
 *
 * With `reason`, what is in `refused` must be refused for that reason.
 */
export async function holdToJose(role, usualKey, groups, reason = undefined) {
  for (const [group, cases] of Object.entries(groups)) {
    for (const [name, item] of Object.entries(cases)) {
      const { key, jws } = typeof item === 'string' ? { key: usualKey, jws: item } : item
      const verdict = await ours(role, key, jws)
      const jose = await role.jose(jws, key).then(Boolean, () => false)
      const wanted = {
        accepted: { ours: true, jose: true },
        refused: { ours: false, jose: false },
        stricter: { ours: false, jose },
        asJose: { ours: jose, jose },
        noLooser: { ours: jose && verdict === 'ok', jose },
      }[group]
      expect.soft({ ours: verdict === 'ok', jose }, `${name} (${verdict})`).toEqual(wanted)
      if (reason && group === 'refused') expect.soft(verdict, name).toBe(reason)
    }
  }
}
