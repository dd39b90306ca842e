import assert from 'node:assert/strict'
import { hash } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { redisRevocationList } from '@dpop-guard/redis'
import { Cluster } from 'ioredis'
import { FRAMEWORKS, startApi } from '../rig/api.ts'
import { type Connection, openConnection, wire } from '../rig/connection.ts'
import { credentialsOf, times } from '../rig/credentials.ts'
import { type Issuer, startIssuer } from '../rig/issuer.ts'
import { IN_FLIGHT, inLanes, printTable } from '../rig/measure.ts'
import { redisCli, startCluster } from '../rig/redis.ts'
import { targetOf, type User } from './revocations.ts'

/** Enough that none of them comes near `RATE_LIMIT`. */
const USERS = 2000
const RATE_LIMIT = 600
const SLOTS_TO_MOVE = 300
/** These fill the issuer's slot, so that it takes a while to move. */
const OLD_REVOCATIONS = 5000
const REVOKE_EVERY_MS = 100
const CALM_MS = 3000

const newCounts = () => ({ accepted: 0, revoked: 0, revocations: 0, loopAccepted: 0, loopLimited: 0 })

/** redis-cli moves a node's lowest slots first. An issuer's slot depends on its URL, and so on its port. */
async function startIssuerInMovingSlot(node: string): Promise<Issuer> {
  while (true) {
    const issuer = await startIssuer('ES256')
    const hashTag = hash('sha256', issuer.url, 'base64url').slice(0, 8)
    const slot = Number(await redisCli(node, 'cluster', 'keyslot', `{${hashTag}}`))
    // The manual says that a new node's first slot must have no revocations.
    if (slot > 0 && slot < SLOTS_TO_MOVE) return issuer
    issuer.close()
  }
}

async function reshard(from: string, to: string): Promise<void> {
  const source = ['--cluster-from', await redisCli(from, 'cluster', 'myid')]
  const target = ['--cluster-to', await redisCli(to, 'cluster', 'myid')]
  const slots = ['--cluster-slots', String(SLOTS_TO_MOVE)]
  for (const node of [from, to]) await redisCli(node, 'config', 'resetstat')
  await redisCli(
    from,
    '--cluster',
    'reshard',
    new URL(from).host,
    ...source,
    ...target,
    ...slots,
    '--cluster-yes',
  )
  // The old node says TRYAGAIN if it still has some of a read's keys. If it has none, the new node says it.
  const errors = await Promise.all([from, to].map((node) => redisCli(node, 'info', 'errorstats')))
  assert.match(errors.join(), /TRYAGAIN/, 'no read met the moving slot')
}

/** Three APIs share a Redis Cluster under load. Its slots move, users are revoked, and one client never pauses. */
export async function reshardUnderLoad(): Promise<void> {
  const nodes = await startCluster()
  const [first, second, , spare] = nodes.map(({ url }) => url) as [string, string, string, string]
  const issuer = await startIssuerInMovingSlot(first)
  const settings = {
    guard: 'dpop-guard',
    issuer: issuer.url,
    redis: first,
    cluster: true,
    revocations: 'redis',
    rateLimit: RATE_LIMIT,
  } as const
  const apis = await Promise.all(FRAMEWORKS.map((framework) => startApi({ framework, ...settings })))
  const lanes = times(IN_FLIGHT, () => apis.map(({ port }) => openConnection(port)))
  const loopLanes = times(IN_FLIGHT / 4, () => apis.map(({ port }) => openConnection(port))).flat()
  const client = new Cluster([first])
  const list = redisRevocationList(client)
  await client.ping()
  await inLanes(OLD_REVOCATIONS, (index) => list.revoke({ issuer: issuer.url, tokenId: `old-${index}` }))
  const users = times(USERS, (): User => ({ ...issuer.client(), state: 'active' }))
  const looper = issuer.client()
  const rows: (string | number)[][] = []
  const total = newCounts()
  let counts = newCounts()
  let isRunning = true

  function count(outcome: keyof typeof counts): void {
    counts[outcome]++
    total[outcome]++
  }

  async function send(user: User, connection: Connection): Promise<void> {
    const wasRevoked = user.state === 'revoked'
    const { status, head } = await connection.send(wire(credentialsOf(user)))
    if (status === 200) assert.ok(!wasRevoked, 'a request passed after revoke() had resolved')
    else assert.ok(user.state !== 'active' && status === 401 && /revoked/.test(head), head)
    count(status === 200 ? 'accepted' : 'revoked')
  }

  /** One request in four is from a user who has been revoked, so that such users are seen at every moment. */
  async function sendLoad(connections: Connection[], lane: number): Promise<void> {
    for (let turn = 0; isRunning; turn++) {
      const among = turn % 4 === 0 ? total.revocations + 1 : USERS
      const user = users[(turn * IN_FLIGHT + lane + Math.floor(turn / 4)) % among] as User
      await send(user, connections[turn % apis.length] as Connection)
    }
  }

  async function loop(connection: Connection): Promise<void> {
    while (isRunning) {
      const { status, head } = await connection.send(wire(credentialsOf(looper)))
      assert.ok(status === 200 || status === 429, head)
      count(status === 200 ? 'loopAccepted' : 'loopLimited')
    }
  }

  async function revokeUsers(): Promise<void> {
    for (const [index, user] of users.slice(0, USERS / 2).entries()) {
      if (!isRunning) return
      user.state = 'unsure'
      await list.revoke(targetOf(user, index))
      user.state = 'revoked'
      count('revocations')
      await sleep(REVOKE_EVERY_MS)
    }
  }

  async function phase(name: string, work: Promise<unknown>): Promise<void> {
    const start = performance.now()
    await work
    rows.push([name, (performance.now() - start) / 1000, ...Object.values(counts)])
    counts = newCounts()
  }

  async function untilLooperIsLimited(): Promise<void> {
    do await sleep(CALM_MS)
    while (total.loopLimited === 0)
  }

  const start = performance.now()
  const load = Promise.all([...lanes.map(sendLoad), ...loopLanes.map(loop), revokeUsers()])
  await phase('start', untilLooperIsLimited())
  await phase(`${SLOTS_TO_MOVE} slots move`, reshard(first, second))
  await phase('calm', sleep(CALM_MS))
  await phase('they move on to a new node', reshard(second, spare))
  await phase('calm', sleep(CALM_MS))
  isRunning = false
  await phase('load ends', load)
  const minutes = Math.ceil((performance.now() - start) / 60_000)
  assert.ok(total.loopAccepted <= RATE_LIMIT * apis.length * minutes, 'the looping client passed its limit')

  for (const connection of [...lanes.flat(), ...loopLanes]) connection.close()
  for (const api of apis) api.stop()
  client.disconnect()
  for (const { server } of nodes) server.kill()
  printTable('A reshard and a looping client, on three APIs', [
    ['phase', 'seconds', 'accepted', 'refused as revoked', 'revocations', 'loop: accepted', 'loop: 429'],
    ...rows,
    ['all', (performance.now() - start) / 1000, ...Object.values(total)],
  ])
  console.log(
    '\nNo honest request was refused, no revoked one passed, and the looping client kept to its limit.',
  )
}
