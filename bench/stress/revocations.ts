import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { redisRevocationList } from '@dpop-guard/redis'
import { Redis } from 'ioredis'
import { FRAMEWORKS, startApi } from '../rig/api.ts'
import { type Connection, openConnection, wire } from '../rig/connection.ts'
import { type Client, credentialsOf, times } from '../rig/credentials.ts'
import type { Issuer } from '../rig/issuer.ts'
import { IN_FLIGHT, printTable } from '../rig/measure.ts'
import { startRedis } from '../rig/redis.ts'

const USERS = 200
const PHASE_MS = 4000
/** With `PHASE_MS`, this leaves some users who are never revoked. */
const REVOKE_EVERY_MS = 150

export interface User extends Client {
  /** `unsure` from the call of `revoke` until it resolves. After a rejection, the entry may or may not exist. */
  state: 'active' | 'unsure' | 'revoked'
}

const newCounts = () => ({ resolved: 0, rejected: 0, accepted: 0, refused: 0, outage: 0 })

/** The kinds of target that name one user's token, in turn. */
export function targetOf({ token, key }: User, index: number) {
  const payload = Buffer.from(token.split('.')[1] as string, 'base64url').toString()
  const { iss: issuer, sub, jti } = JSON.parse(payload) as { iss: string; sub: string; jti: string }
  if (index % 3 === 0) return { issuer, subject: sub }
  if (index % 3 === 1) return { issuer, tokenId: jti }
  return { issuer, jkt: key.jkt }
}

/** Three APIs share one Redis under load. Users are revoked one by one, while Redis freezes and resumes. */
export async function revokeUnderLoad(issuer: Issuer): Promise<void> {
  const redis = await startRedis()
  const settings = {
    guard: 'dpop-guard',
    issuer: issuer.url,
    redis: redis.url,
    revocations: 'redis',
  } as const
  const apis = await Promise.all(FRAMEWORKS.map((framework) => startApi({ framework, ...settings })))
  const lanes = times(IN_FLIGHT, () => apis.map(({ port }) => openConnection(port)))
  const client = new Redis(redis.url)
  const list = redisRevocationList(client)
  const users = times(USERS, (): User => ({ ...issuer.client(), state: 'active' }))
  const rows: (string | number)[][] = []
  let counts = newCounts()
  let revocationsBegun = 0

  async function send(user: User, connection: Connection): Promise<number> {
    const wasRevoked = user.state === 'revoked'
    const { status, head } = await connection.send(wire(credentialsOf(user)))
    if (status === 200) {
      assert.ok(!wasRevoked, 'a request that started after revoke() had resolved was accepted')
      counts.accepted++
    } else if (status === 503) {
      counts.outage++
    } else {
      assert.ok(status === 401 && /revoked/.test(head), head)
      assert.notEqual(user.state, 'active', 'a user who was never revoked was refused')
      counts.refused++
    }
    return status
  }

  /** Sends at once to all three APIs, on connections that no other request is waiting on. */
  async function sendToAll(user: User): Promise<number[]> {
    const connections = apis.map(({ port }) => openConnection(port))
    const statuses = await Promise.all(connections.map((connection) => send(user, connection)))
    for (const connection of connections) connection.close()
    return statuses
  }

  /** Tries until `revoke` resolves, as an application must. */
  async function revoke(index: number): Promise<void> {
    const user = users[index] as User
    user.state = 'unsure'
    while (user.state === 'unsure') {
      try {
        await list.revoke(targetOf(user, index))
        user.state = 'revoked'
        counts.resolved++
      } catch {
        counts.rejected++
        await sleep(REVOKE_EVERY_MS)
      }
    }
    await sendToAll(user)
  }

  let isRunning = true
  const revocations: Promise<void>[] = []
  const timer = setInterval(() => revocations.push(revoke(revocationsBegun++)), REVOKE_EVERY_MS)
  let sent = 0
  const load = lanes.map(async (connections) => {
    while (isRunning) {
      sent++
      await send(users[sent % USERS] as User, connections[sent % apis.length] as Connection)
    }
  })

  function endPhase(name: string): typeof counts {
    const ended = counts
    counts = newCounts()
    rows.push([name, ...Object.values(ended)])
    return ended
  }

  await sleep(PHASE_MS)
  endPhase('start')
  for (const time of ['first', 'second']) {
    redis.server.kill('SIGSTOP')
    await sleep(PHASE_MS)
    const frozen = endPhase(`Redis frozen, ${time} time`)
    assert.ok(frozen.outage > 0 && frozen.rejected > 0, 'the freeze had no effect')
    redis.server.kill('SIGCONT')
    await sleep(PHASE_MS)
    endPhase('Redis resumed')
  }
  clearInterval(timer)
  await Promise.all(revocations)
  isRunning = false
  await Promise.all(load)
  endPhase('load ends')

  assert.ok(revocationsBegun < USERS, 'every user was revoked')
  for (const user of users) {
    const status = user.state === 'revoked' ? 401 : 200
    assert.deepEqual(await sendToAll(user), [status, status, status])
  }
  endPhase('each user on each API')

  for (const connection of lanes.flat()) connection.close()
  for (const api of apis) api.stop()
  client.disconnect()
  redis.server.kill()
  printTable('Revocations on three APIs', [
    ['phase', 'revoke resolved', 'revoke rejected', 'accepted', 'refused as revoked', '503'],
    ...rows,
  ])
  console.log('\nNo request passed once its revocation had resolved, and all other users were served again.')
}
