import { once } from 'node:events'
import { generateKeyPair, generateProof } from 'dpop'
import * as client from 'openid-client'
import { type Api, AUDIENCE } from '../local/apis.ts'
import type { LocalProvider } from '../local/provider.ts'

/** Each scene, and the answers that it must get. */
export const SCENES = {
  'First call, with the nonce retry': '401 use_dpop_nonce > 200',
  'Honest call': '200',
  'Stolen token sent as Bearer': '401 invalid_token',
  "Stolen token, thief's own key": '401 invalid_token',
  'Replayed proof': '401 invalid_dpop_proof',
  'Proof for another URL': '401 invalid_dpop_proof',
}

export type Scene = keyof typeof SCENES
export type Results = Map<Scene, { answers: string[]; reasons: string[] }>

/** Gets a bound token with openid-client and plays every scene against `api`. */
export async function play(provider: LocalProvider, api: Api): Promise<Results> {
  const config = await client.discovery(
    new URL(provider.url),
    'service',
    undefined,
    client.ClientSecretBasic(provider.secret),
    {
      execute: [client.allowInsecureRequests],
    },
  )
  const keys = await client.randomDPoPKeyPair()
  const DPoP = client.getDPoPHandle(config, keys)
  const grant = await client.clientCredentialsGrant(
    config,
    { resource: AUDIENCE, scope: 'orders:read' },
    { DPoP },
  )
  const token = grant.access_token
  const url = `${api.url}/orders`

  const results: Results = new Map()
  let seen = { answers: [] as string[], reasons: [] as string[] }
  let lastSent: Record<string, string> = {}
  let nonce: string | undefined

  /** Every request to the API goes through here, so that the table shows what really came back. */
  async function call(headers: Record<string, string>): Promise<Response> {
    const [response, [event]] = await Promise.all([fetch(url, { headers }), once(api.log, 'event')])
    const { error } = (await response.clone().json()) as { error?: string }
    seen.answers.push(error ? `${response.status} ${error}` : String(response.status))
    if (event.reason) seen.reasons.push(event.reason)
    nonce = response.headers.get('dpop-nonce') ?? nonce
    return response
  }
  config[client.customFetch] = (_url, { headers }) => {
    lastSent = headers
    return call(headers)
  }

  const honest = (): Promise<Response> =>
    client.fetchProtectedResource(config, token, new URL(url), 'GET', undefined, undefined, { DPoP })
  const signed = async (signer: client.CryptoKeyPair, htu: string): Promise<Response> =>
    call({ authorization: `DPoP ${token}`, dpop: await generateProof(signer, htu, 'GET', nonce, token) })
  const actions: Record<Scene, () => Promise<Response>> = {
    'First call, with the nonce retry': honest,
    'Honest call': honest,
    'Stolen token sent as Bearer': () => call({ authorization: `Bearer ${token}` }),
    "Stolen token, thief's own key": async () => signed(await generateKeyPair('ES256'), url),
    'Replayed proof': () => call(lastSent),
    'Proof for another URL': () => signed(keys, 'https://other.example.com/orders/1'),
  }

  for (const scene of Object.keys(SCENES) as Scene[]) {
    seen = { answers: [], reasons: [] }
    results.set(scene, seen)
    // openid-client throws for a refusal, which `call` has already recorded.
    await actions[scene]().catch(
      (error: Error) => seen.answers.length > 0 || seen.answers.push(error.message),
    )
  }
  return results
}
