// The one place where the options are validated and the features are built from them. It runs once, at start.

import { withEnvironment } from '../config/environment.js'
import { optionError, validateBoolean, validateScopes } from '../config/validate.js'
import { resourceError } from '../errors/challenge.js'
import { readAudience } from '../issuer/audience.js'
import type { Issuer } from '../issuer/registry.js'
import type { Logger } from '../logging/log.js'
import { MAX_KEYS, ProofKeys } from '../proof/key.js'
import { type ProofSettings, readProofSettings } from '../proof/options.js'
import { type RevocationSettings, readRevocationsOption } from '../revocation/check.js'
import { type BindingOptions, readBindingOptions } from '../token/binding.js'
import { readTokenOptions, type TokenSettings } from '../token/options.js'
import type { Endpoint } from './decision.js'
import { warnOfInstances } from './instances.js'
import { type MetadataDocument, metadataUrl, readMetadataOptions } from './metadata.js'
import type { VerifierOptions } from './options.js'

const CORS_ADVICE = 'refused a CORS preflight, which has no credentials. Mount CORS before dpop().'

/** All that a protected resource has made of its options, with its caches. */
export interface Settings<Req> extends ProofSettings<Req>, Endpoint {
  token: TokenSettings<Req>
  revocation: RevocationSettings | undefined
  binding: BindingOptions<Req>
  optional: boolean
  metadataDocuments: MetadataDocument[]
  /** For `verifyProof`. */
  login: ProofEndpoint<Req>
}

/** A token endpoint or a login route. */
export interface ProofEndpoint<Req> {
  settings: ProofSettings<Req>
  audienceOrigins: readonly string[]
  /** The default of the context's `required`. */
  required: boolean
}

/** Throws if an option is wrong. `logger` takes the place of the console. */
export function readSettings<Req>(given: VerifierOptions<Req>, logger?: Logger): Settings<Req> {
  const options = withEnvironment(given, logger)
  const proof = readProofSettings(options, logger, { readsEnvironment: true })
  warnOfInstances(options, proof.reporter, { readsEnvironment: true })
  const token = readTokenOptions(options, proof.reporter)
  const binding = readBindingOptions(options)
  const issuers = token.registry?.listed ?? []
  const { algorithms } = proof.proofKeys
  const metadataDocuments = readMetadataOptions(options, issuers, proof.htu.bases, algorithms)
  const challenge = {
    algs: algorithms.join(' '),
    // A certificate-bound token is sent as Bearer (RFC 8705 §3).
    bearer: Boolean(binding.allowBearer || binding.certificate),
    realm: validateRealm(options.realm),
    scope: validateScopes(options.challengeScopes, 'challengeScopes')?.join(' '),
  }
  return {
    ...proof,
    token,
    revocation: readRevocationsOption(options.revocations, token),
    binding,
    optional: validateBoolean(options.optional, 'optional'),
    metadataDocuments,
    login: loginEndpoint(proof, options, issuers),
    toError(refusal, context) {
      // `dpop-guard check` sends its preflight from a .invalid origin (RFC 6761 §6.4), which no real page can have.
      if (refusal.reason === 'cors_preflight' && !context.request?.header('origin')[0]?.endsWith('.invalid'))
        proof.reporter.warn('cors', CORS_ADVICE)
      const resourceMetadata = metadataUrl(metadataDocuments, context)
      return resourceError(refusal, { ...challenge, resourceMetadata }, context.scheme)
    },
  }
}

function loginEndpoint<Req>(
  proof: ProofSettings<Req>,
  { audience, allowBearer }: VerifierOptions<Req>,
  issuers: readonly Issuer[],
): ProofEndpoint<Req> {
  const audiences = issuers.map((issuer) => issuer.audience)
  if (audience !== undefined) audiences.push(readAudience(audience, 'audience'))
  return {
    settings: {
      ...proof,
      proofKeys: new ProofKeys(proof.proofKeys.algorithms, MAX_KEYS.withoutToken),
      // These options apply only to requests that have an access token.
      coverage: undefined,
      check: undefined,
      validate: undefined,
      rateLimit: undefined,
    },
    audienceOrigins: [...new Set(audiences.flatMap(({ origins }) => origins))],
    required: !allowBearer,
  }
}

function validateRealm(realm: unknown): string | undefined {
  if (realm === undefined) return undefined
  if (typeof realm === 'string' && /^[ -~]+$/.test(realm) && !/["\\]/.test(realm)) return realm
  throw optionError('realm', 'must be printable ASCII with no quote or backslash')
}
