import { callApi } from '../client/api-call.js'
import { isSuccess } from '../client/api-response.js'
import { diagnose } from '../client/diagnosis.js'
import { CLIENT_FLAGS, CLIENT_HELP, obtainBoundToken } from '../client/flags.js'
import { createDpopHeaders } from '../client/proof.js'
import { guessContentType, parseMethod, parseTarget, readBody } from '../client/target.js'
import { CommandError } from '../io/errors.js'
import { parseFlags } from '../io/flags.js'
import { sanitize } from '../io/sanitize.js'
import { print } from '../io/terminal.js'
import { printBody } from './print-body.js'

export const HELP = `Gets a DPoP-bound token, signs a proof, calls the URL and prints the body.
It retries once if the API asks for a nonce, and follows no redirect.

Usage: dpop-guard request URL [flags]

  -X, --method METHOD         Default: GET, or POST with -d
  -d, --data BODY             The body, @file, or @- for standard input. Typed as JSON if it is JSON
  -i, --include               Print the status and headers too
  --headers-only              Do not call the URL. Print the two headers, which are good for one request
  --nonce VALUE               Put this nonce from the API in the proof
${CLIENT_HELP}

Examples:
  dpop-guard request http://localhost:3000/orders --scope orders:read
  dpop-guard request http://localhost:3000/orders --scope orders:write -d '{"item":"tea"}' -i
  dpop-guard request http://localhost:3000/orders --scope orders:read --headers-only | curl -H @- http://localhost:3000/orders`

const FLAGS = {
  ...CLIENT_FLAGS,
  method: { type: 'string', short: 'X' },
  data: { type: 'string', short: 'd' },
  include: { type: 'boolean', short: 'i' },
  'headers-only': { type: 'boolean' },
  nonce: { type: 'string' },
} as const

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseFlags('request', args, FLAGS)
  const { url, headers, timeout } = parseTarget(positionals, values)
  const method = parseMethod(values.method, values.data)
  const body = await readBody(values.data)
  if (body !== undefined) headers['content-type'] ??= guessContentType(body)
  const token = await obtainBoundToken(values)

  if (values['headers-only']) {
    const { authorization, dpop } = await createDpopHeaders(token, method, url, { nonce: values.nonce })
    print(`Authorization: ${authorization}\nDPoP: ${dpop}`)
    return 0
  }

  const response = await callApi(url, { method, headers, body, timeout }, token, values.nonce)
  if (values.include) {
    for (const line of response.headLines) print(sanitize(line))
    print()
  }
  printBody(response)
  if (isSuccess(response)) return 0

  const { summary, fix = '' } = await diagnose(response, url, token)
  throw new CommandError(`the API answered ${summary}. ${fix}`.trim(), 1)
}
