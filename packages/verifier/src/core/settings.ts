// Options are validated once, at start. The settings that result hold each check's rules, and the caches.

import { optionError, validateBoolean, validateFunction, validatePolicy } from '../config/validate.js'
import type { ChallengeOptions } from '../errors/challenge.js'
import type { Logger } from '../logging/log.js'
import { type ProofSettings, readProofSettings } from '../proof/options.js'
import type { RevocationRules } from '../revocation/check.js'
import { readRevocationsOption } from '../revocation/options.js'
import type { BindingRules } from '../token/binding.js'
import { readTokenOptions, type TokenSettings } from '../token/options.js'
import { type MetadataDocument, readMetadataOptions } from './metadata-options.js'
import type { VerifierOptions } from './options.js'

export interface Settings<Req> extends ProofSettings<Req> {
  token: TokenSettings<Req>
  revocation: RevocationRules | undefined
  binding: BindingRules<Req>
  optional: boolean
  challenge: ChallengeOptions
  metadataDocuments: MetadataDocument[]
}

export function readSettings<Req>(options: VerifierOptions<Req>, logger?: Logger): Settings<Req> {
  const proof = readProofSettings(options, logger)
  const token = readTokenOptions(options, proof.reporter)
  const revocation = readRevocationsOption(options.revocations, token, proof.reporter.warn)
  const allowBearer = validatePolicy(options.allowBearer, 'allowBearer')
  const certificate = validateFunction(options.certificate, 'certificate')
  const { algorithms } = proof.proofKeys
  // A certificate-bound token is sent as Bearer (RFC 8705 §3).
  const bearer = Boolean(allowBearer || certificate)
  return {
    ...proof,
    token,
    revocation,
    binding: { allowBearer, certificate },
    optional: validateBoolean(options.optional, 'optional'),
    challenge: { algs: algorithms.join(' '), bearer, realm: validateRealm(options.realm) },
    metadataDocuments: readMetadataOptions(
      options,
      token.registry?.listed ?? [],
      proof.htu.bases,
      algorithms,
    ),
  }
}

function validateRealm(realm: unknown): string | undefined {
  if (realm === undefined) return undefined
  if (typeof realm === 'string' && /^[ -~]+$/.test(realm) && !/["\\]/.test(realm)) return realm
  throw optionError('realm', 'must be printable ASCII with no quote or backslash')
}
