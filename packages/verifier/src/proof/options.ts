import {
  optionError,
  validateAlgorithms,
  validateBoolean,
  validateCount,
  validateFunction,
  validateKeys,
  validateSeconds,
  validateUrl,
  warnOfMilliseconds,
} from '../config/validate.js'
import { warnOfInstances } from '../core/instances.js'
import { type NormalizedUrl, normalizeUrl, removeDotSegments } from '../encoding/url.js'
import type { DpopEvent } from '../logging/event.js'
import type { Logger } from '../logging/log.js'
import { createReporter, type Reporter } from '../logging/reporter.js'
import { readReplayOption } from '../replay/options.js'
import { RateLimit } from '../replay/rate-limit.js'
import type { ReplayStore } from '../replay/store.js'
import type { VerifiedToken } from '../token/claims.js'
import type { CoverageRules } from './coverage.js'
import { type CoverageOptions, readCoverageOptions } from './coverage-options.js'
import type { FreshnessRules } from './freshness.js'
import type { HtuRules, PublicUrl } from './htu.js'
import { ProofKeys } from './key.js'
import { type NonceOptions, readNonceOptions } from './nonce-options.js'
import type { Proof } from './parse.js'

/** Options of `createProofVerifier`, which every other verifier takes too. `Req` is the framework's request. */
export interface ProofVerifierOptions<Req = unknown> {
  /**
   * The base URL(s) that clients call, with any prefix that a gateway strips, or a function that gives
   * a request's whole URL. A function cannot change the method, so it is no way to build forward auth:
   * see examples/forward-auth. Default: `DPOP_PUBLIC_URL`; else an audience's origin, or a loopback host.
   */
  publicUrl?: PublicUrl<Req> | undefined
  /** Without `publicUrl`, believe the framework's protocol and host. Default: false. */
  trustHost?: boolean | undefined
  /** What a proof must be like. */
  proof?: ProofOptions<Req> | undefined
  /** Require a server nonce in proofs. Default: off, or on if `DPOP_NONCE_SECRET` is set. */
  nonce?: boolean | NonceOptions | undefined
  /** Where used proofs are remembered, or false to accept replays. Default: this process's memory. */
  replay?: ReplayStore | false | undefined
  /** Gets every decision and outage. Default: outages are logged to the console. */
  onEvent?: ((event: DpopEvent<Req>) => unknown) | undefined
}

export const PROOF_VERIFIER_OPTIONS = [
  'publicUrl',
  'trustHost',
  'proof',
  'nonce',
  'replay',
  'onEvent',
] as const satisfies (keyof ProofVerifierOptions)[]

/** What a proof must be like. */
interface ProofOptions<Req = unknown> {
  /** The signature algorithms allowed. Default: all that are supported, none of them symmetric. */
  algorithms?: readonly string[] | undefined
  /** Seconds for which a proof is good after its `iat`. Default: 300. */
  maxAge?: number | undefined
  /** Seconds by which `iat` may be ahead of this server's clock. Default: 60. */
  clockSkew?: number | undefined
  /** Your own check of a proof that passed the other checks. Only `true` passes, and a throw gives 503. */
  check?: ((proof: Proof, token: VerifiedToken, request: Req) => boolean | Promise<boolean>) | undefined
  /** @deprecated Use `check`. This one also lets a request in when it returns `undefined`. */
  validate?: ((proof: Proof, token: VerifiedToken, request: Req) => unknown) | undefined
  /** How many proofs one caller may spend in a minute at this instance. Past it, a request gets 429. Default: no limit. */
  rateLimit?: number | undefined
  /** Parts of the request that the proof must also sign. This is dpop-guard's own extension. Default: none. */
  covers?: CoverageOptions | undefined
}

export interface ProofSettings<Req> {
  reporter: Reporter
  proofKeys: ProofKeys
  htu: HtuRules<Req>
  freshness: FreshnessRules
  coverage: CoverageRules | undefined
  check: ProofOptions<Req>['check']
  validate: ProofOptions<Req>['validate']
  rateLimit: RateLimit | undefined
  replay: ReplayStore | undefined
  /** The name under which nonces are signed when there is no audience. It is empty without a fixed `publicUrl`. */
  publicName: string
}

export function readProofSettings<Req>(
  options: ProofVerifierOptions<Req>,
  logger?: Logger,
  { readsEnvironment } = { readsEnvironment: true },
): ProofSettings<Req> {
  const reporter = createReporter(validateFunction(options.onEvent, 'onEvent'), logger)
  const { proof = {}, publicUrl } = options
  validateKeys(proof, 'proof', [
    'algorithms',
    'maxAge',
    'clockSkew',
    'check',
    'validate',
    'rateLimit',
    'covers',
  ])
  const bases = validateBaseUrls(publicUrl)
  const publicUrls = bases.map(({ origin, path }) => origin + path).sort()
  const trustHost = validateBoolean(options.trustHost, 'trustHost')
  const rateLimit = validateCount(proof.rateLimit, 'proof.rateLimit', 0, 'proofs a minute')
  const settings = {
    reporter,
    proofKeys: new ProofKeys(validateAlgorithms(proof.algorithms, 'proof.algorithms')),
    htu: { publicUrl, bases, trustHost, readsEnvironment, warn: reporter.warn },
    freshness: {
      maxAge: validateSeconds(proof.maxAge, 'proof.maxAge', 300, 'above 0'),
      clockSkew: validateSeconds(proof.clockSkew, 'proof.clockSkew', 60, 0),
      ...readNonceOptions(options.nonce),
    },
    coverage: readCoverageOptions(proof.covers),
    check: validateFunction(proof.check, 'proof.check'),
    validate: validateFunction(proof.validate, 'proof.validate'),
    rateLimit: rateLimit > 0 ? new RateLimit(rateLimit) : undefined,
    replay: readReplayOption(options.replay),
    publicName: publicUrls.join(' '),
  }
  warnOfInstances(options, reporter, readsEnvironment)
  warnOfMilliseconds(settings.freshness.maxAge, 'proof.maxAge', reporter.warn)
  warnOfMilliseconds(settings.freshness.clockSkew, 'proof.clockSkew', reporter.warn)
  warnOfMilliseconds(settings.freshness.nonceLifetime, 'nonce.lifetime', reporter.warn)
  return settings
}

function validateBaseUrls(publicUrl: unknown): NormalizedUrl[] {
  if (publicUrl === undefined || typeof publicUrl === 'function') return []
  const urls: unknown[] = Array.isArray(publicUrl) ? publicUrl : [publicUrl]
  if (urls.length === 0) throw optionError('publicUrl', 'must hold at least one URL')
  return urls.map((url) => {
    const base = normalizeUrl(validateUrl(url, 'publicUrl', 'no query'))
    if (!base) throw optionError('publicUrl', 'must name one host, with no wildcard. Give a list for several')
    return { origin: base.origin, path: removeDotSegments(base.path).replace(/\/$/, '') }
  })
}
