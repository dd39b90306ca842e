import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { stopTimers } from './clock.ts'
import { listen } from './http.ts'
import { API, issuerKey, jwksOf, makeToken } from './signing.ts'

/** The ways in which an issuer can be down. */
export const FAULTS = {
  'answers 500': (res) => res.writeHead(500).end('{"keys":[],"active":false}'),
  'answers 400': (res) => res.writeHead(400).end('{"error":"invalid_client","keys":[],"active":false}'),
  'drops the connection': (res) => res.destroy(),
  'answers with HTML': (res) =>
    res.writeHead(200, { 'content-type': 'text/html' }).end('<h1>Maintenance</h1>'),
  'answers with other JSON': (res) => res.end('{"status":"down"}'),
  redirects: (res) => res.writeHead(307, { location: `/moved${res.req.url}` }).end(),
  'sends an endless body': (res) => {
    const more = () => res.write(Buffer.alloc(65_536, ' '))
    res.on('drain', more).write('{')
    more()
  },
  hangs: () => {},
}

/** The same, for a test of the default time-out: a hang lets its 5 seconds pass without a real wait. */
export function withoutWaiting(fault) {
  if (fault !== FAULTS.hangs) return fault
  const timers = stopTimers()
  return () => timers.advance(5)
}

/** An issuer over real HTTP, whose keys, answers and health a test can change. */
export async function startIssuer({
  path = '',
  metadataAt = `${path}/.well-known/openid-configuration`,
  key = issuerKey,
} = {}) {
  const issuer = { jwks: jwksOf(key), metadata: {}, answers: new Map(), fault: undefined, requests: [] }
  const origin = await listen(
    createServer(async (req, res) => {
      const form = new URLSearchParams(await text(req))
      issuer.requests.push({ path: req.url, form, headers: req.headers })
      if (issuer.fault && !req.url.startsWith('/moved')) return issuer.fault(res)
      const body = {
        [metadataAt]: {
          issuer: issuer.url,
          jwks_uri: `${origin}/jwks`,
          introspection_endpoint: `${origin}/introspect`,
          ...issuer.metadata,
        },
        '/jwks': issuer.jwks,
        '/introspect': issuer.answers.get(form.get('token')) ?? { active: false },
      }[req.url.replace('/moved', '')]
      res.writeHead(body ? 200 : 404, { 'content-type': 'application/json' }).end(JSON.stringify(body ?? {}))
    }),
  )
  return Object.assign(issuer, {
    url: origin + path,
    options: { issuer: origin + path, audience: API, jwks: undefined },
    token: (claims = {}, signer = key, header = {}) =>
      makeToken({ iss: issuer.url, ...claims }, header, signer),
    count: (asked) => issuer.requests.filter((request) => request.path === asked).length,
  })
}
