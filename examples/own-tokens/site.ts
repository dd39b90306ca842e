// Mount this before the app of app.ts, as main.ts does. It serves the page, and bundles its script with esbuild.
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import { Router } from 'express'

const inThisFolder = (name: string): string => fileURLToPath(new URL(name, import.meta.url))
const [script] = buildSync({
  entryPoints: [inThisFolder('page.js')],
  bundle: true,
  format: 'esm',
  write: false,
}).outputFiles

export const site = Router()
site.get('/', (_req, res) => {
  // DPoP does not stop a script that runs in the page, so no other script may.
  res.set('Content-Security-Policy', "default-src 'self'").sendFile('index.html', { root: inThisFolder('.') })
})
site.get('/page.js', (_req, res) => res.type('js').send(script?.text))
