import { once } from 'node:events'
import { resolve } from 'node:path'
import { onTestFinished, vi } from 'vitest'
import { startIssuer } from './issuer.ts'
import { API } from './signing.ts'

/**
 * Runs an example that exports its `server` until the test ends, with an issuer of its own. It runs in this
 * process, so the test's clock is its clock. `events` fills with the JSON lines that it logs.
 */
export async function runExampleServer(file, variables = {}) {
  const issuer = await startIssuer()
  const environment = { PORT: '0', DPOP_ISSUER: issuer.url, DPOP_AUDIENCE: API, ...variables }
  for (const [name, value] of Object.entries(environment)) vi.stubEnv(name, value)
  const events = []
  vi.spyOn(console, 'log').mockImplementation((line) => {
    if (String(line).startsWith('{')) events.push(JSON.parse(line))
  })

  vi.resetModules()
  const example = await import(resolve('examples', file))
  const { server } = example
  if (!server.listening) await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return {
    ...example,
    issuer,
    events,
    url: `http://127.0.0.1:${server.address().port}`,
    outcomes: () => events.map((event) => event.reason ?? event.type),
  }
}
