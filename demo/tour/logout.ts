// The tour's last scene: a user signs out at the issuer, and the API stops taking that session's token.
import { createServer } from 'node:http'
import { memoryRevocationList } from 'dpop-guard'
import { dpop } from 'dpop-guard/express'
import express from 'express'
import { backchannelLogout } from '../../examples/issuers/backchannel-logout.ts'
import { AUDIENCE } from '../local/apis.ts'
import { listen } from '../local/listen.ts'
import { startProvider } from '../local/provider.ts'
import { REDIRECT_URI, signUserIn, type UserSession } from '../local/user.ts'

/** Each step, and the status and reason that it must get. */
export const LOGOUT_STEPS = {
  'Laptop, signed in': '200',
  'Laptop, after signing out': '401 token_revoked',
  'Phone, still signed in': '200',
}

export type LogoutStep = keyof typeof LOGOUT_STEPS

export async function playLogout(): Promise<Record<LogoutStep, string>> {
  const app = express()
  const api = await listen(createServer(app))
  const provider = await startProvider({
    redirectUri: REDIRECT_URI,
    logoutUri: `${api.url}/backchannel-logout`,
  })

  const issuer = provider.url
  const revocations = memoryRevocationList()
  let lastReason: string | undefined
  app.use(
    '/backchannel-logout',
    backchannelLogout({ issuer, jwksUri: `${issuer}/jwks`, clientIds: ['web'], revocations }),
  )
  app.use(
    dpop({
      issuer,
      audience: AUDIENCE,
      publicUrl: api.url,
      revocations,
      onEvent(event) {
        lastReason = event.reason
      },
    }),
  )
  app.get('/orders', (_req, res) => res.json({ orders: [] }))

  async function call(session: UserSession): Promise<string> {
    const { status } = await session.call(`${api.url}/orders`)
    return lastReason ? `${status} ${lastReason}` : String(status)
  }

  try {
    const laptop = await signUserIn(issuer)
    const phone = await signUserIn(issuer)
    const beforeSignOut = await call(laptop)
    await laptop.signOut()
    return {
      'Laptop, signed in': beforeSignOut,
      'Laptop, after signing out': await call(laptop),
      'Phone, still signed in': await call(phone),
    }
  } finally {
    api.close()
    provider.close()
  }
}
