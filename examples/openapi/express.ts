// Import `app` and call `app.listen`, after setting DPOP_ISSUER and DPOP_AUDIENCE.
// It enforces the scopes of an OpenAPI document with express-openapi-validator. dpop() checks the token and proof
// of every request, and the security handler adds the operation's scopes.
//
// The traps:
// - Without a security handler, the validator checks no scopes.
// - An operation with no scopes gives the handler `[]`, and authorize() rejects an empty list as a mistake.
// - The validator replaces the handler's error with its own, which has no WWW-Authenticate challenge.
//
// Where an operation has several `security` entries, each one that fails gives a `refused` event, even if
// another lets the request in.
import { authorize, DpopError, dpop, getAuth } from 'dpop-guard/express'
import express, { type NextFunction, type Request, type Response } from 'express'
import { middleware as openApiValidator } from 'express-openapi-validator'
import type { OpenAPIV3 } from 'express-openapi-validator/dist/framework/types.js'
import { document } from './document.ts'

const refusals = new WeakMap<Request, DpopError>()

async function checkScopes(req: Request, scopes: string[]): Promise<boolean> {
  try {
    await authorize(getAuth(req), scopes.length > 0 ? { scopes } : {})
    return true
  } catch (error) {
    // Do not answer yet: another `security` entry may still let the request in.
    if (error instanceof DpopError && !refusals.has(req)) refusals.set(req, error)
    throw error
  }
}

function sendRefusal(error: { status?: number }, req: Request, res: Response, next: NextFunction): void {
  const refusal = refusals.get(req)
  if (refusal === undefined || refusal.status !== error.status) {
    next(error)
    return
  }
  res.status(refusal.status).set(refusal.headers).json(refusal.body)
}

export const app = express()

// Open routes come before dpop().
app.get('/health', (_req, res) => res.json({ up: true }))

app.use(dpop())
app.use(express.json())
app.use(
  openApiValidator({
    apiSpec: document as unknown as OpenAPIV3.DocumentV3_1,
    // `token` is the name of the security scheme in the document.
    validateSecurity: { handlers: { token: checkScopes } },
  }),
)
// This comes before the routes, so that it sees only the validator's errors and not theirs.
app.use(sendRefusal)

app.get('/me', (req, res) => res.json({ caller: getAuth(req).subject }))
app.get('/orders', (_req, res) => res.json({ orders: [] }))
app.post('/orders', (_req, res) => res.status(201).json({ id: 1 }))
