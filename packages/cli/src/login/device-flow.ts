import { setTimeout as sleep } from 'node:timers/promises'
import * as oauth from 'oauth4webapi'
import type { BoundToken } from '../client/bound-token.js'
import { parseEndpoint } from '../client/discovery.js'
import { callIssuer, type TokenRequestSettings } from '../client/token-endpoint.js'
import { IssuerRefusal } from '../client/token-errors.js'
import { CommandError } from '../io/errors.js'
import { registerSecret, sanitize } from '../io/sanitize.js'
import { printNotice } from '../io/terminal.js'
import { prepareSignIn, SIGN_IN_MINUTES, type SignIn, toUserToken } from './sign-in.js'

/** RFC 8628 §3.5 gives both the default time between polls and what `slow_down` adds to it. */
const INTERVAL_SECONDS = 5

/** Gets a user's token by the device flow (RFC 8628). */
export async function signInWithDevice(settings: TokenRequestSettings): Promise<BoundToken> {
  const signIn = await prepareSignIn(settings, 'device flow')
  const { tokenClient, parameters } = signIn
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

  const deadline = Date.now() + seconds * 1000
  let interval = Math.max(device.interval ?? INTERVAL_SECONDS, 1)
  while (Date.now() < deadline) {
    await sleep(Math.min(interval * 1000, deadline - Date.now()))
    if (Date.now() >= deadline) break
    try {
      return await redeemDeviceCode(signIn, device.device_code)
    } catch (error) {
      if (!(error instanceof IssuerRefusal)) throw error
      if (error.code === 'slow_down') interval += INTERVAL_SECONDS
      else if (error.code !== 'authorization_pending') throw error
    }
  }
  throw new CommandError(`nobody signed in within ${timeLimit}. Run the command again.`)
}

async function redeemDeviceCode(
  { tokenClient, codeVerifier }: SignIn,
  deviceCode: string,
): Promise<BoundToken> {
  const { metadata, client, requestOptions } = tokenClient
  const additionalParameters = { ...requestOptions.additionalParameters, code_verifier: codeVerifier }
  const options = { ...requestOptions, additionalParameters }
  const tokens = await callIssuer(tokenClient, async (authentication) => {
    const response = await oauth.deviceCodeGrantRequest(metadata, client, authentication, deviceCode, options)
    return oauth.processDeviceCodeResponse(metadata, client, response)
  })
  return toUserToken(tokenClient, tokens)
}
