// `ready()`: tries what the first request would need, and says how to fix what fails.

import type { Refusal } from '../errors/refusal.js'
import { describeIssuerFailure, IssuerError } from '../issuer/error.js'
import type { KeySet } from '../issuer/key-set.js'
import type { Issuer, IssuerRegistry } from '../issuer/registry.js'
import { sanitizeForLog } from '../logging/log.js'
import type { Reporter } from '../logging/reporter.js'
import { isMemoryStore } from '../replay/memory-store.js'
import { addRecord, type ReplayStore } from '../replay/store.js'
import { readRevocationList } from '../revocation/check.js'
import { withoutTrailingSlash } from '../revocation/entries.js'
import type { RevocationList } from '../revocation/list.js'
import { randomToken } from '../runtime/crypto.js'
import type { Settings } from './settings.js'

const PROBE_TTL = 5
const UNKNOWN_ISSUER = 'https://unknown-issuer.invalid'

/** The method with which the Redis stores report unsafe settings. It is a symbol, so `{ ...store }` copies it. */
export const FIND_RISKS: unique symbol = Symbol('dpop-guard find risks')

export interface Inspectable {
  /** Gives a warning for each setting under which the store can lose keys. */
  [FIND_RISKS]?(): Promise<string[]>
}

/** Lets an application find out at start whether requests can be checked. */
export interface Ready {
  /**
   * Resolves once the keys or the introspection endpoint of each listed issuer are known, and the replay store and
   * the revocation list have answered. Otherwise it rejects with the cause and the fix. It is cheap to call again.
   * It warns once if Redis is set up so that it can lose keys.
   */
  ready(): Promise<void>
}

export async function assertReady<Req>({
  token,
  reporter,
  replay,
  revocation,
}: Settings<Req>): Promise<void> {
  const { registry, algorithms } = token
  if (registry) await warnIfAnyIssuerIsTrusted(registry, reporter)

  const issuers = registry?.listed ?? []
  const probes = issuers.map((issuer) => probeIssuer(issuer, algorithms))
  if (replay && !isMemoryStore(replay)) probes.push(probeReplayStore(replay))
  if (revocation) probes.push(probeRevocationList(revocation.list, issuers[0]?.url ?? UNKNOWN_ISSUER))
  const problems = (await Promise.all(probes)).filter((problem) => problem !== undefined)
  if (problems.length > 0) throw new Error(`dpop-guard is not ready. ${problems.join('\n')}`)
  await Promise.all([warnOfRisks(replay, reporter), warnOfRisks(revocation?.list, reporter)])
}

async function warnOfRisks(store: object | undefined, reporter: Reporter): Promise<void> {
  // A store that cannot read its own settings still counts as ready.
  const risks = await (store as Inspectable | undefined)?.[FIND_RISKS]?.().catch(() => [])
  // Warnings are deduplicated by their message, because two stores may be on the same server.
  for (const risk of risks ?? []) reporter.warn(risk, risk)
}

/** A resolver such as `(iss) => ({ issuer: iss })` lets anyone with a web server issue tokens. This check makes no network call of its own. */
async function warnIfAnyIssuerIsTrusted(registry: IssuerRegistry, reporter: Reporter): Promise<void> {
  try {
    if (!(await registry.findTenant?.(UNKNOWN_ISSUER))) return
  } catch {
    // A resolver that throws for an unknown issuer does not trust it.
    return
  }
  reporter.warn(
    'resolver',
    'the issuer function accepted a made-up issuer, so anyone may be able to issue tokens for this API. ' +
      'Return undefined for every iss that is not one of your tenants.',
  )
}

// Each probe returns the problem and its fix, or undefined if there is none.

async function probeIssuer(issuer: Issuer, algorithms: readonly string[]): Promise<string | undefined> {
  const { introspection, keys } = issuer
  try {
    await introspection?.resolveEndpoint()
    // An issuer of opaque tokens may publish no keys.
    if (introspection && !introspection.always && !issuer.keysGiven) return undefined
    let whyUnusable = await explainUnusable(await keys.get(), algorithms)
    if (whyUnusable) whyUnusable = await explainUnusable(await keys.forceRefresh(), algorithms)
    if (whyUnusable) throw new IssuerError('no_usable_key', `its key set has no usable key: ${whyUnusable}`)
    return undefined
  } catch (thrown) {
    return describeIssuerFailure(issuer.url, thrown)
  }
}

/** Returns undefined if some key can verify one of `algorithms`. Otherwise it says what is wrong with each key. */
async function explainUnusable({ keys }: KeySet, algorithms: readonly string[]): Promise<string | undefined> {
  const explanations: string[] = []
  for (const [index, key] of keys.entries()) {
    let explanation: string | undefined
    for (const alg of algorithms) {
      const { fault } = await key.forAlgorithm(alg)
      if (!fault) return undefined
      // Most algorithms will not fit a given key, so any other fault is reported first.
      if (fault.code !== 'other_algorithm') explanation ??= fault.message
    }
    explanation ??= `it fits none of token.algorithms (${algorithms.join(' ')})`
    explanations.push(`key ${index + 1}: ${explanation}`)
  }
  return explanations.join(', ') || 'it is empty'
}

async function probeReplayStore(store: ReplayStore): Promise<string | undefined> {
  try {
    if (await addRecord(store, randomToken(), PROBE_TTL)) return undefined
    return 'The replay store reported a new key as already used. Its add must give true for a new key.'
  } catch (thrown) {
    const cause = sanitizeForLog((thrown as Refusal).details.detail)
    return `The replay store cannot be used: ${cause}. Check that its client is connected, and may write.`
  }
}

async function probeRevocationList(list: RevocationList, issuer: string): Promise<string | undefined> {
  try {
    const madeUpToken = { issuer: withoutTrailingSlash(issuer), tokenId: randomToken() }
    if (!(await readRevocationList(list, madeUpToken))) return undefined
    return 'The revocation list reported a made-up token as revoked. Its isRevoked must give false for an unknown token.'
  } catch (thrown) {
    const cause = sanitizeForLog((thrown as Refusal).details.detail)
    return `The revocation list cannot be read: ${cause}. Check that its client is connected, and may run its commands.`
  }
}
