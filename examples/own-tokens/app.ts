// Copy this into an Express 5 app, or try it with main.ts. It signs its own tokens, binds each to the
// client's key, and has login, refresh, logout and "log out everywhere". docs/own-tokens.md explains it.
//
// For several instances, give each the same `secret`, `publicUrl` and nonce secret, and pass
// `replay: redisReplayStore(redis)` and `revocations: redisRevocationList(redis)`.
import { createSecretKey, randomUUID } from 'node:crypto'
import { memoryRevocationList } from 'dpop-guard'
import { type DpopError, type DpopOptions, dpop, getAuth } from 'dpop-guard/express'
import express, { type Express, type Response } from 'express'
import jwt from 'jsonwebtoken'

export interface Settings
  extends Pick<DpopOptions, 'publicUrl' | 'nonce' | 'replay' | 'revocations' | 'onEvent'> {
  /** At least 32 random bytes. */
  secret: string
  /** Returns the user's id, or undefined if the name or password is wrong. */
  checkPassword(name: unknown, password: unknown): Promise<UserId | undefined>
}

/** The guard gives a number to handlers as its decimal text. */
type UserId = string | number

/** What both kinds of token say: who the user is, which login this is, and which key the client holds. */
interface Session {
  sub: UserId
  sid: string
  cnf: { jkt: string } | undefined
  iat?: number
}

/** A revocation list files each entry under an issuer, so the tokens need an `iss`. Any name will do. */
const ISSUER = 'own-tokens-example'
/** In seconds. A revocation is kept for a day by default, and must outlive the refresh token. */
const LIFETIMES = { access: 15 * 60, refresh: 8 * 3600 }

type TokenType = keyof typeof LIFETIMES

export function createApp({ secret, checkPassword, ...options }: Settings): Express {
  // createSecretKey accepts an empty secret, with which anyone could sign a token.
  if (!secret) throw new Error('The secret is missing.')
  // jsonwebtoken is much faster with a key object than with a string.
  const key = createSecretKey(secret, 'utf8')

  /** Every token is signed here, so that no route can forget `cnf`. */
  function sign(type: TokenType, { sub, sid, cnf }: Session, iat = nowInSeconds()): string {
    return jwt.sign({ type, sub, sid, cnf, iat }, key, { issuer: ISSUER, expiresIn: LIFETIMES[type] })
  }

  /** Both kinds share the secret, so only `type` keeps a refresh token out of the API. */
  function verify(type: TokenType, token: string): Session | undefined {
    const claims = jwt.verify(token, key, { algorithms: ['HS256'], issuer: ISSUER })
    return typeof claims === 'object' && claims.type === type ? (claims as Session) : undefined
  }

  const revocations = options.revocations ?? memoryRevocationList()
  const guard = dpop({ ...options, revocations, verifyToken: (token) => verify('access', token) })

  async function readRefreshToken(refreshToken: string): Promise<Session | undefined> {
    let claims: Session | undefined
    try {
      claims = verify('refresh', refreshToken)
    } catch {
      return undefined
    }
    if (!claims) return undefined
    // The guard reads the list for access tokens only.
    const { sub, sid, cnf, iat } = claims
    const token = { issuer: ISSUER, subject: String(sub), sessionId: sid, jkt: cnf?.jkt, issuedAt: iat }
    try {
      return (await revocations.isRevoked(token)) ? undefined : claims
    } catch (cause) {
      throw unavailable(cause)
    }
  }

  async function revoke(target: { sessionId: string } | { subject: string }): Promise<void> {
    try {
      await revocations.revoke({ issuer: ISSUER, ...target })
    } catch (cause) {
      throw unavailable(cause)
    }
  }

  const app = express()

  // These two come before the guard, which would refuse a client that still sends its expired token.
  app.post('/login', express.json(), async (req, res) => {
    const proof = await guard.verifyProof(req)
    if (!proof.ok) return refuse(res, proof.error)
    res.set(proof.headers).set('Cache-Control', 'no-store')

    const { name, password } = Object(req.body)
    const sub = await checkPassword(name, password)
    if (sub === undefined) return void res.status(400).json({ error: 'invalid_grant' })
    const session = { sub, sid: randomUUID(), cnf: proof.cnf }
    res.json({ accessToken: sign('access', session), refreshToken: sign('refresh', session) })
  })

  app.post('/refresh', express.json(), async (req, res) => {
    // The new token is dated before the list is read, so a logout during this request revokes it too.
    const issuedAt = nowInSeconds()
    const session = await readRefreshToken(Object(req.body).refreshToken)
    if (!session) return void res.status(400).json({ error: 'invalid_grant' })
    // Without `dpopJkt`, a thief could trade the refresh token for an access token with a key of their own.
    const proof = await guard.verifyProof(req, { dpopJkt: session.cnf?.jkt })
    if (!proof.ok) return refuse(res, proof.error)
    res
      .set(proof.headers)
      .set('Cache-Control', 'no-store')
      .json({ accessToken: sign('access', session, issuedAt) })
  })

  app.use(guard)

  app.get('/me', (req, res) => res.json({ user: getAuth(req).subject }))

  // This ends the session's access tokens and its refresh token, and leaves the user's other logins alone.
  app.post('/logout', async (req, res) => {
    await revoke({ sessionId: String(getAuth(req).claims.sid) })
    res.sendStatus(204)
  })

  // This ends every token that the user has been given up to and including this second, on any device.
  app.post('/logout-everywhere', async (req, res) => {
    await revoke({ subject: String(getAuth(req).subject) })
    res.sendStatus(204)
  })

  return app
}

function nowInSeconds(): number {
  return Math.floor(Date.now() / 1000)
}

/** Express answers with this error's status. A client then tries again, and does not take its session for ended. */
function unavailable(cause: unknown): Error {
  return Object.assign(new Error('The revocation list cannot be reached', { cause }), { status: 503 })
}

function refuse(res: Response, { status, headers, body }: DpopError): void {
  res.status(status).set(headers).json(body)
}
