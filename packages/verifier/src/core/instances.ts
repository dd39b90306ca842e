import type { Cluster } from 'node:cluster'
import type { Reporter } from '../logging/reporter.js'
import { isMemoryStore } from '../replay/memory-store.js'
import { isMemoryRevocationList } from '../revocation/memory-list.js'
import { IS_WORKERD } from '../runtime/platform.js'
import type { VerifierOptions } from './options.js'

/** Platforms that start as many instances as they like, by a variable that each sets. */
const PLATFORMS = {
  AWS_LAMBDA_FUNCTION_NAME: 'AWS Lambda',
  K_SERVICE: 'Cloud Run',
  GAE_SERVICE: 'App Engine',
  FUNCTIONS_WORKER_RUNTIME: 'Azure Functions',
  CONTAINER_APP_NAME: 'Azure Container Apps',
  VERCEL: 'Vercel',
  NETLIFY: 'Netlify',
  DENO_DEPLOYMENT_ID: 'Deno Deploy',
}
const SHARE_STORE =
  'the default replay store serves one process, so a proof passes once in each. Set replay to a shared store, ' +
  'such as redisReplayStore(client), or to memoryReplayStore() if there is only one instance.'
const SHARE_SECRET =
  'the nonce secret is random for this process, so other instances will refuse its nonces. ' +
  'Give them all the same nonce.secrets'
const SHARE_REVOCATIONS =
  'the memory revocation list serves one process, so a revoked token still passes in the others. ' +
  'Set revocations to a shared list, such as redisRevocationList(client).'

/** A process may have many `dpop()`, and gives each warning once. */
const warningsGiven = new Set<string>()

/** Warns at start if there seem to be several instances, but a store, list or secret is local to this one. */
export function warnOfInstances(
  { replay, nonce, revocations }: Pick<VerifierOptions, 'replay' | 'nonce' | 'revocations'>,
  reporter: Reporter,
  { readsEnvironment }: { readsEnvironment: boolean },
): void {
  const problems: string[] = []
  if (nonce === true || (nonce && nonce.secrets === undefined)) {
    problems.push(readsEnvironment ? `${SHARE_SECRET} or DPOP_NONCE_SECRET.` : `${SHARE_SECRET}.`)
  }
  if (isMemoryRevocationList(revocations)) problems.push(SHARE_REVOCATIONS)

  const platform = detectPlatform()
  if (platform) {
    if (replay === undefined) problems.unshift(SHARE_STORE)
    const message = `this is one of several instances (${platform}), but ${problems.join(' Also, ')}`
    if (problems.length > 0 && !warningsGiven.has(message)) reporter.warn('instances', message)
    warningsGiven.add(message)
  } else if (replay && !isMemoryStore(replay) && problems.length > 0) {
    reporter.warn('instances', `the replay store is shared but ${problems.join(' Also, ')}`)
  }
}

function detectPlatform(): string | undefined {
  if (IS_WORKERD) return 'Cloudflare Workers'
  const { env } = process
  const isUnderPm2 = Boolean(env.pm_id ?? env.NODE_APP_INSTANCE)
  const isOnlyPm2Instance = env.exec_mode === 'fork_mode' && (env.instances ?? '1') === '1'
  if (isUnderPm2 && !isOnlyPm2Instance) return 'pm2'
  // Only a process with a parent can be a worker, so the others need not load the module.
  if (process.send && (process.getBuiltinModule?.('node:cluster') as Partial<Cluster>)?.isWorker)
    return 'node:cluster'
  return Object.entries(PLATFORMS).find(([name]) => env[name])?.[1]
}
