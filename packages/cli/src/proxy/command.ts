import { createServer } from 'node:http'
import { CLIENT_FLAGS, CLIENT_HELP, obtainBoundToken } from '../client/flags.js'
import { parseTarget } from '../client/target.js'
import { CommandError } from '../io/errors.js'
import { parseFlags } from '../io/flags.js'
import { listenOnLoopback, loopbackOrigins, stopServer, waitForStopSignal } from '../io/server.js'
import { parseHttpUrl } from '../io/settings.js'
import { colour, print } from '../io/terminal.js'
import { createRequestListener, MAX_BODY_MEBIBYTES } from './forward.js'
import { Upstream } from './upstream.js'

export const HELP = `Listens on 127.0.0.1, and forwards each request to one API with a token and a new proof.
Any program on this machine can then act with that token. Pages of other sites are refused.
A request's body may be up to ${MAX_BODY_MEBIBYTES} MiB. Responses are streamed, and no redirect is followed.
The API gets only the cookies that it has set through this proxy, and those that -H gives.

Usage: dpop-guard proxy URL [flags]

  --port N                    Default: 9450. With 0, any free port
  --allow-origin ORIGIN       Admit the pages of this one origin, such as http://localhost:5173
${CLIENT_HELP}

Examples:
  dpop-guard proxy http://localhost:3000 --scope orders:read
  dpop-guard proxy https://api.example.com --issuer https://login.example.com --login code
  curl http://127.0.0.1:9450/orders`

const FLAGS = { ...CLIENT_FLAGS, port: { type: 'string' }, 'allow-origin': { type: 'string' } } as const

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseFlags('proxy', args, FLAGS)
  if (positionals.length === 0) throw new CommandError("give the API's URL, such as http://localhost:3000.")
  const target = parseTarget(positionals, values)
  const apiOrigin = parseOrigin(target.url.href, "the API's URL")
  let allowedOrigin = values['allow-origin']
  if (allowedOrigin !== undefined) allowedOrigin = parseOrigin(allowedOrigin, '--allow-origin')

  // The server starts listening before the sign-in, so that the user does not sign in only to learn that the port
  // is in use.
  const server = createServer()
  const origin = await listenOnLoopback(server, values.port ?? '9450')
  try {
    const ownOrigins = loopbackOrigins(origin)
    if (ownOrigins.includes(apiOrigin)) throw new CommandError("--port must not be the API's own port.")
    const firstToken = obtainBoundToken(values)
    server.on(
      'request',
      createRequestListener(new Upstream(target, firstToken), { ownOrigins, allowedOrigin }),
    )
    const { renew } = await firstToken
    const stopped = waitForStopSignal()

    print(`Call ${colour('bold', origin)} in place of ${apiOrigin}.`)
    print('Any program on this machine can use your token through it. Ctrl-C stops it.')
    if (!renew) print('There is no refresh token, so restart the proxy when the token expires.')
    await stopped
    return 0
  } finally {
    stopServer(server)
  }
}

function parseOrigin(text: string, label: string): string {
  const { href, origin } = parseHttpUrl(text, label)
  if (href !== `${origin}/`) throw new CommandError(`${label} must have no path or query. Give ${origin}.`)
  return origin
}
