// The flags that `request`, `check` and `proxy` share, and the token that they lead to.
import { CommandError } from '../io/errors.js'
import type { FlagValues } from '../io/flags.js'
import { parseTimeout, readListSetting, readSetting } from '../io/settings.js'
import { signInWithCode } from '../login/code-flow.js'
import { signInWithDevice } from '../login/device-flow.js'
import type { BoundToken } from './bound-token.js'
import { requestClientCredentialsToken, type TokenRequestSettings } from './token-endpoint.js'
import { readTokenFiles } from './token-files.js'

export const CLIENT_FLAGS = {
  issuer: { type: 'string' },
  audience: { type: 'string' },
  scope: { type: 'string', multiple: true },
  'client-id': { type: 'string' },
  login: { type: 'string' },
  'redirect-port': { type: 'string' },
  'token-file': { type: 'string' },
  'key-file': { type: 'string' },
  header: { type: 'string', short: 'H', multiple: true },
  timeout: { type: 'string' },
  'allow-insecure-http': { type: 'boolean' },
} as const

export const CLIENT_HELP = `  -H, --header 'Name: value'  Send this header too. May be repeated
  --timeout SECONDS           For each call. Default: 10

The token comes from an issuer, by the client credentials grant unless you give --login:
  --issuer URL                Default: DPOP_ISSUER, or the first in its list
  --audience NAME             Default: DPOP_AUDIENCE, or the first in its list
  --scope 'a b'               The scopes to ask for
  --client-id ID              Default: dpop-guard-cli. Put its secret in DPOP_CLIENT_SECRET
  --login code|device         Sign in as a user, by the code or device flow. Waits 5 minutes
  --redirect-port N           The code flow returns to http://127.0.0.1:N/callback. Default: any free port
  --allow-insecure-http       Permit a plain-http issuer that is not on this machine

Or from files:
  --token-file FILE           An access token, or the saved answer of a token endpoint or login route
  --key-file FILE             The private key that it is bound to, as a JWK or PEM`

type ClientFlagValues = FlagValues<typeof CLIENT_FLAGS>

/** Reads the token from files if the flags name any, and otherwise requests one from the issuer. */
export async function obtainBoundToken(values: ClientFlagValues): Promise<BoundToken> {
  if (values.login !== undefined || values['redirect-port'] !== undefined) return signIn(values)
  const tokenFile = values['token-file']
  const keyFile = values['key-file']
  if (tokenFile === undefined && keyFile === undefined) {
    return requestClientCredentialsToken(readTokenRequestSettings(values))
  }
  if (!tokenFile || !keyFile) {
    throw new CommandError(
      '--token-file and --key-file go together: a bound token is of no use without its key. ' +
        'To get a token from a login route, call it with "dpop-guard request" and --key-file alone.',
    )
  }
  return readTokenFiles(tokenFile, keyFile)
}

/**
 * Returns the value of --key-file if no other flag says where to get a token. Environment variables are ignored
 * here.
 */
export function findLoneKeyFile(values: ClientFlagValues): string | undefined {
  const asksIssuer = values.issuer || values.audience || values.scope || values['client-id']
  const tokenSource = values['token-file'] ?? values.login ?? values['redirect-port']
  return asksIssuer || tokenSource !== undefined ? undefined : values['key-file']
}

function signIn(values: ClientFlagValues): Promise<BoundToken> {
  const { login, 'redirect-port': redirectPort } = values
  if (values['token-file'] !== undefined || values['key-file'] !== undefined) {
    throw new CommandError('give either --login, or --token-file and --key-file.')
  }
  if (login === 'code') return signInWithCode(readTokenRequestSettings(values), redirectPort ?? '0')
  if (redirectPort !== undefined) throw new CommandError('--redirect-port goes with --login code.')
  if (login === 'device') return signInWithDevice(readTokenRequestSettings(values))
  throw new CommandError('--login must be code or device.')
}

function readTokenRequestSettings(values: ClientFlagValues): TokenRequestSettings {
  const [issuer] = readListSetting(values.issuer, 'DPOP_ISSUER')
  if (!issuer) {
    throw new CommandError(
      'give --issuer or set DPOP_ISSUER, or give --token-file and --key-file. ' +
        'If you have no issuer, "dpop-guard issuer" runs one.',
    )
  }
  return {
    issuer,
    audience: readAudience(values.audience),
    scope: values.scope?.join(' '),
    clientId: values['client-id'] || 'dpop-guard-cli',
    clientSecret: process.env.DPOP_CLIENT_SECRET?.trim(),
    timeout: parseTimeout(values.timeout),
    allowInsecureHttp: values['allow-insecure-http'],
  }
}

function readAudience(flag: string | undefined): string | undefined {
  // The flag is not split, so that it can name an audience that contains a comma.
  if (flag !== undefined) return readSetting(flag, 'DPOP_AUDIENCE')
  return readListSetting(undefined, 'DPOP_AUDIENCE')[0]
}
