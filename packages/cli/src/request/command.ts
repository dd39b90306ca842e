import { callApi } from '../client/api-call.js'
import { isSuccess } from '../client/api-response.js'
import { diagnose } from '../client/diagnosis.js'
import { CLIENT_FLAGS, CLIENT_HELP, findLoneKeyFile, obtainBoundToken } from '../client/flags.js'
import { createDpopHeaders } from '../client/proof.js'
import { guessContentType, parseTarget, REQUEST_FLAGS, REQUEST_HELP, readRequest } from '../client/target.js'
import { MAKE_KEY, readKeyFile } from '../client/token-files.js'
import { CommandError } from '../io/errors.js'
import { parseFlags } from '../io/flags.js'
import { sanitize } from '../io/sanitize.js'
import { print } from '../io/terminal.js'
import { printBody } from './print-body.js'

export const HELP = `Gets a DPoP-bound token, signs a proof, calls the URL and prints the body.
It retries once if the API asks for a nonce, and follows no redirect.
With --key-file alone it sends only a proof, which is how to log in to an app that signs its own tokens.

Usage: dpop-guard request URL [flags]

${REQUEST_HELP}
  -i, --include               Print the status and headers too
  --headers-only              Do not call the URL. Print the headers, which are good for one request
  --nonce VALUE               Put this nonce from the API in the proof
${CLIENT_HELP}

Examples:
  dpop-guard request http://localhost:3000/orders --scope orders:read
  dpop-guard request http://localhost:3000/orders --scope orders:write -d '{"item":"tea"}' -i
  dpop-guard request http://localhost:3000/orders --scope orders:read --headers-only | curl -H @- http://localhost:3000/orders
  ${MAKE_KEY}
  dpop-guard request http://localhost:3000/login --key-file key.pem -d @login.json > token.json
  dpop-guard request http://localhost:3000/orders --key-file key.pem --token-file token.json`

const FLAGS = {
  ...CLIENT_FLAGS,
  ...REQUEST_FLAGS,
  include: { type: 'boolean', short: 'i' },
  'headers-only': { type: 'boolean' },
  nonce: { type: 'string' },
} as const

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseFlags('request', args, FLAGS)
  const loneKeyFile = findLoneKeyFile(values)
  const target = parseTarget(positionals, values, loneKeyFile === undefined)
  const { url, method, headers, body, timeout } = await readRequest(target, values)
  if (body !== undefined) headers['content-type'] ??= guessContentType(body)
  const credentials =
    loneKeyFile === undefined ? await obtainBoundToken(values) : await readKeyFile(loneKeyFile)

  if (values['headers-only']) {
    const { authorization, dpop } = await createDpopHeaders(credentials, method, url, { nonce: values.nonce })
    if (authorization) print(`Authorization: ${authorization}`)
    print(`DPoP: ${dpop}`)
    return 0
  }

  const response = await callApi(url, { method, headers, body, timeout }, credentials, values.nonce)
  if (values.include) {
    for (const line of response.headLines) print(sanitize(line))
    print()
  }
  printBody(response)
  if (isSuccess(response)) return 0

  const { summary, fix = '' } = await diagnose(response, url, credentials)
  throw new CommandError(`the API answered ${summary}. ${fix}`.trim(), 1)
}
