// The API of frozen.ts. Its clock is in a file, so that it can move on while this process is stopped.
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createVerifier } from '@dpop-guard/verifier'
import { listen } from '../../demo/local/listen.ts'
import { API } from '../rig/credentials.ts'

const [issuer, clockFile = ''] = process.argv.slice(2)
const realNow = Date.now
Date.now = () => realNow() + Number(readFileSync(clockFile, 'utf8')) * 1000

let outages = 0
const verifier = createVerifier({
  issuer,
  audience: API,
  onEvent({ type }) {
    if (type === 'outage') outages++
  },
})
const server = createServer(async (req, res) => {
  const result = await verifier.verify(req)
  res.writeHead(result.ok ? 200 : result.error.status, { connection: 'close' }).end(String(outages))
})

process.on('disconnect', () => process.exit())
process.send?.((await listen(server)).url)
