// Imports the private key in --key-file. A parser's own error is always dropped, because it can quote the key.
import { createPrivateKey, createPublicKey, type JsonWebKey } from 'node:crypto'
import { type CryptoKey, importJWK } from 'jose'
import { CommandError } from '../io/errors.js'
import { parseJsonObject } from '../io/input.js'
import { algorithmsForKey, PROOF_ALGORITHMS } from './algorithms.js'
import type { Credentials, ProofKeyPair } from './bound-token.js'

/** The groups hold the label and the base64. */
const PRIVATE_PEM = /-----BEGIN ((?:RSA |EC )?PRIVATE KEY)-----([^-]*)-----END \1-----/
/** These are what users supply by mistake in place of a private key in PEM. The first match is reported. */
const PEM_MISTAKES: [RegExp, string][] = [
  [/BEGIN ENCRYPTED|Proc-Type: 4,ENCRYPTED/, 'holds an encrypted key. Decrypt it with "openssl pkey".'],
  [/BEGIN OPENSSH/, 'holds an OpenSSH key. Give a private key as a JWK or PKCS #8 PEM.'],
  [
    /BEGIN (?:RSA |EC )?PRIVATE KEY/,
    'holds a PEM that is cut short or altered. Copy it again, with its END line.',
  ],
  [
    /BEGIN (?:RSA )?PUBLIC KEY|^ssh-|^ecdsa-sha2-/,
    'holds a public key. Give the private key, which signs the proofs.',
  ],
  [/BEGIN CERTIFICATE/, 'holds a certificate, which has only a public key. Give the private key.'],
  [/^(?:DPoP |Bearer )?eyJ[\w-]*\./, 'holds a token. Give the private key that it is bound to.'],
]

export function looksLikeKey(text: string): boolean {
  if (text.includes('"access_token"')) return false
  return /-----BEGIN |"kty"\s*:/.test(text)
}

/** Imports the key for the algorithm that its JWK names, or else once for each algorithm that it fits. */
export async function importKeyFile(text: string): Promise<Credentials> {
  const savedJwk = text.startsWith('{') ? readJwk(text) : undefined
  const input = savedJwk ? ({ key: savedJwk, format: 'jwk' } as const) : readPem(text)

  let variants: ProofKeyPair[]
  try {
    const key = createPrivateKey(input)
    const privateJwk = key.export({ format: 'jwk' })
    const publicJwk = createPublicKey(key).export({ format: 'jwk' })
    const namedAlgorithm = PROOF_ALGORITHMS.find((alg) => alg === savedJwk?.alg)
    const algorithms = namedAlgorithm ? [namedAlgorithm] : algorithmsForKey(publicJwk)
    variants = await Promise.all(
      algorithms.map(async (alg) => ({
        alg,
        privateKey: (await importJWK(privateJwk, alg)) as CryptoKey,
        publicKey: (await importJWK(publicJwk, alg, { extractable: true })) as CryptoKey,
      })),
    )
  } catch {
    throw keyFileError(
      'holds a key that is damaged, does not fit its alg, or is not an EC, RSA or Ed25519 key.',
    )
  }

  const [preferred] = variants
  if (!preferred) throw keyFileError('holds a key on a curve other than P-256, P-384, P-521 or Ed25519.')
  return { key: preferred, keyVariants: variants }
}

/** Finds the private key, and restores the line breaks that a variable or JSON turns into spaces or `\n`. */
function readPem(text: string): string {
  const [, label, base64] = PRIVATE_PEM.exec(text) ?? []
  if (base64 !== undefined) {
    return `-----BEGIN ${label}-----\n${base64.replace(/\\[rn]|[\s\\]/g, '')}\n-----END ${label}-----\n`
  }
  for (const [pattern, problem] of PEM_MISTAKES) {
    if (pattern.test(text)) throw keyFileError(problem)
  }
  throw keyFileError('holds neither a JWK nor a PEM. Give one private EC, RSA or Ed25519 key in either form.')
}

/** Takes a JWK, or a JWK Set that has exactly one key. */
function readJwk(text: string): JsonWebKey {
  let jwk: JsonWebKey = parseJsonObject(text, '--key-file')
  if (Array.isArray(jwk.keys)) {
    if (jwk.keys.length !== 1) {
      throw keyFileError(
        `holds a set of ${jwk.keys.length} keys. Give only the one that the token is bound to.`,
      )
    }
    jwk = Object(jwk.keys[0])
  }

  if ('access_token' in jwk)
    throw keyFileError('holds a token response. Give the private key that the token is bound to.')
  if (!['EC', 'RSA', 'OKP'].includes(String(jwk.kty))) {
    throw keyFileError(
      'holds JSON whose kty is missing, or is not exactly "EC", "RSA" or "OKP". Give a private JWK.',
    )
  }
  if (jwk.d === undefined)
    throw keyFileError(
      'holds a public key, as its JWK has no d. Give the private key, which signs the proofs.',
    )
  return jwk
}

function keyFileError(problem: string): CommandError {
  return new CommandError(`--key-file ${problem}`)
}
