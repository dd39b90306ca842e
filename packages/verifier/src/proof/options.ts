import {
  validateAlgorithms,
  validateBoolean,
  validateFunction,
  validateKeys,
  validateSeconds,
  warnOfMilliseconds,
} from '../config/validate.js'
import type { Logger } from '../logging/log.js'
import { createReporter, type DpopEvent, type Reporter } from '../logging/reporter.js'
import { readReplayOption } from '../replay/check.js'
import { type RateLimit, type RateLimitOption, readRateLimitOption } from '../replay/rate-limit.js'
import type { ReplayStore } from '../replay/store.js'
import { DEFAULT_WINDOW } from '../replay/window.js'
import type { VerifiedToken } from '../token/record.js'
import { type CoverageOptions, type CoverageSettings, readCoverageOptions } from './coverage.js'
import type { FreshnessSettings } from './freshness.js'
import { type HtuSettings, type UrlOptions, validateBaseUrls } from './htu.js'
import { MAX_KEYS, ProofKeys } from './key.js'
import { type NonceOptions, readNonceOptions } from './nonce.js'
import type { Proof } from './parse.js'

/**
 * Options of `createProofVerifier`. `dpop()` and `createVerifier` take them too. `createProofVerifier` reads no
 * environment variables, so the `DPOP_` defaults do not apply to it. `Req` is the framework's request.
 */
export interface ProofVerifierOptions<Req = unknown> extends UrlOptions<Req> {
  /** Options for checking DPoP proofs, such as their algorithms and maximum age. */
  proof?: ProofOptions<Req> | undefined
  /** Require a server nonce in proofs. Default: off, or on if `DPOP_NONCE_SECRET` is set. */
  nonce?: boolean | NonceOptions | undefined
  /** Where used proofs are remembered, or false to accept replays. Default: this process's memory. */
  replay?: ReplayStore | false | undefined
  /** Is called for every decision and outage. Default: outages are logged to the console, or to the logger of Fastify or NestJS. */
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

/** Options for checking DPoP proofs, such as their algorithms and maximum age. */
interface ProofOptions<Req = unknown> {
  /** The signature algorithms allowed. Default: all that are supported, none of them symmetric. */
  algorithms?: readonly string[] | undefined
  /** Seconds for which a proof is accepted after its `iat`. Default: 300. */
  maxAge?: number | undefined
  /** Seconds by which `iat` may be ahead of this server's clock. Default: 60. */
  clockSkew?: number | undefined
  /** Your own check of a proof that passed the other checks. Only `true` passes, and a throw gives 503. */
  check?: ((proof: Proof, token: VerifiedToken, request: Req) => boolean | Promise<boolean>) | undefined
  /** @deprecated Use `check`. Unlike `check`, `validate` also lets a request in when it returns `undefined`. */
  validate?: ((proof: Proof, token: VerifiedToken, request: Req) => unknown) | undefined
  /**
   * How many proofs one caller may use in a minute at this instance, or a function that returns that number for a token.
   * The function may return 0 to refuse every proof, or `Infinity` for no limit. Past the limit, a request gets 429.
   * A caller is the token's subject, or else its client, or else the key that it is bound to, or else the token itself. Default: no limit.
   */
  rateLimit?: RateLimitOption | undefined
  /** Parts of the request that the proof must also sign. This is dpop-guard's own extension. Default: none. */
  covers?: CoverageOptions | undefined
}

/** All that the checks of a proof need. */
export interface ProofSettings<Req> {
  reporter: Reporter
  proofKeys: ProofKeys
  htu: HtuSettings<Req>
  freshness: FreshnessSettings
  coverage: CoverageSettings | undefined
  check: ProofOptions<Req>['check']
  validate: ProofOptions<Req>['validate']
  rateLimit: RateLimit | undefined
  replay: ReplayStore | undefined
  /** The name under which nonces are signed when there is no audience. It is empty without a fixed `publicUrl`. */
  publicName: string
}

export function readProofSettings<Req>(
  options: ProofVerifierOptions<Req>,
  logger: Logger | undefined,
  { readsEnvironment }: { readsEnvironment: boolean },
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
  const settings = {
    reporter,
    proofKeys: new ProofKeys(validateAlgorithms(proof.algorithms, 'proof.algorithms'), MAX_KEYS.withToken),
    htu: { publicUrl, bases, trustHost, readsEnvironment, warn: reporter.warn },
    freshness: {
      maxAge: validateSeconds(proof.maxAge, 'proof.maxAge', DEFAULT_WINDOW.maxAge, 'above 0'),
      clockSkew: validateSeconds(proof.clockSkew, 'proof.clockSkew', DEFAULT_WINDOW.clockSkew, 0),
      ...readNonceOptions(options.nonce),
    },
    coverage: readCoverageOptions(proof.covers),
    check: validateFunction(proof.check, 'proof.check'),
    validate: validateFunction(proof.validate, 'proof.validate'),
    rateLimit: readRateLimitOption(proof.rateLimit),
    replay: readReplayOption(options.replay),
    publicName: publicUrls.join(' '),
  }
  warnOfMilliseconds(settings.freshness.maxAge, 'proof.maxAge', reporter.warn)
  warnOfMilliseconds(settings.freshness.clockSkew, 'proof.clockSkew', reporter.warn)
  warnOfMilliseconds(settings.freshness.nonceLifetime, 'nonce.lifetime', reporter.warn)
  return settings
}
