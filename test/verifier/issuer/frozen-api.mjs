// A verifier in a process of its own, which a test can freeze. Each message sets its clock.
import { createVerifier } from '@dpop-guard/verifier'

const [issuer, audience] = process.argv.slice(2)
let outages = 0
const verifier = createVerifier({
  issuer,
  audience,
  issuerTimeout: 2,
  onEvent: ({ type }) => type === 'outage' && outages++,
})

process.on('message', async ({ now, headers }) => {
  Date.now = () => now
  const result = await verifier.verify({ method: 'GET', url: '/orders', headers })
  process.send({ verdict: result.ok ? 'ok' : result.error.reason, outages })
})
