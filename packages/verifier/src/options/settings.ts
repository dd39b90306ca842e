// Options go in and are checked once. Out come the rules of each check, and the parts that they use.

import type { Offer } from '../answer/challenge.js'
import type { BindingRules } from '../checks/binding.js'
import type { TokenRules } from '../checks/token/token.js'
import type { Registry } from '../issuer/registry.js'
import type { Output } from '../report/log.js'
import { type MetadataDocument, readMetadataOptions } from './metadata.js'
import type { VerifierOptions } from './options.js'
import { type ProofSettings, readProofSettings } from './proof.js'
import { readTokenOptions } from './token.js'
import { checkBoolean, checkFunction, checkPolicy, invalid } from './validate.js'

export interface Settings<Req> extends ProofSettings<Req> {
  token: TokenRules<Req>
  registry: Registry | undefined
  tokenAlgorithms: readonly string[]
  binding: BindingRules<Req>
  optional: boolean
  offer: Offer
  documents: MetadataDocument[]
}

export function readSettings<Req>(options: VerifierOptions<Req>, output?: Output): Settings<Req> {
  const proof = readProofSettings(options, output)
  const { token, registry, tokenAlgorithms } = readTokenOptions(options, proof.reporter)
  const allowBearer = checkPolicy(options.allowBearer, 'allowBearer')
  const certificate = checkFunction(options.certificate, 'certificate')
  const { algorithms } = proof.signers
  // A certificate-bound token is sent as Bearer (RFC 8705 §3).
  const bearer = Boolean(allowBearer || certificate)
  return {
    ...proof,
    token,
    registry,
    tokenAlgorithms,
    binding: { allowBearer, certificate },
    optional: checkBoolean(options.optional, 'optional'),
    offer: { algs: algorithms.join(' '), bearer, realm: checkRealm(options.realm) },
    documents: readMetadataOptions(options, registry?.listed ?? [], proof.target.bases, algorithms),
  }
}

function checkRealm(realm: unknown): string | undefined {
  if (realm === undefined) return undefined
  if (typeof realm === 'string' && /^[ -~]+$/.test(realm) && !/["\\]/.test(realm)) return realm
  throw invalid('realm', 'must be printable ASCII with no quote or backslash')
}
