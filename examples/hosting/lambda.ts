// Deploy `handler` to AWS Lambda, with DPOP_ISSUER, DPOP_AUDIENCE and DPOP_PUBLIC_URL set.
// It is an Express API behind API Gateway.
//
// The trap: the path in the event is not always the one that the client called and signed.
// DPOP_PUBLIC_URL is the URL that clients call, without the part that the event has:
//
//   payload                  clients call               the event has   DPOP_PUBLIC_URL
//   v1                       https://HOST/prod/orders   /orders         https://HOST/prod
//   v2, a named stage        https://HOST/prod/orders   /prod/orders    https://HOST
//   v2, the $default stage   https://HOST/orders        /orders         https://HOST
//
// - Instances share no memory, so they need one replay store (docs/deployment.md).
// - REST APIs and function URLs rename WWW-Authenticate to x-amzn-Remapped-WWW-Authenticate. Clients then
//   miss the challenge, so leave DPOP_NONCE_SECRET unset there unless a proxy restores the name.
// - This file is tested with events of each shape, and not on AWS itself.
import { dpop } from 'dpop-guard/express'
import express from 'express'
import serverless from 'serverless-http'

const app = express()
app.use(dpop())
app.get(['/orders', '/prod/orders'], (req, res) => res.json({ user: req.dpop?.subject }))

export const handler = serverless(app)
