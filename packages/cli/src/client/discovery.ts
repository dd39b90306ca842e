import { isLoopback, metadataLocations } from '@dpop-guard/verifier/internal'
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
  parseEndpoint(metadata.token_endpoint, "the token_endpoint in the issuer's metadata", settings)
  return metadata
}

/** Parses an address that the issuer gave, and makes sure that it is safe to send a secret or a user to. */
export function parseEndpoint(address: unknown, label: string, settings: IssuerSettings): URL {
  const endpoint = parseSecureUrl(String(address), label, settings.allowInsecureHttp)
  if (isLoopback(endpoint.origin) && !isLoopback(new URL(settings.issuer).origin)) {
    throw new CommandError(`${label} points at this machine.`)
  }
  return endpoint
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
