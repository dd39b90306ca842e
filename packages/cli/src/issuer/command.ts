import { createServer } from 'node:http'
import { CommandError } from '../io/errors.js'
import { parseFlags } from '../io/flags.js'
import { listenOnLoopback, waitForStopSignal } from '../io/server.js'
import { colour, print } from '../io/terminal.js'
import { createSigningKey, DEFAULT_AUDIENCE } from './access-token.js'
import { createRequestListener } from './routes.js'

export const HELP = `Runs an issuer for development, on 127.0.0.1 only, until you stop it.
It gives any client a token for any audience and scope, so nothing real may trust it.

Usage: dpop-guard issuer [--port N]

  --port N   Default: 9449. With 0, any free port

Examples:
  dpop-guard issuer
  dpop-guard issuer --port 4000`

const FLAGS = { port: { type: 'string' } } as const

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseFlags('issuer', args, FLAGS)
  if (positionals.length > 0) throw new CommandError('"issuer" takes no argument. For a port, give --port N.')

  const signingKey = await createSigningKey()
  const server = createServer({ requestTimeout: 10_000, connectionsCheckingInterval: 1000 })
  const issuer = await listenOnLoopback(server, values.port ?? '9449')
  server.on('request', createRequestListener(issuer, signingKey))
  // The signal handlers are installed first, as a script may stop the issuer as soon as it has printed.
  const stopped = waitForStopSignal()

  print(`A development issuer is running. It gives a token to anyone on this machine. Ctrl-C stops it.
Set these for your API, and for "dpop-guard request" and "dpop-guard check":

${colour('bold', shellAssignment('DPOP_ISSUER', issuer))}
${colour('bold', shellAssignment('DPOP_AUDIENCE', DEFAULT_AUDIENCE))}
`)
  await stopped
  server.close()
  server.closeAllConnections()
  return 0
}

function shellAssignment(variable: string, value: string): string {
  if (process.platform === 'win32') return `$env:${variable}="${value}"`
  return `export ${variable}=${value}`
}
