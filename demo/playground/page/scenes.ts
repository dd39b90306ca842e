import { generateKeyPair, generateProof } from 'dpop'
import type { Identity } from './sign-in.ts'

export interface Api {
  name: string
  url: string
  nonce?: string
}

export interface Exchange {
  headers: Record<string, string>
  status: number
  nonce: string | null
  challenge: string | null
  body: Record<string, unknown>
  /** What the API's `onEvent` logged. */
  reason: string | undefined
}

export interface Stage {
  api: Api
  identity: Identity
  log: EventSource
  show(exchange: Exchange): void
}

export interface Scene {
  title: string
  hint: string
  play(stage: Stage): Promise<unknown>
}

async function call({ api, log, show }: Stage, headers: Record<string, string>): Promise<Exchange> {
  const logged = new Promise<MessageEvent<string>>((resolve) =>
    log.addEventListener(api.name, resolve, { once: true }),
  )
  const response = await fetch(`${api.url}/orders`, { headers, cache: 'no-store' })
  const exchange = {
    headers,
    status: response.status,
    nonce: response.headers.get('DPoP-Nonce'),
    challenge: response.headers.get('WWW-Authenticate'),
    body: (await response.json()) as Record<string, unknown>,
    reason: (JSON.parse((await logged).data) as { reason?: string }).reason,
  }
  api.nonce = exchange.nonce ?? api.nonce
  show(exchange)
  return exchange
}

async function signed(stage: Stage, keys: CryptoKeyPair): Promise<Exchange> {
  const { api, identity } = stage
  const proof = await generateProof(keys, `${api.url}/orders`, 'GET', api.nonce, identity.token)
  return call(stage, { Authorization: `DPoP ${identity.token}`, DPoP: proof })
}

async function honest(stage: Stage): Promise<Exchange> {
  const first = await signed(stage, stage.identity.keys)
  return first.challenge?.includes('use_dpop_nonce') ? signed(stage, stage.identity.keys) : first
}

export const SCENES: Scene[] = [
  { title: 'Honest call', hint: 'Your token, and a new proof by your key', play: honest },
  {
    title: 'Nonce retry',
    hint: 'Forget the nonce, get one, and try again',
    play(stage) {
      stage.api.nonce = undefined
      return honest(stage)
    },
  },
  {
    title: 'Stolen token',
    hint: 'A thief signs with a key of their own',
    play: async (stage) => signed(stage, await generateKeyPair('ES256')),
  },
  {
    title: 'Stolen, as Bearer',
    hint: 'A thief leaves the proof out',
    play: (stage) => call(stage, { Authorization: `Bearer ${stage.identity.token}` }),
  },
  {
    title: 'Replay',
    hint: 'A captured request is sent again',
    play: async (stage) => call(stage, (await honest(stage)).headers),
  },
]
