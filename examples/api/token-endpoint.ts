// Run this with `npx tsx token-endpoint.ts`, after setting CODE to one authorization code.
// It is a token endpoint for a public client, whose tokens are bound to its key. It shows where the proof check
// goes. A real one also needs stored grants, PKCE, expiry and scopes.
import { randomBytes } from 'node:crypto'
import type { AddressInfo } from 'node:net'
import { createProofVerifier } from 'dpop-guard'
import express from 'express'

const proofs = createProofVerifier({ nonce: true, publicUrl: process.env.PUBLIC_URL })

/** Each grant, and the key that it is bound to: a code's `dpop_jkt`, or a refresh token's key. */
const grants = new Map<string, { dpopJkt?: string | undefined }>()
if (process.env.CODE) grants.set(`authorization_code ${process.env.CODE}`, {})

const app = express()
app.post('/token', express.urlencoded(), async (req, res) => {
  const { grant_type, code, refresh_token } = (req.body ?? {}) as Record<string, string>
  const presented = `${grant_type} ${code ?? refresh_token}`
  const grant = grants.get(presented)
  res.set('Cache-Control', 'no-store')
  if (!grant) return res.status(400).json({ error: 'invalid_grant' })

  const result = await proofs.verify(req, { clientId: 'app', dpopJkt: grant.dpopJkt, required: true })
  if (!result.ok) return res.status(result.error.status).set(result.error.headers).json(result.error.body)

  // The grant is used up only now, so that it survives a nonce challenge.
  if (!grants.delete(presented)) return res.status(400).json({ error: 'invalid_grant' })
  const [access, refresh] = [randomBytes(32).toString('base64url'), randomBytes(32).toString('base64url')]
  grants.set(`refresh_token ${refresh}`, { dpopJkt: result.jkt })
  return res.set(result.headers).json({ token_type: 'DPoP', access_token: access, refresh_token: refresh })
})

const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
})
