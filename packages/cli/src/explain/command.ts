import { CommandError } from '../io/errors.js'
import { type FlagValues, parseFlags } from '../io/flags.js'
import { parseHttpUrl, parseIssuerUrl, readListSetting, readSetting } from '../io/settings.js'
import { type DecodedRequest, decodeRequest, isOpaque } from './decode.js'
import { readPastedRequest } from './parse/paste.js'
import { printRequest, printVerdict } from './report.js'
import { parseTime } from './time.js'
import { type ApiSettings, type Verdict, verifyRequest } from './verify.js'

export const HELP = `Reads a request on standard input, shows its token and proof, and says why the verifier refuses it.
It takes a curl command ("Copy as cURL" in a browser, for bash or cmd) or a raw HTTP request.
It never runs or sends the input, and calls nothing but the issuer that you name.

Usage: dpop-guard explain [flags]

  --issuer URL            Check the token's signature with this issuer's keys. Default: DPOP_ISSUER
  --audience NAME         The API's audience. Default: DPOP_AUDIENCE
  --public-url URL        The API's publicUrl. Default: DPOP_PUBLIC_URL, or the origin that was called
  --at TIME               Judge at this time: Unix time, 2026-01-31T09:30:00Z, or an HTTP date. Default: now
  --allow-insecure-http   Permit a plain-http issuer that is not on this machine

The first three take comma-separated lists.

Examples:
  dpop-guard explain
  pbpaste | dpop-guard explain --issuer https://login.example.com --audience https://api.example.com
  dpop-guard explain --at 2026-01-31T09:30:00Z < request.txt`

const FLAGS = {
  issuer: { type: 'string', multiple: true },
  audience: { type: 'string', multiple: true },
  'public-url': { type: 'string', multiple: true },
  at: { type: 'string' },
  'allow-insecure-http': { type: 'boolean' },
} as const

/** A smaller `iat` is before 1973, and `--at` would not take it as a Unix time. */
const MIN_PLAUSIBLE_IAT = 1e8

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseFlags('explain', args, FLAGS)
  if (positionals.length > 0) {
    throw new CommandError(
      '"explain" takes no argument. It reads standard input: dpop-guard explain < request.txt',
    )
  }
  const settings = readApiSettings(values)
  const chosenTime = values.at === undefined ? undefined : parseTime(values.at.trim())

  const request = decodeRequest(await readPastedRequest())
  const nowMs = chosenTime ?? Date.now()
  const verdict = await verifyRequest(request, settings, nowMs)
  await printRequest(request, nowMs)
  printVerdict(verdict, findHint(verdict, request, nowMs))

  if (!verdict.error) return 0
  // A 503 means that the issuer could not be reached, which is a connection error and not a refusal.
  return verdict.error.status === 503 ? 2 : 1
}

function readApiSettings(values: FlagValues<typeof FLAGS>): ApiSettings {
  const allowInsecureHttp = values['allow-insecure-http']
  const issuers = [...new Set(readListSetting(values.issuer?.join(), 'DPOP_ISSUER'))]
  for (const issuer of issuers) parseIssuerUrl(issuer, allowInsecureHttp)

  const publicUrls = readListSetting(values['public-url']?.join(), 'DPOP_PUBLIC_URL')
  for (const url of publicUrls) parseHttpUrl(url, 'the public URL (--public-url or DPOP_PUBLIC_URL)')

  const audienceFlag = values.audience?.join()
  const audiences = new Set(readListSetting(audienceFlag, 'DPOP_AUDIENCE'))
  // As in the verifier, the whole value counts too, because one audience may contain a comma.
  const wholeAudience = readSetting(audienceFlag, 'DPOP_AUDIENCE')
  if (wholeAudience) audiences.add(wholeAudience)

  return { issuers, audiences: [...audiences], publicUrls, allowInsecureHttp }
}

/** Returns a note if the refusal may be due to how or when this command verifies, and not to the request. */
function findHint({ error }: Verdict, { token, proof }: DecodedRequest, nowMs: number): string | undefined {
  if (!error) return undefined
  const { reason } = error
  if (reason === 'token_key_unknown') return 'These are the keys of today, even with --at.'
  if (reason === 'token_malformed' && token && isOpaque(token)) {
    return "This command does not introspect. To check the proof alone, give --issuer ''."
  }

  const iat = Math.floor(Number(proof?.claims?.iat))
  if (Number.isNaN(iat) || iat < MIN_PLAUSIBLE_IAT) return undefined
  const advice = `judge it at the time of its proof: --at ${iat}`
  const refusedForIat = reason === 'proof_expired' || reason === 'proof_not_yet_valid'
  if (refusedForIat && proof?.claims?.nonce !== undefined) {
    return `The proof has a nonce, so the API may not have looked at iat. To see past this, ${advice}`
  }
  const isOverAMinuteOld = iat < nowMs / 1000 - 60
  if (reason.endsWith('_expired') && isOverAMinuteOld) return `If this is an old capture, ${advice}`
  return undefined
}
