// Callers send one large proof with a slow signature again and again, and hang up.
import assert from 'node:assert/strict'
import { createPrivateKey, createPublicKey, generateKeyPairSync, hash, randomUUID, sign } from 'node:crypto'
import { connect } from 'node:net'
import { API, credentialsOf, encode, type Key, makeClient, times } from '../../rig/credentials.ts'
import { type Issuer, startIssuer } from '../../rig/issuer.ts'
import { inLanes, printTable } from '../../rig/measure.ts'
import { type RedisServer, startRedis } from '../../rig/redis.ts'
import { FRAMEWORKS, type Framework, type Instance, startInstance } from './instance.ts'
import { atRate, secondsUntilServed, send } from './load.ts'

const CONNECTIONS = 240
const LANES = 16
/**
 * Each connection carries this many requests, without waiting for the answers. With a connection for each request,
 * accepting them slows the API so much that its queue of signatures hardly grows.
 */
const REQUESTS_PER_CONNECTION = { small: 50, large: 15 }
/** This makes a proof of 15 KB, which with a token still fits Node's limit on headers. */
const PADDING = 'x'.repeat(10_700)
const SMALL_BODY = '{}'
const LARGE_BODY = JSON.stringify({ note: 'x'.repeat(95_000) })
const HONEST_RATE = 20
const OPEN_CONNECTIONS = 200
const BURST = 500

const CURVES = { ES256: 'P-256', ES384: 'P-384', ES512: 'P-521' }

interface Signer extends Omit<Key, 'alg'> {
  alg: keyof typeof CURVES
}

interface Attack {
  path: '/login' | '/orders'
  body: string
  alg: Signer['alg']
  /** With a quick signature and a silent Redis, it is the wait for the store that holds the requests. */
  freezesRedis?: boolean
}

const ATTACKS: Record<string, Attack> = {
  login: { path: '/login', body: SMALL_BODY, alg: 'ES512' },
  'login-large': { path: '/login', body: LARGE_BODY, alg: 'ES512' },
  token: { path: '/orders', body: SMALL_BODY, alg: 'ES512' },
  'token-large': { path: '/orders', body: LARGE_BODY, alg: 'ES512' },
  'frozen-redis': {
    path: '/login',
    body: LARGE_BODY,
    alg: 'ES256',
    freezesRedis: true,
  },
}

/** Through PEM, because exporting a newly generated key object can deadlock Node 20. */
function makeSigner(alg: Signer['alg']): Signer {
  const { privateKey: pem } = generateKeyPairSync('ec', {
    namedCurve: CURVES[alg],
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  })
  const { crv, kty, x, y } = createPublicKey(pem).export({ format: 'jwk' })
  const jwk = { crv, kty, x, y }
  return {
    alg,
    jwk,
    jkt: hash('sha256', JSON.stringify(jwk), 'base64url'),
    privateKey: createPrivateKey(pem),
  }
}

/** The headers of a POST to `path`. Only /orders needs a token. */
function headersOf(issuer: Issuer, signer: Signer, path: string, padding?: string): Record<string, string> {
  const { alg, jwk, privateKey } = signer
  // The issuer needs only the thumbprint of the key.
  const token = path === '/orders' ? makeClient(issuer.url, issuer.keys[0], signer as Key).token : undefined
  const ath = token && hash('sha256', token, 'base64url')
  const claims = {
    jti: randomUUID(),
    htm: 'POST',
    htu: API + path,
    iat: Math.floor(Date.now() / 1000),
    ath,
    padding,
  }
  const signed = `${encode({ alg, typ: 'dpop+jwt', jwk })}.${encode(claims)}`
  const signature = sign(`sha${alg.slice(2)}`, Buffer.from(signed), {
    key: privateKey,
    dsaEncoding: 'ieee-p1363',
  })
  const dpop = `${signed}.${signature.toString('base64url')}`
  return token ? { authorization: `DPoP ${token}`, dpop } : { dpop }
}

function toBytes(path: string, headers: Record<string, string>, body: string): Buffer {
  const fields = {
    host: new URL(API).host,
    'content-type': 'application/json',
    'content-length': body.length,
    ...headers,
  }
  const lines = Object.entries(fields).map(([name, value]) => `${name}: ${value}\r\n`)
  return Buffer.from(`POST ${path} HTTP/1.1\r\n${lines.join('')}\r\n${body}`)
}

/** Resolves when the API has closed its side too, which shows that it has read the requests. */
function sendAndHangUp(port: number, requests: Buffer): Promise<unknown> {
  return new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1')
    socket.on('error', resolve).on('close', resolve)
    socket.resume().end(requests)
  })
}

async function runAttack(
  attack: Attack,
  issuer: Issuer,
  instance: Instance,
  redis: RedisServer,
): Promise<number[]> {
  const { path, body, alg, freezesRedis } = attack
  const port = instance.ports[0] as number
  const headers = headersOf(issuer, makeSigner(alg), path, PADDING)
  assert.equal(
    await send(port, headers, path, body),
    200,
    'the proof is refused before its signature is checked',
  )
  const copies = REQUESTS_PER_CONNECTION[body === LARGE_BODY ? 'large' : 'small']
  const requests = Buffer.concat(times(copies, () => toBytes(path, headers, body)))
  const users = times(HONEST_RATE, () => issuer.client())
  // Every other honest request is a login.
  const callHonestly = (index: number): Promise<number> =>
    index % 2 === 0
      ? send(port, credentialsOf(users[index % users.length] ?? issuer.client()))
      : send(port, headersOf(issuer, issuer.client().key as Signer, '/login'), '/login', SMALL_BODY)

  // Honest callers use connections that are open already, as a load balancer's are.
  await Promise.all(times(OPEN_CONNECTIONS, () => send(port, {})))
  if (freezesRedis) redis.server.kill('SIGSTOP')
  let isFlooding = true
  const honestLoad = atRate(HONEST_RATE, () => isFlooding && !freezesRedis, callHonestly)
  await inLanes(CONNECTIONS, () => sendAndHangUp(port, requests), LANES)
  isFlooding = false
  const honest = await honestLoad
  if (freezesRedis) {
    redis.server.kill('SIGCONT')
    const afterwards = await atRate(HONEST_RATE, (seconds) => seconds < 8, callHonestly)
    const seconds = secondsUntilServed(afterwards)
    console.log(`Service returned ${seconds.toFixed(1)} seconds after Redis resumed.`)
    assert.ok(seconds <= 5, 'service did not return with Redis')
  }

  const signers = times(10, () => makeSigner('ES384'))
  const burst = times(BURST, (index) =>
    headersOf(issuer, signers[index % signers.length] as Signer, '/orders'),
  )
  const statuses = await Promise.all(burst.map((each) => send(port, each, '/orders', SMALL_BODY)))
  return [
    CONNECTIONS * copies,
    await instance.peakHeap(),
    honest.length,
    honest.filter(({ status }) => status !== 200).length,
    statuses.filter((status) => status !== 200).length,
  ]
}

async function floodInstance(
  framework: Framework,
  issuer: Issuer,
  names: string[],
): Promise<(string | number)[][]> {
  const redis = await startRedis()
  const instance = await startInstance(
    { framework, issuer: issuer.url, hasRevocations: true },
    { clients: ['ioredis 6'], topology: 'one-address', env: { REDIS_URL: redis.url } },
  )
  const rows: (string | number)[][] = []
  for (const name of names) {
    const attack = ATTACKS[name]
    assert.ok(attack, `No flood is called ${name}. The floods are ${Object.keys(ATTACKS).join(', ')}.`)
    rows.push([framework, name, ...(await runAttack(attack, issuer, instance, redis))])
  }
  instance.stop()
  redis.server.kill()
  return rows
}

/** Runs the floods that are named, or all of them. */
export async function flood(...chosen: string[]): Promise<void> {
  const names = chosen.length > 0 ? chosen : Object.keys(ATTACKS)
  const issuer = await startIssuer('ES256')
  const rows = (
    await Promise.all(FRAMEWORKS.map((framework) => floodInstance(framework, issuer, names)))
  ).flat()
  printTable('One 15 KB proof, sent again and again by callers who hang up', [
    [
      'API',
      'flood',
      'requests',
      'peak heap, MB',
      'ES256 requests meanwhile',
      'refused',
      `refused of ${BURST} ES384 afterwards`,
    ],
    ...rows,
  ])
  for (const row of rows) assert.deepEqual(row.slice(-2), [0, 0], `honest callers were refused: ${row}`)
}
