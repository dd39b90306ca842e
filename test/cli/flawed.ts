// An API that shares no code with the verifier, and is right but for the one flaw that it is given.
import { createPublicKey, randomUUID } from 'node:crypto'
import { EventEmitter, once } from 'node:events'
import { createLocalJWKSet, decodeJwt, decodeProtectedHeader, EmbeddedJWK, jwtVerify } from 'jose'
import { now } from '../support/clock.ts'
import { issuerKey, jwksOf, sha256, thumbprint } from '../support/signing.ts'
import { record } from './run.ts'

const PREFLIGHT_ANSWER = {
  'access-control-allow-methods': 'PUT',
  'access-control-allow-headers': 'Authorization, Content-Type, DPoP',
}
const keys = createLocalJWKSet(jwksOf(issuerKey))
const publicPart = ({ jwk }) => createPublicKey({ key: jwk, format: 'jwk' })

export async function flawedApi(flaw, { nonces = false } = {}) {
  const seen = new Set()
  const issued = [randomUUID(), randomUUID()]
  let turn = 0
  let refusedReplays = 0
  let racingCopies = 0
  const secondCopy = new EventEmitter()
  const has = (name) => name === flaw

  async function fault({ headers, method, url }, nonce) {
    const [scheme, token] = headers.authorization?.split(' ') ?? []
    if (headers.upgrade && has('lets any upgrade past')) return undefined
    if (!token) return has('is open without a token') ? undefined : 'none'
    const { cnf } = has('trusts any token') ? decodeJwt(token) : (await jwtVerify(token, keys)).payload
    const bearer = scheme === 'Bearer'
    const readsProof = has('takes Bearer with any proof') || has("takes Bearer with its owner's proof")
    if (bearer && !(readsProof && headers.dpop)) return has('takes Bearer') ? undefined : 'invalid_token'
    if (!headers.dpop) return has('needs no proof') ? undefined : 'invalid_dpop_proof'

    const unsigned = has('takes alg none') && decodeProtectedHeader(headers.dpop).alg === 'none'
    const proof =
      has('trusts any proof') || unsigned
        ? decodeJwt(headers.dpop)
        : (await jwtVerify(headers.dpop, has('takes a private jwk') ? publicPart : EmbeddedJWK)).payload
    const host =
      (has('trusts Host') && headers.host) || (has('trusts X-Forwarded-Host') && headers['x-forwarded-host'])
    const htu = new URL(proof.htu)
    const right = [
      thumbprint(decodeProtectedHeader(headers.dpop).jwk) === cnf.jkt ||
        has('takes any key') ||
        (bearer && has('takes Bearer with any proof')),
      htu.origin === (host ? `http://${host}` : api.url) || has('ignores the origin'),
      htu.pathname === url ||
        has('ignores the path') ||
        (has('takes a prefix') && url.startsWith(htu.pathname)),
      proof.htm === (has('takes every request for a GET') ? 'GET' : method) || has('ignores htm'),
      proof.ath === sha256(token) || has('ignores ath') || (has('needs no ath') && !proof.ath),
      proof.iat > now() - 300 || has('ignores iat'),
      proof.iat < now() + 300 || has('ignores iat') || has('takes a future iat'),
    ]
    if (right.includes(false)) return 'invalid_dpop_proof'
    if (nonces && proof.nonce !== nonce && !(has('takes any nonce') && proof.nonce)) return 'use_dpop_nonce'

    if (seen.has(proof.jti) && !has('has no store')) {
      refusedReplays++
      return 'invalid_dpop_proof'
    }
    // Once the replays in turn are over, it writes only after a second copy has read.
    if (has('reads and then writes') && refusedReplays >= 9) {
      if (++racingCopies === 2) secondCopy.emit('read')
      else if (racingCopies === 1) await once(secondCopy, 'read')
    }
    seen.add(proof.jti)
  }

  const api = await record(async (req, res) => {
    res.setHeader('access-control-allow-origin', '*')
    if (req.method === 'OPTIONS' && !has('refuses its preflight'))
      return res.writeHead(204, PREFLIGHT_ANSWER).end()

    // Requests go to one instance until the replays are over, and then to each of two in turn.
    const nonce = issued[has('has two nonce secrets') && refusedReplays >= 18 ? turn++ % 2 : 0]
    const error = await fault(req, nonce).catch(() =>
      has('crashes on a bad signature') ? 'crash' : 'invalid_token',
    )
    if (!has('hides its headers'))
      res.setHeader('access-control-expose-headers', 'www-authenticate, DPoP-Nonce')
    if (has('hides its nonce')) res.setHeader('access-control-expose-headers', 'WWW-Authenticate')
    if (!error || error === 'crash') return res.writeHead(error ? 500 : 200).end()

    let challenge = `DPoP ${error === 'none' ? '' : `error="${error}", `}algs="ES256"`
    if (has('breaks its challenge')) challenge += ', error_description="the "proof" is bad'
    if (has('offers only Bearer')) challenge = challenge.replace('DPoP', 'Bearer')
    if (!has('sends no challenge')) res.setHeader('www-authenticate', challenge)
    res.writeHead(401, error === 'use_dpop_nonce' ? { 'dpop-nonce': nonce } : {}).end()
  })
  return api
}
