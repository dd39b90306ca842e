// Run app.test.ts, which tests this app unchanged.
// The app calls dpop() as it loads, and so takes no options from a test.
import { dpop, getAuth, requires } from 'dpop-guard/express'
import express from 'express'

export const app = express()
app.use(dpop())
app.get('/orders', requires({ scopes: ['orders:read'] }), (req, res) =>
  res.json({ user: getAuth(req).subject }),
)
