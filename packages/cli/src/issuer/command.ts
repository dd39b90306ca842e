import { createServer } from 'node:http'
import { CommandError } from '../io/errors.js'
import { parseFlags } from '../io/flags.js'
import { tryParseJson } from '../io/input.js'
import { listenOnLoopback, stopServer, waitForStopSignal } from '../io/server.js'
import { colour, print } from '../io/terminal.js'
import { createRequestListener } from './routes.js'
import { createSigningKey, DEFAULT_AUDIENCE, RESERVED_CLAIMS } from './tokens.js'

export const HELP = `Runs an issuer for development, on 127.0.0.1 only, until you stop it.
It gives any client a token for any audience and scope, so nothing real may trust it.
It has the client credentials grant, and a code flow that approves at once.

Usage: dpop-guard issuer [--port N] [--subject S] [--claims JSON]

  --port N        Default: 9449. With 0, any free port
  --subject S     The sub of every token. Default: dev-user in the code flow, and otherwise the client's id
  --claims JSON   More claims for every token, such as roles

Examples:
  dpop-guard issuer
  dpop-guard issuer --port 4000
  dpop-guard issuer --subject user-7 --claims '{"roles":["admin"]}'`

const FLAGS = { port: { type: 'string' }, subject: { type: 'string' }, claims: { type: 'string' } } as const

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseFlags('issuer', args, FLAGS)
  if (positionals.length > 0) throw new CommandError('"issuer" takes no argument. For a port, give --port N.')
  const { subject } = values
  if (subject === '') throw new CommandError('--subject must not be empty.')
  const extraClaims = parseClaims(values.claims)

  const signingKey = await createSigningKey()
  const server = createServer({ requestTimeout: 10_000, connectionsCheckingInterval: 1000 })
  const issuer = await listenOnLoopback(server, values.port ?? '9449')
  server.on('request', createRequestListener({ issuer, signingKey, subject, extraClaims }))
  // The signal handlers are installed first, as a script may stop the issuer as soon as it has printed.
  const stopped = waitForStopSignal()

  print(`A development issuer is running. It gives a token to anyone on this machine. Ctrl-C stops it.
Set these for your API, and for "dpop-guard request", "proxy" and "check":

${colour('bold', shellAssignment('DPOP_ISSUER', issuer))}
${colour('bold', shellAssignment('DPOP_AUDIENCE', DEFAULT_AUDIENCE))}
`)
  await stopped
  stopServer(server)
  return 0
}

function parseClaims(flag = '{}'): object {
  const claims = tryParseJson(flag)
  if (typeof claims !== 'object' || claims === null || Array.isArray(claims)) {
    throw new CommandError(`--claims must be a JSON object, in quotes for the shell: '{"roles":["admin"]}'.`)
  }
  const reserved = RESERVED_CLAIMS.find((name) => name in claims)
  if (reserved) {
    throw new CommandError(
      `--claims cannot set ${reserved}, which the issuer sets. See its --subject, and the client's --scope and --audience.`,
    )
  }
  return claims
}

function shellAssignment(variable: string, value: string): string {
  if (process.platform === 'win32') return `$env:${variable}="${value}"`
  return `export ${variable}=${value}`
}
