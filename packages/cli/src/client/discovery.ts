import { isLoopback, metadataLocations } from '@dpop-guard/verifier/adapter'
import * as oauth from 'oauth4webapi'
import { CommandError, errorMessage } from '../io/errors.js'
import { parseIssuerUrl, parseSecureUrl } from '../io/settings.js'
import { createIssuerFetch } from './http.js'

export interface IssuerSettings {
  issuer: string
  /** The time allowed for each request, in seconds. */
  timeout: number
  allowInsecureHttp: boolean | undefined
}

/** Fetches the issuer's metadata, and makes sure that its token endpoint is safe to send a secret to. */
export async function discoverIssuer(settings: IssuerSettings): Promise<oauth.AuthorizationServer> {
  const issuer = parseIssuerUrl(settings.issuer, settings.allowInsecureHttp)
  const metadata = await fetchMetadata(issuer, settings.timeout)

  const label = "the token_endpoint in the issuer's metadata"
  const endpoint = parseSecureUrl(String(metadata.token_endpoint), label, settings.allowInsecureHttp)
  if (isLoopback(endpoint.origin) && !isLoopback(issuer.origin)) {
    throw new CommandError(`${label} points at this machine.`)
  }
  return metadata
}

async function fetchMetadata(issuer: URL, timeout: number): Promise<oauth.AuthorizationServer> {
  const fetch = createIssuerFetch(timeout)
  const problems: string[] = []
  for (const location of metadataLocations(issuer.href)) {
    const response = await fetch(location, { headers: { accept: 'application/json' } })
    try {
      return await oauth.processDiscoveryResponse(issuer, response)
    } catch (error) {
      problems.push(`${location} ${describeDiscoveryError(error, response.status)}`)
    }
  }
  throw new CommandError(
    `found no metadata for the issuer. Check --issuer or DPOP_ISSUER: ${problems.join('; ')}.`,
  )
}

function describeDiscoveryError(error: unknown, status: number): string {
  if (status !== 200) return `answered ${status}`
  const { code, cause } = error as { code?: string; cause?: { body?: { issuer?: string } } }
  if (code === oauth.JSON_ATTRIBUTE_COMPARISON) return `is for the issuer ${cause?.body?.issuer}`
  return `is not metadata (${errorMessage(error)})`
}
