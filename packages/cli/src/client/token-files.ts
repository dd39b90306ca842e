// Reads a token and key that the user already has, from --token-file and --key-file.
import { createPrivateKey, createPublicKey, type JsonWebKey } from 'node:crypto'
import { type CryptoKey, importJWK } from 'jose'
import { CommandError } from '../io/errors.js'
import { decodeText, readBytes } from '../io/input.js'
import { registerSecret } from '../io/sanitize.js'
import { algorithmsForKey, PROOF_ALGORITHMS } from './algorithms.js'
import { type BoundToken, isToken68, type ProofKeyPair } from './bound-token.js'

const SCHEME_PREFIX = /^(?:authorization: *)?(?:dpop|bearer) +/i

export async function readTokenFiles(tokenFile: string, keyFile: string): Promise<BoundToken> {
  const tokenText = decodeText(await readBytes(tokenFile, '--token-file')).trim()
  const keyText = decodeText(await readBytes(keyFile, '--key-file')).trim()

  // The parser's error is dropped, because its message can quote the key.
  const keyVariants = await importKeyVariants(keyText).catch(() => [])
  const [key] = keyVariants
  if (!key) {
    throw new CommandError(
      '--key-file must hold one private EC, RSA or Ed25519 key, as a JWK or unencrypted PEM.',
    )
  }

  const accessToken = extractAccessToken(tokenText)
  registerSecret(accessToken)
  if (!isToken68(accessToken)) {
    throw new CommandError('--token-file must hold one access token on one line, or a token response.')
  }
  return { accessToken, key, keyVariants }
}

/**
 * Takes a bare token, an Authorization header, a JSON string or a saved token response.
 * Returns an empty string for JSON that holds no token.
 */
function extractAccessToken(text: string): string {
  let token: unknown = text
  try {
    if (text.startsWith('"')) token = JSON.parse(text)
    if (text.startsWith('{')) token = (JSON.parse(text) as { access_token?: unknown }).access_token
  } catch {
    return ''
  }
  if (typeof token !== 'string') return ''
  return token.replace(SCHEME_PREFIX, '')
}

/**
 * Imports a private key for the algorithm that its JWK names, or else once for each algorithm that it fits.
 */
async function importKeyVariants(text: string): Promise<ProofKeyPair[]> {
  const savedJwk = text.startsWith('{') ? parseJwk(text) : undefined
  const key = createPrivateKey(savedJwk ? { key: savedJwk, format: 'jwk' } : text)
  const privateJwk = key.export({ format: 'jwk' })
  const publicJwk = createPublicKey(key).export({ format: 'jwk' })

  const namedAlgorithm = PROOF_ALGORITHMS.find((alg) => alg === savedJwk?.alg)
  const algorithms = namedAlgorithm ? [namedAlgorithm] : algorithmsForKey(publicJwk)
  return Promise.all(
    algorithms.map(async (alg) => ({
      alg,
      privateKey: (await importJWK(privateJwk, alg)) as CryptoKey,
      publicKey: (await importJWK(publicJwk, alg, { extractable: true })) as CryptoKey,
    })),
  )
}

/** Takes a JWK, or a JWK Set that has exactly one key. */
function parseJwk(text: string): JsonWebKey | undefined {
  const json = JSON.parse(text) as JsonWebKey & { keys?: JsonWebKey[] }
  if (json.keys?.length === 1) return json.keys[0]
  return json
}
