// Finds the settings under which Redis loses keys without an error, so that `ready()` can warn of them.

import { Breaker } from './breaker.js'
import { type Commands, isNotPossible, type SendCommand } from './client.js'

const NO_PERSISTENCE =
  'the Redis of the revocation list has no persistence, so after a restart revoked tokens pass again. ' +
  'Set appendonly yes.'

/** Returns a function that gives a warning for each risk. It gives none for a server that does not answer or denies the commands. */
export function riskFinder(
  commands: Commands,
  timeout: number,
  { needsPersistence }: { needsPersistence: boolean },
): () => Promise<string[]> {
  const breaker = new Breaker(timeout)
  /** Redis logs each command that its ACL denies, and `ready()` may be called every few seconds. */
  const deniedCommands = new Set<string>()

  async function ask(send: SendCommand, command: string): Promise<unknown> {
    if (deniedCommands.has(command)) return undefined
    try {
      return await breaker.run(() => send(command.split(' ')))
    } catch (thrown) {
      if (isNotPossible(thrown)) deniedCommands.add(command)
      return undefined
    }
  }

  async function risksOf(send: SendCommand): Promise<string[]> {
    const info = String(await ask(send, 'INFO'))
    const field = (name: string): string | undefined => new RegExp(`^${name}:([\\w-]+)`, 'm').exec(info)?.[1]
    const risks: string[] = []

    const policy = field('maxmemory_policy') ?? 'noeviction'
    if (policy !== 'noeviction' && Number(field('maxmemory')) > 0) {
      risks.push(
        `Redis has a memory limit and maxmemory-policy ${policy}, so it may evict keys, and then a used proof or ` +
          'a revoked token passes again. Set maxmemory-policy noeviction.',
      )
    }
    if (needsPersistence && field('aof_enabled') === '0') {
      const schedule = settingIn(await ask(send, 'CONFIG GET save'))
      // Where CONFIG is denied, INFO still tells of a server that has run for a day with no snapshot.
      const hasNeverSaved = field('rdb_last_bgsave_time_sec') === '-1' && Number(field('uptime_in_days')) > 0
      const hasNoSnapshots = schedule === undefined ? hasNeverSaved : schedule === ''
      if (hasNoSnapshots) risks.push(NO_PERSISTENCE)
    }
    return risks
  }

  return async () => (await Promise.all(commands.primaries().map(risksOf))).flat()
}

/** The value in a reply to CONFIG GET. By its protocol and settings, a client gives a list, a map or an object. */
function settingIn(reply: unknown): string | undefined {
  if (typeof reply !== 'object' || reply === null) return undefined
  const values: unknown[] = reply instanceof Map ? [...reply.values()] : Object.values(reply)
  return values.length === 0 ? undefined : String(values.at(-1))
}
