// Import `app` and call `app.listen`, after setting DPOP_ISSUER, DPOP_AUDIENCE and API_KEYS.
// One route takes an API key or a DPoP token, and the others take tokens only. API_KEYS is JSON that maps each
// key's SHA-256, in hex, to its owner.
//
// The trap: `dpop({ optional: true })` refuses a key that is sent as Bearer, because it looks like a bad
// token. It also opens every route that forgets to check. So give your keys a prefix, and pick the check
// by that prefix, before dpop() runs. A request that fails one check never gets to try the other.
//
// An API key is bound to nothing: whoever steals one can use this route. Make keys long and random.
import { createHash } from 'node:crypto'
import { dpop, getAuth, requires } from 'dpop-guard/express'
import express, { type NextFunction, type Request, type Response } from 'express'

const API_KEY = /^Bearer +(key_.*)$/i
const owners = new Map<string, string>(Object.entries(JSON.parse(process.env.API_KEYS ?? '{}')))

function requireApiKey(req: Request, res: Response, next: NextFunction): void {
  const key = req.get('Authorization')?.match(API_KEY)?.[1]
  if (key === undefined) {
    // This skips the rest of the route, so the request goes on to dpop().
    next('route')
    return
  }
  // Looking up a hash keeps the keys out of your settings, and its timing says nothing about them.
  const owner = owners.get(createHash('sha256').update(key).digest('hex'))
  if (owner === undefined) {
    res.status(401).set('WWW-Authenticate', 'Bearer error="invalid_token"').json({ error: 'invalid_token' })
    return
  }
  res.locals.keyOwner = owner
  next()
}

function sendReport(req: Request, res: Response): void {
  res.json({ keyOwner: res.locals.keyOwner, user: req.dpop?.subject })
}

export const app = express()

// The route is declared twice: before dpop() for API keys, and after it for tokens.
app.get('/reports', requireApiKey, sendReport)
app.use(dpop())
app.get('/reports', requires({ scopes: ['reports:read'] }), sendReport)

app.get('/orders', (req, res) => res.json({ user: getAuth(req).subject }))
