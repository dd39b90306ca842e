// Mount this in an Express API, to end a user's access tokens as soon as the user signs out at the issuer.
// It follows OpenID Connect Back-Channel Logout 1.0.
//
//   const revocations = redisRevocationList(redis)
//   app.use('/backchannel-logout', backchannelLogout({ issuer, jwksUri, clientIds: ['web'], revocations }))
//   app.use(dpop({ issuer, audience, revocations }))
//
// Mount it before `dpop()`, because the issuer sends no access token. At the issuer, make its URL the back-channel
// logout URI of each client that signs users in, and not of the API's own client. The issuer calls one instance,
// so several instances must share the list.
//
// The traps:
// - A session is revoked by its `sid`, so a logout ends no access token that lacks that claim. Keycloak's have it.
//   oidc-provider's need `extraTokenClaims: (_ctx, token) => ({ sid: token.sid })`.
// - Keycloak's offline tokens keep the `sid` after the logout. So only the tokens issued until then are revoked,
//   and a client that has an offline token carries on once it has refreshed.
// - An issuer does not send a logout again. So its keys are fetched ahead of time, and kept through an outage.
import { setTimeout } from 'node:timers/promises'
import type { RevocationList } from 'dpop-guard'
import express, { type Response, type Router } from 'express'
import {
  createRemoteJWKSet,
  errors,
  type JWTPayload,
  type JWTVerifyGetKey,
  type JWTVerifyOptions,
  type JWTVerifyResult,
  jwtVerify,
} from 'jose'

const LOGOUT_EVENT = 'http://schemas.openid.net/event/backchannel-logout'

const KEY_REFRESH_INTERVAL_MS = 10 * 60_000
/** How long the keys outlive their last fetch. `dpop()` keeps its own for as long. */
const KEY_LIFETIME_MS = 6 * 3_600_000
/** Anyone can send a token with an unknown key, so such tokens wait this long and share one fetch. */
const UNKNOWN_KEY_PAUSE_MS = 500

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

type RevocationTarget = Parameters<RevocationList['revoke']>[0]

/** The token could not be judged, because its key may be new and the issuer does not answer. */
class KeysUnavailableError extends Error {}

export function backchannelLogout(settings: LogoutSettings): Router {
  const { issuer, jwksUri, clientIds, algorithm = 'RS256', revocations } = settings
  // jose skips the check of a claim whose expected value is undefined, as an unset environment variable is.
  if (!isText(issuer)) throw new TypeError('backchannelLogout needs an issuer.')
  if (!Array.isArray(clientIds) || clientIds.length === 0 || !clientIds.every(isText)) {
    throw new TypeError('backchannelLogout needs clientIds, a list of one or more client ids.')
  }
  const verifyJwt = createJwtVerifier(new URL(jwksUri))

  /** Makes the required checks of section 2.6, and returns what the token logs out. */
  async function verifyLogoutToken(token: unknown): Promise<RevocationTarget> {
    if (!isText(token)) throw new Error('The request must have one logout_token.')
    const { payload } = await verifyJwt(token, {
      algorithms: [algorithm],
      issuer,
      audience: clientIds,
      requiredClaims: ['exp', 'jti'],
      // This also demands an `iat`, and refuses one in the future, which would end later tokens.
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

    // This is the issuer's own clock. The added second revokes the tokens of the logout's second too.
    const issuedBefore = Math.floor(Number(payload.iat)) + 1
    const { sid, sub } = payload
    if (isText(sid)) return { issuer, sessionId: sid, issuedBefore }
    if (sid === undefined && isText(sub)) return { issuer, subject: sub, issuedBefore }
    throw new Error('The token names neither a session nor a user.')
  }

  return express.Router().post('/', express.urlencoded({ extended: false }), async (req, res) => {
    res.set('Cache-Control', 'no-store')
    let target: RevocationTarget
    try {
      target = await verifyLogoutToken(Object(req.body).logout_token)
    } catch (error) {
      if (error instanceof KeysUnavailableError)
        return refuse(res, 503, 'temporarily_unavailable', error.cause)
      return refuse(res, 400, 'invalid_request', error)
    }
    try {
      await revocations.revoke(target)
    } catch (error) {
      // Section 2.8 asks for 400 when a logout fails, even if the fault is ours.
      return refuse(res, 400, 'temporarily_unavailable', error)
    }
    res.status(200).end()
  })
}

/** Fetches the issuer's keys now, at intervals, and whenever a token may have a new key. */
function createJwtVerifier(
  jwksUri: URL,
): (token: string, options: JWTVerifyOptions) => Promise<JWTVerifyResult> {
  // jose would refuse an unknown key for 30 seconds after a fetch, so the fetches for one are made below.
  const keys = createRemoteJWKSet(jwksUri, { cacheMaxAge: KEY_LIFETIME_MS, cooldownDuration: Infinity })

  function refresh(): Promise<void> {
    return keys.reload().catch((error) => log({ type: 'logout_keys_unavailable' }, error))
  }
  const firstFetch = refresh()
  setInterval(refresh, KEY_REFRESH_INTERVAL_MS).unref()

  let nextFetch: Promise<void> | undefined
  async function fetchAfterPause(): Promise<void> {
    await setTimeout(UNKNOWN_KEY_PAUSE_MS)
    // A token that comes from now on may have a key that this fetch is too early for.
    nextFetch = undefined
    await keys.reload().catch((cause) => {
      throw new KeysUnavailableError("The issuer's keys cannot be read.", { cause })
    })
  }

  const findKey: JWTVerifyGetKey = async (header, token) => {
    await firstFetch
    const knownKey = keys.fresh && (await keys(header, token).catch(() => undefined))
    if (knownKey) return knownKey
    nextFetch ??= fetchAfterPause()
    await nextFetch
    return keys(header, token)
  }

  return async (token, options) => {
    try {
      return await jwtVerify(token, findKey, options)
    } catch (error) {
      // If a new key has the `kid` of the old one, or none, a bad signature is the only sign of it.
      if (!(error instanceof errors.JWSSignatureVerificationFailed)) throw error
      nextFetch ??= fetchAfterPause()
      await nextFetch
      return jwtVerify(token, keys, options)
    }
  }
}

/** An issuer need not try again, so watch the log for `logout_failed` with `temporarily_unavailable`. */
function refuse(res: Response, status: number, code: string, cause: unknown): void {
  log({ type: 'logout_failed', error: code }, cause)
  res.status(status).json({ error: code })
}

/** jose's errors hold the token's claims, and a message may quote its header. So only the message is logged, as JSON. */
function log(event: Record<string, string>, cause: unknown): void {
  const detail = cause instanceof Error ? cause.message.slice(0, 200) : undefined
  console.warn(JSON.stringify({ ...event, detail }))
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
