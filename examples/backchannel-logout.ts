// Ends a user's access tokens as soon as the user signs out at the issuer, by OpenID Connect Back-Channel Logout 1.0.
//
//   const revocations = redisRevocationList(redis)
//   app.use('/backchannel-logout', backchannelLogout({ issuer, jwksUri, clientIds: ['web'], revocations }))
//   app.use(dpop({ issuer, audience, revocations }))
//
// Mount it before `dpop()`, because the issuer sends no access token. At the issuer, make its URL the back-channel
// logout URI of each client that signs users in, and not of the API's own client. The issuer calls one instance,
// so several instances must share the list.
//
// The trap: a session is revoked by its `sid`, so a logout ends no access token that lacks that claim. Keycloak's have it.
// oidc-provider's need `extraTokenClaims`, as in local/provider.ts.
//
// With the package dpop-guard installed, import from 'dpop-guard'.
import type { RevocationList } from '@dpop-guard/verifier'
import express, { type Response, type Router } from 'express'
import { createRemoteJWKSet, type JWTPayload, jwtVerify } from 'jose'

const LOGOUT_EVENT = 'http://schemas.openid.net/event/backchannel-logout'

export interface LogoutSettings {
  /** Exactly as the tokens' `iss` has it. */
  issuer: string
  /** The `jwks_uri` of the issuer's metadata. */
  jwksUri: string
  /** The clients whose users call this API. A logout token has one of them as its audience. */
  clientIds: string[]
  /** The algorithm of the issuer's ID tokens. The default is RS256. */
  algorithm?: string
  /** The same list that `dpop()` is given. */
  revocations: RevocationList
}

type LogoutTarget = { issuer: string; sessionId: string } | { issuer: string; subject: string }

export function backchannelLogout(settings: LogoutSettings): Router {
  const { issuer, jwksUri, clientIds, algorithm = 'RS256', revocations } = settings
  // jose skips the check of a claim whose expected value is undefined, as an unset environment variable is.
  if (!isText(issuer)) throw new TypeError('backchannelLogout needs an issuer.')
  if (!Array.isArray(clientIds) || clientIds.length === 0 || !clientIds.every(isText)) {
    throw new TypeError('backchannelLogout needs clientIds, a list of one or more client ids.')
  }
  const keys = createRemoteJWKSet(new URL(jwksUri))

  /** Makes the required checks of section 2.6, and returns what the token logs out. */
  async function verifyLogoutToken(token: unknown): Promise<LogoutTarget> {
    if (!isText(token)) throw new Error('The request must have one logout_token.')
    const { payload } = await jwtVerify(token, keys, {
      algorithms: [algorithm],
      issuer,
      audience: clientIds,
      requiredClaims: ['exp', 'jti'],
      // A repeated logout of a user also ends that user's newer tokens, so only a recent one is taken.
      maxTokenAge: 120,
      clockTolerance: 30,
    })
    // jose is content with one known audience, but the rules for ID tokens allow no unknown one.
    const audiences = [payload.aud].flat()
    if (!audiences.every((audience) => isText(audience) && clientIds.includes(audience))) {
      throw new Error('The token is also meant for an unknown client.')
    }
    // These two checks tell a logout token from an ID token or an access token, which the same key signs.
    if (!hasLogoutEvent(payload)) throw new Error('The token has no logout event.')
    if ('nonce' in payload) throw new Error('The token has a nonce.')

    if (isText(payload.sid)) return { issuer, sessionId: payload.sid }
    if (payload.sid === undefined && isText(payload.sub)) return { issuer, subject: payload.sub }
    throw new Error('The token names neither a session nor a user.')
  }

  return express.Router().post('/', express.urlencoded({ extended: false }), async (req, res) => {
    res.set('Cache-Control', 'no-store')
    let target: LogoutTarget
    try {
      target = await verifyLogoutToken(req.body?.logout_token)
    } catch (error) {
      return refuse(res, 'invalid_request', error)
    }
    try {
      await revocations.revoke(target)
    } catch (error) {
      return refuse(res, 'temporarily_unavailable', error)
    }
    res.status(200).end()
  })
}

/** Section 2.8 asks for 400 even if the fault is ours. An issuer need not try again, so watch for this line in the log. */
function refuse(res: Response, code: string, cause: unknown): void {
  // jose's errors hold the token's claims, and a message may quote its header. So only the message is logged, as JSON.
  const detail = cause instanceof Error ? cause.message.slice(0, 200) : undefined
  console.warn(JSON.stringify({ type: 'logout_failed', error: code, detail }))
  res.status(400).json({ error: code })
}

function hasLogoutEvent({ events }: JWTPayload): boolean {
  return isJsonObject(events) && isJsonObject(events[LOGOUT_EVENT])
}

function isJsonObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function isText(value: unknown): value is string {
  return typeof value === 'string' && value !== ''
}
