import type { ProbeClient } from './probe-client.js'
import type { ProbeResult } from './probe-result.js'
import { probeAnotherAudience } from './probes/audience.js'
import { probeChallenge } from './probes/challenge.js'
import { probeCors } from './probes/cors.js'
import { probeHonestRequest } from './probes/honest-request.js'
import {
  probeAnotherMethod,
  probeAnotherTokenHash,
  probeAnotherUrl,
  probeOldProof,
  probePrivateKey,
  probeWrongHost,
} from './probes/misused-proof.js'
import { probeMadeUpNonce, probeNonceOnNewConnections } from './probes/nonce.js'
import { probePathSpellings } from './probes/path-spellings.js'
import { probeConcurrentReplay, probeSequentialReplay } from './probes/replay.js'
import {
  probeAnotherKey,
  probeForgedProof,
  probeForgedToken,
  probeNoCredentials,
  probeNoProof,
  probeTokenAsBearer,
} from './probes/stolen-token.js'
import { probeWebSocketUpgrade } from './probes/websocket.js'

/** A probe tests one behaviour of the API with one or more requests, and fills one row of the report. */
export interface Probe {
  /** Users' scripts read this name in the JSON report, so it must not change. */
  name: string
  /** True if RFC 9449 does not require the behaviour. */
  optional?: boolean
  run(client: ProbeClient): Promise<ProbeResult>
}

export const HONEST_REQUEST: Probe = { name: 'Honest request', run: probeHonestRequest }

/** The probes run in this order. The first one learns the algorithm and the nonce that the others use. */
export const PROBES: Probe[] = [
  HONEST_REQUEST,
  { name: 'No credentials', run: probeNoCredentials },
  { name: 'Other path spellings', run: probePathSpellings },
  { name: 'WebSocket upgrade', run: probeWebSocketUpgrade },
  { name: 'Token as Bearer', run: probeTokenAsBearer },
  { name: 'No proof', run: probeNoProof },
  { name: 'Another key', run: probeAnotherKey },
  { name: 'Forged proof', run: probeForgedProof },
  { name: 'Forged token', run: probeForgedToken },
  { name: 'Another audience', run: probeAnotherAudience },
  { name: 'Another URL', run: probeAnotherUrl },
  { name: 'Another method', run: probeAnotherMethod },
  { name: 'Another token hash', run: probeAnotherTokenHash },
  { name: 'Old proof', run: probeOldProof },
  { name: 'Private key in jwk', run: probePrivateKey },
  { name: 'Wrong Host', run: probeWrongHost },
  { name: 'Replay, in turn', run: probeSequentialReplay, optional: true },
  { name: 'Replay, all at once', run: probeConcurrentReplay, optional: true },
  { name: 'Made-up nonce', run: probeMadeUpNonce, optional: true },
  { name: 'Nonce on new connections', run: probeNonceOnNewConnections, optional: true },
  { name: 'Challenge', run: probeChallenge },
  { name: 'CORS', run: probeCors, optional: true },
]
