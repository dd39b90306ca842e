import { createServer } from 'node:http'
import { listen, type Running } from '../../demo/local/listen.ts'
import { type Alg, type Client, type Key, makeClient, makeKey } from './credentials.ts'

export interface Issuer extends Running {
  /** The first one signs. */
  keys: [Key, ...Key[]]
  down: boolean
  requests: number
  client(alg?: Alg): Client
}

/** Discovery and a JWKS on loopback. */
export async function startIssuer(tokenAlg: Alg = 'RS256'): Promise<Issuer> {
  const server = createServer((req, res) => {
    issuer.requests++
    const keys = issuer.keys.map(({ jwk, jkt, alg }) => ({ ...jwk, kid: jkt, alg }))
    const metadata = {
      issuer: issuer.url,
      jwks_uri: `${issuer.url}/jwks`,
      id_token_signing_alg_values_supported: [tokenAlg],
    }
    if (issuer.down) res.destroy()
    else
      res
        .setHeader('content-type', 'application/json')
        .end(JSON.stringify(req.url === '/jwks' ? { keys } : metadata))
  })
  const issuer: Issuer = {
    ...(await listen(server)),
    keys: [makeKey(tokenAlg)],
    down: false,
    requests: 0,
    client: (alg = 'ES256') => makeClient(issuer.url, issuer.keys[0], makeKey(alg)),
  }
  server.unref()
  return issuer
}
