import assert from 'node:assert/strict'
import { randomBytes } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { FRAMEWORKS, startApi } from '../rig/api.ts'
import { type Connection, openConnection, wire } from '../rig/connection.ts'
import { type Client, credentialsOf, makeKey, times } from '../rig/credentials.ts'
import { startIssuer } from '../rig/issuer.ts'
import { IN_FLIGHT, inLanes, printTable } from '../rig/measure.ts'
import { startRedis } from '../rig/redis.ts'

const PROOFS_PER_PHASE = 10_000
const [oldSecret = '', newSecret = ''] = times(2, () => randomBytes(32).toString('base64'))

/** Each of 100,000 proofs goes to two of three APIs on one Redis, while things break. */
export async function raceProofs(): Promise<void> {
  const issuer = await startIssuer()
  const redis = await startRedis()
  const settings = {
    guard: 'dpop-guard' as const,
    issuer: issuer.url,
    redis: redis.url,
    secrets: [oldSecret],
  }
  const apis = await Promise.all(FRAMEWORKS.map((framework) => startApi({ framework, ...settings })))
  const lanes = times(IN_FLIGHT, () => apis.map(({ port }) => openConnection(port)))
  const clients = times(50, () => issuer.client())
  let nonce: string | undefined
  const rows: (string | number)[][] = []

  /** Sends one proof to two APIs at once. */
  async function race(index: number, lane: number): Promise<'once' | 'nonce' | 'outage'> {
    const request = wire(credentialsOf(clients[index % clients.length] as Client, nonce))
    const connections = lanes[lane] ?? []
    const answers = await Promise.all(
      [index, index + 1].map((api) => (connections[api % 3] as Connection).send(request)),
    )
    for (const { status, head } of answers) {
      nonce = /^dpop-nonce: (\S+)/im.exec(head)?.[1] ?? nonce
      assert.ok(status === 200 || status === 503 || /use_dpop_nonce|used before/.test(head), head)
    }
    const accepted = answers.filter(({ status }) => status === 200).length
    assert.ok(accepted <= 1, 'a proof was accepted twice')
    if (accepted === 1) return 'once'
    if (answers.some(({ status }) => status === 503)) return 'outage'
    assert.ok(
      answers.some(({ head }) => head.includes('use_dpop_nonce')),
      'a new proof was called a replay by both',
    )
    return 'nonce'
  }

  /** Runs `fault` under load. `expected` must match the list of outcomes that occurred. */
  async function phase(name: string, expected: string, fault?: () => Promise<void>): Promise<void> {
    const counts = { once: 0, nonce: 0, outage: 0 }
    const load = inLanes(PROOFS_PER_PHASE, async (index, lane) => {
      const outcome = await race(index, lane)
      counts[outcome]++
    })
    await Promise.all([load, fault?.()])
    rows.push([name, ...Object.values(counts)])
    assert.match(
      Object.entries(counts)
        .filter(([, count]) => count > 0)
        .map(([outcome]) => outcome)
        .join(' '),
      new RegExp(`^${expected}$`),
      name,
    )
  }

  async function deploy(secrets: string[]): Promise<void> {
    for (const api of apis) {
      await sleep(200)
      await api.ask({ secrets })
    }
  }

  function renewTokens(share: number): void {
    clients.splice(0, clients.length * share, ...times(clients.length * share, () => issuer.client()))
  }

  await phase('start', 'once nonce')
  await phase('Redis frozen for 6 s, then resumed', 'once outage', async () => {
    await sleep(200)
    redis.server.kill('SIGSTOP')
    await sleep(6000)
    redis.server.kill('SIGCONT')
  })
  issuer.down = true
  await phase('issuer down', 'once')
  issuer.keys.unshift(makeKey('RS256'))
  renewTokens(0.5)
  await phase('issuer down, half the tokens on a new key', 'once outage')
  issuer.down = false
  // An API asks a failing issuer once in ten seconds.
  await sleep(10_000)
  await phase('issuer back', 'once')
  issuer.keys.pop()
  renewTokens(1)
  await phase('old key retired', 'once')
  await phase('new nonce secret verifies', 'once', () => deploy([oldSecret, newSecret]))
  await phase('new nonce secret signs', 'once', () => deploy([newSecret, oldSecret]))
  await phase('old nonce secret dropped early', 'once( nonce)?', () => deploy([newSecret]))
  await phase('calm', 'once')

  printTable('Proofs, each sent to two APIs', [['phase', 'accepted once', 'nonce challenge', '503'], ...rows])
  console.log('\nNo proof was accepted twice, nothing answered 500, and service returned unaided.')

  for (const connection of lanes.flat()) connection.close()
  for (const api of apis) api.stop()
  redis.server.kill()
}
