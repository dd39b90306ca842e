// Makes tokens and proofs with code that shares nothing with the verifier.
import {
  constants,
  createHash,
  createPrivateKey,
  createPublicKey,
  generateKeyPairSync,
  randomUUID,
  sign,
} from 'node:crypto'
import { now } from './clock.ts'

export const ISSUER = 'https://login.example.com'
export const API = 'https://api.example.com'
export const SECRET = 'a test secret that has 32 bytes!'
export const ALGS = 'ES256 ES384 ES512 PS256 PS384 PS512 RS256 RS384 RS512 EdDSA Ed25519'.split(' ')

export const sha256 = (data) => createHash('sha256').update(data).digest('base64url')
export const encode = (value) =>
  Buffer.from(typeof value === 'string' || Buffer.isBuffer(value) ? value : JSON.stringify(value)).toString(
    'base64url',
  )

export function thumbprint({ crv, e, kty, n, x, y }) {
  return sha256(JSON.stringify({ crv, e, kty, n, x, y }))
}

export function makeKey(alg = 'ES256', options = {}) {
  const curve = { ES256: 'P-256', ES384: 'P-384', ES512: 'P-521' }[alg]
  const type = curve ? 'ec' : alg.startsWith('Ed') ? 'ed25519' : 'rsa'
  // Through PEM, because exporting a newly generated key object can deadlock Node 20.
  const { privateKey: pem } = generateKeyPairSync(type, {
    namedCurve: curve,
    modulusLength: 2048,
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
    ...options,
  })
  const jwk = createPublicKey(pem).export({ format: 'jwk' })
  return { alg, pem, privateKey: createPrivateKey(pem), jwk, jkt: thumbprint(jwk), kid: randomUUID() }
}

export function signSegments(key, signed, alg = key.alg) {
  const bits = alg.startsWith('Ed') ? 0 : Number(alg.slice(2))
  const pss = alg.startsWith('PS') ? { padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: bits / 8 } : {}
  const options = { key: key.privateKey, dsaEncoding: 'ieee-p1363', ...pss, ...key.signing }
  return `${signed}.${sign(bits ? `sha${bits}` : null, Buffer.from(signed), options).toString('base64url')}`
}

export const signJws = (key, header, payload) => signSegments(key, `${encode(header)}.${encode(payload)}`)
export const jwksOf = (...keys) => ({ keys: keys.map(({ jwk, kid }) => ({ ...jwk, kid })) })

// An RSA key is slow to make, so the files that share a process share this one.
globalThis.testIssuerKey ??= makeKey('RS256')
export const issuerKey = globalThis.testIssuerKey
export const clientKey = makeKey()
export const thiefKey = makeKey()
export const trusting = { issuer: ISSUER, audience: API, jwks: jwksOf(issuerKey) }

export function tokenClaims(claims = {}) {
  const usual = {
    iss: ISSUER,
    aud: API,
    sub: 'user-1',
    client_id: 'app',
    scope: 'read write',
    jti: randomUUID(),
  }
  return { ...usual, iat: now(), exp: now() + 3600, cnf: { jkt: clientKey.jkt }, ...claims }
}

export function makeToken(claims = {}, header = {}, key = issuerKey) {
  return signJws(key, { alg: key.alg, typ: 'at+jwt', kid: key.kid, ...header }, tokenClaims(claims))
}

export function proofClaims(token, claims = {}) {
  return {
    jti: randomUUID(),
    htm: 'GET',
    htu: `${API}/orders`,
    iat: now(),
    ath: token && sha256(token),
    ...claims,
  }
}

export const proofHeader = (key = clientKey) => ({ typ: 'dpop+jwt', alg: key.alg, jwk: key.jwk })

export function makeProof(token, claims = {}, header = {}, key = clientKey) {
  return signJws(key, { ...proofHeader(key), ...header }, proofClaims(token, claims))
}

export function credentials(token = makeToken(), claims = {}, header = {}, key = clientKey) {
  return { authorization: `DPoP ${token}`, dpop: makeProof(token, claims, header, key) }
}

export const bearer = (claims = {}) => ({
  authorization: `Bearer ${makeToken({ cnf: undefined, ...claims })}`,
})

/** The reason why `verifier` refuses GET /orders with these headers, or 'ok'. */
export async function verdict(verifier, headers, request = {}) {
  const result = await verifier.verify({ method: 'GET', url: '/orders', headers, ...request })
  return result.ok ? 'ok' : result.error.reason
}
