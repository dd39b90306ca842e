// From nothing to a 200: starts Keycloak and the API of examples/keycloak, calls the API, and stops both.
//
//   npm run -s build && npx tsx demo/keycloak/main.ts [issuer]
//
// If your own Keycloak has imported realm.json, give its issuer, such as http://localhost:8080/realms/shop.
// Otherwise you need Java 17 and Maven, and Keycloak listens on KEYCLOAK_PORT (8180).
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'
import { type Keycloak, startKeycloak } from './server.ts'

const COMMAND = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url))

// Keycloak is ended when this process exits, which a signal's default action would skip.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(1))

let issuer = process.argv[2]
let keycloak: Keycloak | undefined
if (issuer === undefined) {
  console.log('Starting Keycloak. This takes a minute or two.')
  keycloak = await startKeycloak(Number(process.env.KEYCLOAK_PORT ?? 8180))
  issuer = `${keycloak.url}/realms/shop`
}

const settings = {
  DPOP_ISSUER: issuer,
  DPOP_AUDIENCE: 'orders-api',
  DPOP_CLIENT_SECRET: 'shop-service-secret',
}
Object.assign(process.env, settings, { PORT: '0' })
console.log(`Starting the API with DPOP_ISSUER=${issuer} DPOP_AUDIENCE=${settings.DPOP_AUDIENCE}`)
const { server } = await import('../../examples/keycloak/api.ts')
if (!server.listening) await once(server, 'listening')

const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/orders`
const args = ['request', url, '--client-id', 'shop-service', '--include']
console.log(`\n$ npx dpop-guard ${args.join(' ')}`)
const request = spawn(process.execPath, [COMMAND, ...args], { stdio: 'inherit' })
const [code] = (await once(request, 'close')) as [number | null]
await keycloak?.stop()
process.exit(code ?? 1)
