// `ready()`: tries what the first request would need, and says how to mend what fails.

import type { Refusal } from '../answer/refusal.js'
import { addKey } from '../checks/replay.js'
import { issuerFault } from '../issuer/advice.js'
import { IssuerError } from '../issuer/error.js'
import type { KeySet } from '../issuer/key-set.js'
import type { Issuer, Registry } from '../issuer/registry.js'
import { loggable } from '../report/log.js'
import type { Reporter } from '../report/reporter.js'
import { randomText } from '../runtime/crypto.js'
import { isMemoryStore } from '../store/memory.js'
import type { ReplayStore } from '../store/store.js'

const PROBE_TTL = 5

/** What tells at start whether requests can be checked. */
export interface Ready {
  /**
   * Resolves once each listed issuer's keys, or its introspection endpoint, are known and a shared replay
   * store has answered. Otherwise rejects with the cause and the fix. It is cheap to call again.
   */
  ready(): Promise<void>
}

interface Parts {
  registry: Registry | undefined
  reporter: Reporter
  tokenAlgorithms: readonly string[]
  replay: ReplayStore | undefined
}

export async function checkReady({ registry, reporter, tokenAlgorithms, replay }: Parts): Promise<void> {
  const issuers = registry?.listed ?? []
  if (registry) await warnIfAnyIssuerIsTrusted(registry, reporter)
  const faults = await Promise.all([
    ...issuers.map((issuer) =>
      checkIssuer(issuer, tokenAlgorithms).catch((thrown) => issuerFault(issuer.url, thrown)),
    ),
    replay && !isMemoryStore(replay) ? checkStore(replay) : undefined,
  ])
  const lines = faults.filter(Boolean)
  if (lines.length > 0) throw new Error(`dpop-guard is not ready. ${lines.join('\n')}`)
}

/** A resolver such as `(iss) => ({ issuer: iss })` lets anyone with a web server issue tokens. Nothing is fetched to find out. */
async function warnIfAnyIssuerIsTrusted(registry: Registry, reporter: Reporter): Promise<void> {
  try {
    if (!(await registry.find('https://unknown-issuer.invalid'))) return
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

async function checkIssuer(issuer: Issuer, algorithms: readonly string[]): Promise<void> {
  const { introspection } = issuer
  await introspection?.address()
  // An issuer of opaque tokens may publish no keys.
  if (introspection && !introspection.always && !issuer.keysGiven) return
  if (!(await keyFaults(await issuer.keys.current(), algorithms))) return
  const faults = await keyFaults(await issuer.keys.reloaded(false), algorithms)
  if (faults) throw new IssuerError('no_usable_key', `its key set has no usable key: ${faults}`)
}

/** Undefined if some key can check one of `algorithms`. */
async function keyFaults(keys: KeySet, algorithms: readonly string[]): Promise<string | undefined> {
  const byAlg = await Promise.all(algorithms.map((alg) => keys.candidates(alg)))
  if (byAlg.flat().some((check) => typeof check !== 'string')) return undefined
  // Every key misfits most algorithms. Any other fault says more.
  const faults = (byAlg[0] ?? []).map((_, key) => {
    const own = byAlg.map((candidates) => String(candidates[key]))
    return (
      own.find((fault) => !/does not fit|^its alg/.test(fault)) ??
      `it fits none of token.algorithms (${algorithms.join(' ')})`
    )
  })
  return faults.map((fault, key) => `key ${key + 1}: ${fault}`).join(', ') || 'it is empty'
}

function checkStore(store: ReplayStore): Promise<string | undefined> {
  return addKey(store, randomText(), PROBE_TTL).then(
    (isNew) =>
      isNew ? undefined : 'The replay store called a new key used. Its add must give true for a new key.',
    ({ facts }: Refusal) =>
      `The replay store cannot be used: ${loggable(facts.detail)}. Check that its client is connected, and may write.`,
  )
}
