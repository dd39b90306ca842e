import { setTimeout as sleep } from 'node:timers/promises'
import * as oauth from 'oauth4webapi'
import type { BoundToken } from '../client/bound-token.js'
import { parseEndpoint } from '../client/discovery.js'
import { callIssuer, requestToken, type TokenRequestSettings } from '../client/token-endpoint.js'
import { IssuerRefusal } from '../client/token-errors.js'
import { CommandError, errorMessage } from '../io/errors.js'
import { registerSecret, sanitize } from '../io/sanitize.js'
import { printNotice } from '../io/terminal.js'
import { prepareSignIn, SIGN_IN_MINUTES, toUserToken } from './sign-in.js'

/** RFC 8628 §3.5 gives both the default time between polls and what `slow_down` adds to it. */
const INTERVAL_SECONDS = 5
const DEVICE_GRANT = 'urn:ietf:params:oauth:grant-type:device_code'
const TEMPORARY_ERRORS = ['temporarily_unavailable', 'server_error']

/** Gets a user's token by the device flow (RFC 8628). */
export async function signInWithDevice(settings: TokenRequestSettings): Promise<BoundToken> {
  const { tokenClient, parameters, codeVerifier } = await prepareSignIn(settings, 'device flow')
  const { metadata, client, requestOptions } = tokenClient
  const device = await callIssuer(tokenClient, async (authentication) => {
    const response = await oauth.deviceAuthorizationRequest(
      metadata,
      client,
      authentication,
      parameters,
      requestOptions,
    )
    return oauth.processDeviceAuthorizationResponse(metadata, client, response)
  })
  registerSecret(device.device_code)

  const address = device.verification_uri_complete ?? device.verification_uri
  const link = parseEndpoint(address, "the issuer's verification_uri", settings)
  const seconds = Math.min(device.expires_in, SIGN_IN_MINUTES * 60)
  const timeLimit = seconds < 120 ? `${seconds} seconds` : `${Math.floor(seconds / 60)} minutes`
  printNotice(
    `To sign in, open this link within ${timeLimit}. Your code is ${sanitize(device.user_code, 60)}.`,
  )
  printNotice(`\n${link.href}\n`)

  const grant = { device_code: device.device_code, code_verifier: codeVerifier }
  const deadline = Date.now() + seconds * 1000
  let interval = Math.max(device.interval ?? INTERVAL_SECONDS, 1)
  while (Date.now() < deadline) {
    await sleep(Math.min(interval * 1000, deadline - Date.now()))
    if (Date.now() >= deadline) break
    let tokens: oauth.TokenEndpointResponse
    try {
      tokens = await requestToken(tokenClient, DEVICE_GRANT, grant)
    } catch (error) {
      interval = nextInterval(interval, error)
      continue
    }
    return toUserToken(tokenClient, tokens)
  }
  throw new CommandError(`nobody signed in within ${timeLimit}. Run the command again.`)
}

/** Returns the seconds to wait after a poll that gave no token (RFC 8628 §3.5), or throws if the refusal is final. */
function nextInterval(interval: number, error: unknown): number {
  if (error instanceof IssuerRefusal) {
    if (error.code === 'authorization_pending') return interval
    if (error.code === 'slow_down') return interval + INTERVAL_SECONDS
    if (error.status !== 429 && !TEMPORARY_ERRORS.includes(error.code)) throw error
  }
  printNotice(`A poll failed, so the next one waits longer: ${sanitize(errorMessage(error))}`)
  return interval * 2
}
