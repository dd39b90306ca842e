import { generateKeyPair, generateProof } from 'dpop'
import { calculateJwkThumbprint, decodeJwt, decodeProtectedHeader } from 'jose'
import type { Identity } from './sign-in.ts'

export interface Api {
  name: string
  url: string
  nonce?: string
}

export interface Exchange {
  headers: Record<string, string>
  /** The thumbprint in the token's `cnf`, and that of the proof's key, if there is a proof. */
  thumbprints: { token: string; proof: string | undefined }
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

async function call({ api, identity, log }: Stage, headers: Record<string, string>): Promise<Exchange> {
  const logged = new Promise<MessageEvent<string>>((resolve) =>
    log.addEventListener(api.name, resolve, { once: true }),
  )
  const response = await fetch(`${api.url}/orders`, { headers, cache: 'no-store' })
  const jwk = headers.DPoP ? decodeProtectedHeader(headers.DPoP).jwk : undefined
  const exchange = {
    headers,
    thumbprints: {
      token: decodeJwt<{ cnf: { jkt: string } }>(identity.token).cnf.jkt,
      proof: jwk && (await calculateJwkThumbprint(jwk)),
    },
    status: response.status,
    nonce: response.headers.get('DPoP-Nonce'),
    challenge: response.headers.get('WWW-Authenticate'),
    body: (await response.json()) as Record<string, unknown>,
    reason: (JSON.parse((await logged).data) as { reason?: string }).reason,
  }
  api.nonce = exchange.nonce ?? api.nonce
  return exchange
}

async function signed(stage: Stage, keys: CryptoKeyPair): Promise<Exchange> {
  const { api, identity } = stage
  const proof = await generateProof(keys, `${api.url}/orders`, 'GET', api.nonce, identity.token)
  return call(stage, { Authorization: `DPoP ${identity.token}`, DPoP: proof })
}

/** Like any client, it tries again if the API asks for a nonce. Only the scene about nonces shows that step. */
async function signedWithNonce(stage: Stage, keys = stage.identity.keys): Promise<Exchange> {
  const first = await signed(stage, keys)
  return first.challenge?.includes('use_dpop_nonce') ? signed(stage, keys) : first
}

export const SCENES: Scene[] = [
  {
    title: 'Honest call',
    hint: 'Your token, and a new proof by your key',
    play: async (stage) => stage.show(await signedWithNonce(stage)),
  },
  {
    title: 'Nonce retry',
    hint: 'Forget the nonce, get one, and try again',
    async play(stage) {
      stage.api.nonce = undefined
      stage.show(await signed(stage, stage.identity.keys))
      stage.show(await signed(stage, stage.identity.keys))
    },
  },
  {
    title: 'Stolen token',
    hint: 'A thief signs with a key of their own',
    play: async (stage) => stage.show(await signedWithNonce(stage, await generateKeyPair('ES256'))),
  },
  {
    title: 'Stolen, as Bearer',
    hint: 'A thief leaves the proof out',
    play: async (stage) => stage.show(await call(stage, { Authorization: `Bearer ${stage.identity.token}` })),
  },
  {
    title: 'Replay',
    hint: 'A captured request is sent again',
    async play(stage) {
      const captured = await signedWithNonce(stage)
      stage.show(captured)
      stage.show(await call(stage, captured.headers))
    },
  },
]
