import { createServer, type Server } from 'node:http'
import * as oauth from 'oauth4webapi'
import type { BoundToken } from '../client/bound-token.js'
import { requestToken, type TokenClient, type TokenRequestSettings } from '../client/token-endpoint.js'
import { toTokenError } from '../client/token-errors.js'
import { CommandError, errorMessage } from '../io/errors.js'
import { registerSecret } from '../io/sanitize.js'
import { listenOnLoopback, stopServer } from '../io/server.js'
import { printNotice } from '../io/terminal.js'
import { prepareSignIn, SIGN_IN_MINUTES, toUserToken } from './sign-in.js'

const CALLBACK_PATH = '/callback'

/** Gets a user's token by the authorization code flow, with a loopback redirect (RFC 8252 §7.3). */
export async function signInWithCode(
  settings: TokenRequestSettings,
  redirectPort: string,
): Promise<BoundToken> {
  const { tokenClient, endpoint: link, parameters, codeVerifier } = await prepareSignIn(settings, 'code flow')
  const server = createServer()
  const redirectUri = `${await listenOnLoopback(server, redirectPort, '--redirect-port')}${CALLBACK_PATH}`
  const state = oauth.generateRandomState()

  const query = {
    ...parameters,
    response_type: 'code',
    client_id: settings.clientId,
    redirect_uri: redirectUri,
    state,
  }
  for (const [name, value] of Object.entries(query)) link.searchParams.set(name, value)
  // Without `prompt=consent`, an issuer may ignore the scope `offline_access` (OpenID Connect Core §11).
  if (settings.scope?.split(' ').includes('offline_access')) link.searchParams.set('prompt', 'consent')
  printNotice(
    `To sign in, open this link within ${SIGN_IN_MINUTES} minutes. The issuer must allow the redirect to ${redirectUri}.`,
  )
  printNotice(`\n${link.href}\n`)

  const redirect = await waitForRedirect(server, redirectUri, state).finally(() => stopServer(server))
  const code = await readCode(tokenClient, redirect, state)
  const grant = { code, redirect_uri: redirectUri, code_verifier: codeVerifier }
  return toUserToken(tokenClient, await requestToken(tokenClient, 'authorization_code', grant))
}

/**
 * Resolves with the query of the first request that has our `state`. Other requests are ignored, because any web
 * page can send one.
 */
function waitForRedirect(server: Server, redirectUri: string, state: string): Promise<URLSearchParams> {
  return new Promise((resolve, reject) => {
    const timeout = new CommandError(
      `nobody signed in within ${SIGN_IN_MINUTES} minutes. If the issuer showed an error, check --client-id, ` +
        `and allow that client the code flow and the redirect to ${redirectUri}. --redirect-port fixes the port.`,
    )
    setTimeout(() => reject(timeout), SIGN_IN_MINUTES * 60_000).unref()

    server.on('request', (request, response) => {
      const query = new URLSearchParams(request.url?.replace(/^[^?]*/, ''))
      response.setHeader('content-type', 'text/plain').setHeader('cache-control', 'no-store')
      // RFC 8252 §8.10: the response must come to the very URI that was asked for.
      const isCallback = request.url?.startsWith(`${CALLBACK_PATH}?`)
      if (!isCallback || query.get('state') !== state) {
        response
          .writeHead(400)
          .end('This is not the sign-in that dpop-guard waits for. Open its newest link.\n')
        return
      }
      response.on('close', () => resolve(query))
      response.end('You can close this page. The result is in the terminal where dpop-guard runs.\n')
    })
  })
}

/** Checks `state` and `iss` (RFC 9207), and throws the issuer's error if it sent one. */
async function readCode(tokenClient: TokenClient, query: URLSearchParams, state: string): Promise<string> {
  const { metadata, client, clientSecret, grantName } = tokenClient
  registerSecret(query.get('code') ?? '')
  try {
    const code = oauth.validateAuthResponse(metadata, client, query, state).get('code')
    if (!code) throw new Error('it has no authorization code')
    return code
  } catch (error) {
    if (error instanceof oauth.AuthorizationResponseError)
      throw await toTokenError(error, clientSecret, grantName)
    throw new CommandError(
      `the redirect cannot be trusted to come from ${metadata.issuer}: ${errorMessage(error)}.`,
      1,
    )
  }
}
