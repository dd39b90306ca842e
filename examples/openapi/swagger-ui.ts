// Mount `swaggerUi` before dpop(), because a browser loads a page without a token.
// It serves a Swagger UI whose "Authorize" button gets a bound token, and whose "Try it out" signs each call. The
// signing is in swagger-ui-page.ts.
//
//   app.use('/docs', swaggerUi)
//
// At your issuer, register a public client that uses the authorization code flow with PKCE. Its redirect
// URI is https://YOUR-API/docs/oauth2-redirect.html. The token endpoint must allow that origin by CORS,
// and expose DPoP-Nonce if it uses nonces. Set DOCS_CLIENT_ID to the client's id, and set DPOP_AUDIENCE.
//
// swagger-ui-dist brings an install script for analytics. Install it with --ignore-scripts to skip that.
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import express from 'express'
import swaggerUiFolder from 'swagger-ui-dist/absolute-path.js'
import { document } from './document.ts'

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>API documentation</title>
<link rel="stylesheet" href="/docs/swagger-ui.css">
<div id="swagger-ui"></div>
<script src="/docs/swagger-ui-bundle.js"></script>
<script src="/docs/page.js" type="module"></script>`

const settings = { clientId: process.env.DOCS_CLIENT_ID, audience: process.env.DPOP_AUDIENCE }

// If your app has a build step, bundle the page's script there instead.
const [script] = buildSync({
  entryPoints: [fileURLToPath(new URL('swagger-ui-page.ts', import.meta.url))],
  define: { SETTINGS: JSON.stringify(settings) },
  bundle: true,
  format: 'esm',
  write: false,
}).outputFiles

export const swaggerUi = express.Router()
swaggerUi.get(['/', '/index.html'], (_req, res) => res.send(PAGE))
swaggerUi.get('/page.js', (_req, res) => res.type('js').send(script?.text))
swaggerUi.get('/openapi.json', (_req, res) => res.json(document))
swaggerUi.use(express.static(swaggerUiFolder()))
