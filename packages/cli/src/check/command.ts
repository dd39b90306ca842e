import { CLIENT_FLAGS, CLIENT_HELP, obtainBoundToken } from '../client/flags.js'
import { parseTarget, REQUEST_FLAGS, REQUEST_HELP, readRequest } from '../client/target.js'
import { CommandError } from '../io/errors.js'
import { type FlagValues, parseFlags } from '../io/flags.js'
import { sanitize } from '../io/sanitize.js'
import { ProbeClient, type RequestToken } from './probe-client.js'
import { HONEST_REQUEST, PROBES } from './probe-list.js'
import { failed } from './probe-result.js'
import { printHeading, printJson, printRow, printSummary, type ReportRow } from './report.js'

export const HELP = `Tests that a running API accepts an honest DPoP request, and refuses stolen tokens and
misused or replayed proofs. It sends about 50 requests to the URL, which must answer 2xx,
a few with no token to other spellings of its path, and one CORS preflight.
With -X or -d the request is really carried out, several times, so choose one that is safe to repeat.

Usage: dpop-guard check URL [flags]

${REQUEST_HELP}
  --json                      Print { ok, checks: [{ name, ok, detail }] } in place of the table
${CLIENT_HELP}

Examples:
  dpop-guard check http://localhost:3000/orders --scope orders:read
  dpop-guard check https://api.example.com/orders --issuer https://login.example.com --client-id ci --json
  dpop-guard check http://localhost:3000/graphql -d '{"query":"{ __typename }"}'
  dpop-guard check https://api.example.com/me --token-file token.txt --key-file key.pem`

const FLAGS = { ...CLIENT_FLAGS, ...REQUEST_FLAGS, json: { type: 'boolean' } } as const

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseFlags('check', args, FLAGS)
  const target = await readRequest(parseTarget(positionals, values), values)
  const rows: ReportRow[] = []
  // An error is reported in the row of the probe that was running. A failure to get the token goes in the first
  // row.
  let currentProbe = HONEST_REQUEST

  try {
    const client = new ProbeClient(target, await obtainBoundToken(values), createTokenRequester(values))
    for (const probe of PROBES) {
      currentProbe = probe
      const row = { name: probe.name, optional: probe.optional, ...(await probe.run(client)) }
      rows.push(row)
      if (!values.json) {
        if (rows.length === 1) printHeading(target.method, target.url)
        printRow(row)
      }
      // An API that refuses everyone would pass all the other probes.
      if (probe === HONEST_REQUEST && row.outcome === 'failed') break
    }

    if (values.json) printJson(rows)
    else printSummary(rows, PROBES.length - rows.length, client.requestCount)
    return rows.some((row) => row.outcome === 'failed') ? 1 : 0
  } catch (error) {
    if (!(error instanceof CommandError)) throw error
    if (values.json) printJson([...rows, { name: currentProbe.name, ...failed(sanitize(error.message)) }])
    if (currentProbe === HONEST_REQUEST) throw error
    throw new CommandError(`stopped at "${currentProbe.name}": ${error.message}`)
  }
}

/** Only the client credentials grant gives a second token without the user's help. */
function createTokenRequester(values: FlagValues<typeof FLAGS>): RequestToken | undefined {
  if (values['token-file'] !== undefined || values.login !== undefined) return undefined
  return (audience) => obtainBoundToken({ ...values, audience })
}
