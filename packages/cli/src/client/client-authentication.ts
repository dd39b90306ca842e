import * as oauth from 'oauth4webapi'
import { ClientAuthenticationError } from './token-errors.js'

/**
 * Calls `request` with a way to authenticate the client.
 * An issuer lists the methods that it supports, but not the one that a given client must use.
 * So if it lists both Basic and the form, and refuses Basic, the form is tried.
 */
export async function withClientAuthentication<Result>(
  metadata: oauth.AuthorizationServer,
  clientSecret: string | undefined,
  request: (authentication: oauth.ClientAuth) => Promise<Result>,
): Promise<Result> {
  if (!clientSecret) return request(oauth.None())

  const supported = [metadata.token_endpoint_auth_methods_supported].flat()
  if (!supported.includes('client_secret_post')) return request(clientSecretBasic(clientSecret))
  if (!supported.includes('client_secret_basic')) return request(oauth.ClientSecretPost(clientSecret))
  try {
    return await request(clientSecretBasic(clientSecret))
  } catch (error) {
    if (!(error instanceof ClientAuthenticationError)) throw error
    return request(oauth.ClientSecretPost(clientSecret))
  }
}

/**
 * Sends the secret by Basic authentication (RFC 6749 §2.3.1). oauth4webapi's own version also percent-encodes
 * `-`, `_`, `.` and `~`, which fails at an issuer that does not decode the secret.
 */
function clientSecretBasic(clientSecret: string): oauth.ClientAuth {
  return (_metadata, client, _body, headers) => {
    const userAndPassword = `${encodeURIComponent(client.client_id)}:${encodeURIComponent(clientSecret)}`
    headers.set('authorization', `Basic ${btoa(userAndPassword)}`)
  }
}
