// Run this with `npx tsx main.ts`, and open the address that it prints. It needs express, jsonwebtoken, esbuild
// and dpop, and ../client/dpop-fetch.mjs. PORT changes the port. The secret and password last as long as the process.
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import express from 'express'
import { createApp } from './app.ts'
import { site } from './site.ts'

const demoPassword = randomBytes(9).toString('base64url')
const app = createApp({
  secret: randomBytes(32).toString('base64url'),
  // A real app looks the user up here, and compares a hash.
  checkPassword: async (name, password) => (name === 'demo' && password === demoPassword ? name : undefined),
})

const server = express()
  .use(site, app)
  .listen(Number(process.env.PORT ?? 3000), '127.0.0.1')
await once(server, 'listening')
const { port } = server.address() as AddressInfo
console.log(`Open http://127.0.0.1:${port} and log in as demo, with the password ${demoPassword}`)
