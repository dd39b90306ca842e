// Deploy `handler` to AWS Lambda, with DPOP_ISSUER, DPOP_AUDIENCE and DPOP_PUBLIC_URL set.
// It is an Express API behind API Gateway.
//
// The main trap: the path in the event is not always the one that the client called and signed.
// DPOP_PUBLIC_URL is the URL that clients call, without the part that the event has:
//
//   payload                  clients call               the event has   DPOP_PUBLIC_URL
//   v1                       https://HOST/prod/orders   /orders         https://HOST/prod
//   v2, a named stage        https://HOST/prod/orders   /prod/orders    https://HOST
//   v2, the $default stage   https://HOST/orders        /orders         https://HOST
//
// The other traps, which docs/usage.md explains:
// - Instances share no memory, so they need one replay store.
// - REST APIs and function URLs rename WWW-Authenticate to x-amzn-Remapped-WWW-Authenticate. Clients then
//   miss the challenge, so leave DPOP_NONCE_SECRET unset there unless a proxy restores the name.
// - HTTP APIs decode the path, so a proof for /users/a%40b is refused. Put such values in the query or the body.
// - @codegenie/serverless-express 4.17 and 5.0 lose a JSON body behind any async middleware, such as dpop(). If you
//   use that package in place of serverless-http, mount express.json() before dpop().
// - Google's Cloud Functions and Vercel read the body before your code runs, so `proof.covers.body` gives 503 there.
//
// This file is tested with events of each shape, and not on AWS itself.
import { dpop, getAuth } from 'dpop-guard/express'
import express from 'express'
import serverless from 'serverless-http'

const app = express()
app.use(dpop())
app.use(express.json())

const orders = ['/orders', '/prod/orders']
app.get(orders, (req, res) => res.json({ user: getAuth(req).subject }))
app.post(orders, (req, res) => res.json({ user: getAuth(req).subject, order: req.body }))

export const handler = serverless(app)
